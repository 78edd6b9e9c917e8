<script setup lang="ts">
import { computed } from 'vue';
import { unitColor } from '../../../src-main/charts/colors';
import { outputLines } from '../../../src-main/charts/dispatch-layers';
import { sum } from '../../../src-main/model/basics/sum';
import type { Case } from '../../../src-main/model/case';
import { moneyTitle } from '../../../src-main/model/declarations/measure';
import { earnersOf, type Margin, type Margins, type RunMargin } from '../../../src-main/model/explain/margins';
import {
  BREAK_EVEN_NOTE,
  describeOpenEnds,
  describeValuation,
  hasReserveRevenue,
} from '../../../src-main/model/explain/margins/words';
import type { Result } from '../../../src-main/model/result';
import { formatFixed } from '../../../src-main/model/words';
import PanelCard from '../../ui/PanelCard.vue';
import { moneyText, NO_VALUE } from '../run-words';
import type { Column } from '../tables/column';
import LongTable from '../tables/LongTable.vue';
import type { TimeAxis } from '../tables/time-axis';
import UnitName from '../tables/UnitName.vue';

const { inputs, result, margins, axis } = defineProps<{
  inputs: Case;
  result: Result;
  margins: Margins;
  axis: TimeAxis;
}>();

const holders = computed(() => earnersOf(margins).earners);
const colors = computed(
  () =>
    new Map([
      ...outputLines(result).map(({ label, color }) => [label, color] as const),
      ...margins.units.map(({ name }, index) => [name, unitColor(index)] as const),
    ]),
);
const marginLabel = computed(() => moneyTitle('Margin', inputs.plant.currency));
const inTenths = (value: number) => formatFixed(value, 1);

// Each row covers one earner, and the last covers them all.
const rows = computed(() => [
  ...holders.value.map((one) => [one]),
  ...(holders.value.length > 1 ? [holders.value] : []),
]);
const columns = computed((): Column<Margin[]>[] => {
  const figure = (
    label: string,
    key: Exclude<keyof Margin, 'name'>,
    format: (total: number) => string = moneyText,
  ) => ({
    label,
    text: (row: Margin[]) => format(sum(row.map((margin) => margin[key]))),
    number: true,
  });
  return [
    { id: 'name', label: earnersOf(margins).heading },
    figure('Energy (MWh)', 'energyMwh', inTenths),
    figure('Energy revenue', 'energyRevenue'),
    ...(hasReserveRevenue(margins) ? [figure('Reserve revenue', 'reserveRevenue')] : []),
    figure('Cost', 'cost'),
    figure(marginLabel.value, 'margin'),
  ];
});

const priceText = (price: number | null) => (price === null ? NO_VALUE : moneyText(price));
const runColumns = computed((): Column<RunMargin>[] => [
  { id: 'unit', label: 'Unit' },
  {
    label: 'Run',
    width: 250,
    text: (run) => [axis.describe(run), describeOpenEnds(run).toLowerCase()].filter(Boolean).join(', '),
  },
  { label: 'Energy (MWh)', number: true, text: (run) => inTenths(run.energyMwh) },
  { label: 'Cost', number: true, text: (run) => moneyText(run.cost) },
  { label: 'Break-even a MWh', width: 156, number: true, text: (run) => priceText(run.breakEvenPrice) },
  { label: 'Earned a MWh', number: true, text: (run) => priceText(run.earnedPrice) },
  { label: marginLabel.value, number: true, text: (run) => moneyText(run.margin) },
]);
</script>

<template>
  <PanelCard title="Margins" :hint="result.keptCost === undefined ? undefined : 'With the look-ahead.'">
    <p class="muted">{{ describeValuation(margins, inputs.scenario) }}</p>
    <LongTable label="Margin by unit" :rows :columns>
      <template #name="{ row }"
        ><strong v-if="row.length > 1">All</strong
        ><UnitName v-else :name="row[0].name" :color="colors.get(row[0].name) ?? ''"
      /></template>
    </LongTable>
    <template v-if="margins.runs.length > 0">
      <p class="muted">{{ BREAK_EVEN_NOTE }}</p>
      <LongTable label="Break-even by run" :rows="margins.runs" :columns="runColumns">
        <template #unit="{ row }"><UnitName :name="row.unit" :color="colors.get(row.unit) ?? ''" /></template>
      </LongTable>
    </template>
  </PanelCard>
</template>
