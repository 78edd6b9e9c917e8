<script setup lang="ts">
import { computed } from 'vue';
import type { CostByKind, UnitSummary } from '../../../src-main/model/explanation';
import type { Result } from '../../../src-main/model/result';
import { unitColor } from '../../../src-main/model/unit-colors';
import { COST_KIND_LABELS, formatFixed, formatNumber } from '../../../src-main/model/words';
import PanelCard from '../../ui/PanelCard.vue';
import FigureList from '../FigureList.vue';
import { moneyText, NO_VALUE } from '../run-words';
import type { Column } from '../tables/column';
import LongTable from '../tables/LongTable.vue';
import UnitName from '../tables/UnitName.vue';

const { result, currency } = defineProps<{ result: Result; currency: string | null }>();

const byKind = computed(() => {
  const kinds = Object.entries(result.costByKind ?? {}).filter(([, cost]) => cost !== 0);
  const parts = kinds.map(([kind, cost]) => [COST_KIND_LABELS[kind as keyof CostByKind], moneyText(cost, currency)]);
  return { ...Object.fromEntries(parts), Total: moneyText(result.cost, currency) };
});

const units = computed(() => result.unitSummaries ?? []);
const columns = computed(() => {
  const figure = (label: string, text: (unit: UnitSummary) => string) => ({ label, text, number: true });
  const ifAny = (label: string, amount: (unit: UnitSummary) => number) =>
    units.value.some(amount) ? [figure(label, (unit) => formatFixed(amount(unit), 1))] : [];
  return [
    { id: 'unit', label: 'Unit' },
    figure('Energy (MWh)', (unit) => formatFixed(unit.energyMwh, 1)),
    { ...figure('Hours run', (unit) => formatNumber(unit.hoursRun, 2)), width: 88 },
    { ...figure('Starts', (unit) => String(unit.starts)), width: 64 },
    ...ifAny('Fuel (GJ)', (unit) => unit.fuelGj),
    ...ifAny('CO2 (t)', (unit) => unit.co2Tonnes),
    figure('Starts, stops', ({ costByKind }) => moneyText(costByKind.starts + costByKind.stops)),
    figure(currency ? `Cost (${currency})` : 'Cost', (unit) => moneyText(unit.cost)),
    figure('Cost a MWh', (unit) => (unit.energyMwh > 0 ? moneyText(unit.cost / unit.energyMwh) : NO_VALUE)),
  ] satisfies Column<UnitSummary>[];
});
</script>

<template>
  <PanelCard title="Cost breakdown">
    <FigureList :figures="byKind" />
    <LongTable label="Cost by unit" :rows="units" :columns>
      <template #unit="{ row, index }"><UnitName :name="row.name" :color="unitColor(index)" /></template>
    </LongTable>
  </PanelCard>
</template>
