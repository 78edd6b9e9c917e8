<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { outputLines } from '../../../src-main/charts/dispatch-layers';
import type { Scenario } from '../../../src-main/model/case';
import type { Result } from '../../../src-main/model/result';
import { formatMw } from '../../../src-main/model/words';
import PanelCard from '../../ui/PanelCard.vue';
import type { Cell } from '../tables/cell-cursor';
import PeriodGrid from '../tables/PeriodGrid.vue';
import type { TimeAxis } from '../tables/time-axis';
import OutputRow from './OutputRow.vue';
import UnitFilter from './UnitFilter.vue';
import { cellTitle, describeCell, type SeriesRow, type UnitRow } from './unit-rows';

const props = defineProps<{ scenario: Scenario; result: Result; units: UnitRow[]; axis: TimeAxis }>();

const shown = shallowRef(props.units);
const rows = computed((): (UnitRow | SeriesRow)[] => [
  ...shown.value,
  ...outputLines(props.result).map(({ label, color, values }) => ({ name: label, color, mw: values })),
  { name: 'Demand', color: 'var(--text)', mw: props.scenario.demandMw },
]);
const cellWidth = computed(() =>
  props.axis.spansDays || props.scenario.demandMw.some((mw) => mw >= 10_000) ? 76 : 60,
);

function describe({ row, period }: Cell): string[] {
  const entry = rows.value[row];
  if ('on' in entry) return describeCell(entry, period, props.axis);
  return [cellTitle(entry.name, period, props.axis), formatMw(entry.mw[period], 2)];
}
</script>

<template>
  <PanelCard title="Output" hint="In MW. A shaded cell is held by a limit: point at it to see which.">
    <template #actions><UnitFilter v-model="shown" :units /></template>
    <PeriodGrid
      v-slot="{ row, periods }"
      label="Output in MW"
      :rows
      :axis
      :least-cell-width="cellWidth"
      :describe
      labels-over-cells
    >
      <OutputRow :row="rows[row]" :periods :is-total="row === rows.length - 1"
    /></PeriodGrid>
  </PanelCard>
</template>
