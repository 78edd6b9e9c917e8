<script setup lang="ts">
import { computed } from 'vue';
import type { CostByKind, UnitSummary } from '../../../src-main/model/explain/explanation';
import type { Result } from '../../../src-main/model/result';
import { termsOf } from '../../../src-main/model/result/profit';
import { sum } from '../../../src-main/model/basics/sum';
import { unitColor } from '../../../src-main/charts/colors';
import { COST_KIND_LABELS } from '../../../src-main/model/result/words';
import { formatFixed, formatNumber } from '../../../src-main/model/words';
import PanelCard from '../../ui/PanelCard.vue';
import FigureList from '../FigureList.vue';
import { moneyText, NO_VALUE } from '../run-words';
import type { Column } from '../tables/column';
import LongTable from '../tables/LongTable.vue';
import UnitName from '../tables/UnitName.vue';

const { result, currency } = defineProps<{ result: Result; currency: string | null }>();

const terms = computed(() => termsOf([result.cost]));
const byKind = computed(() => {
  const amount = (cost = 0) => moneyText(terms.value.sign * cost, currency);
  const kinds = Object.entries(result.costByKind ?? {}).filter(([, cost]) => cost !== 0);
  const parts = kinds.map(([kind, cost]) => [COST_KIND_LABELS[kind as keyof CostByKind], amount(cost)]);
  return { ...Object.fromEntries(parts), [terms.value.noun === 'profit' ? 'Profit' : 'Total']: amount(result.cost) };
});

type Amount = (unit: UnitSummary) => number;
const inTenths = (value: number) => formatFixed(value, 1);

function costPerMwhText(row: UnitSummary[]): string {
  const energyMwh = sum(row.map((unit) => unit.energyMwh));
  return energyMwh > 0 ? moneyText(sum(row.map((unit) => unit.cost)) / energyMwh) : NO_VALUE;
}

const units = computed(() => result.unitSummaries ?? []);
// Each row covers one unit, and the last covers them all.
const rows = computed(() => [...units.value.map((unit) => [unit]), ...(units.value.length > 1 ? [units.value] : [])]);
const columns = computed(() => {
  const figure = (label: string, amount: Amount, format: (total: number) => string = moneyText) => ({
    label,
    text: (row: UnitSummary[]) => format(sum(row.map(amount))),
    number: true,
  });
  const ifAny = (label: string, amount: Amount) => (units.value.some(amount) ? [figure(label, amount, inTenths)] : []);
  return [
    { id: 'unit', label: 'Unit' },
    figure('Energy (MWh)', (unit) => unit.energyMwh, inTenths),
    {
      ...figure(
        'Hours run',
        (unit) => unit.hoursRun,
        (hours) => formatNumber(hours, 2),
      ),
      width: 88,
    },
    { ...figure('Starts', (unit) => unit.starts, formatNumber), width: 64 },
    ...ifAny('Fuel (GJ)', (unit) => unit.fuelGj),
    ...ifAny('CO2 (t)', (unit) => unit.co2Tonnes),
    figure('Start/stop cost', ({ costByKind }) => costByKind.starts + costByKind.stops),
    ...(result.costByKind?.transitions ? [figure('Mode cost', ({ costByKind }) => costByKind.transitions ?? 0)] : []),
    figure(currency ? `Cost (${currency})` : 'Cost', (unit) => unit.cost),
    { label: 'Cost a MWh', text: costPerMwhText, number: true },
  ] satisfies Column<UnitSummary[]>[];
});
</script>

<template>
  <PanelCard
    :title="`${terms.title} breakdown`"
    :hint="result.keptCost === undefined ? undefined : 'With the look-ahead.'"
  >
    <FigureList :figures="byKind" />
    <LongTable label="Cost by unit" :rows :columns>
      <template #unit="{ row, index }"
        ><strong v-if="row.length > 1">All units</strong><UnitName v-else :name="row[0].name" :color="unitColor(index)"
      /></template>
    </LongTable>
  </PanelCard>
</template>
