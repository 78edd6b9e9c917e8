<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { outputLines } from '../../../src-main/charts/dispatch-layers';
import { PASSAGE_MARKS_NOTE } from '../../../src-main/charts/unit-stretches';
import type { Scenario } from '../../../src-main/model/case';
import type { Result } from '../../../src-main/model/result';
import { formatMw } from '../../../src-main/model/words';
import PanelCard from '../../ui/PanelCard.vue';
import type { Cell } from '../tables/cell-cursor';
import { cellWidthFor, decimalsFor } from '../tables/figures';
import PeriodGrid from '../tables/PeriodGrid.vue';
import type { TimeAxis } from '../tables/time-axis';
import ModeRow from './ModeRow.vue';
import OutputRow from './OutputRow.vue';
import UnitFilter from './UnitFilter.vue';
import { cellTitle, describeCell, type SeriesRow, type UnitRow } from './unit-rows';

const props = defineProps<{ scenario: Scenario; result: Result; units: UnitRow[]; axis: TimeAxis }>();

const shown = shallowRef(props.units);
const others = computed((): SeriesRow[] => [
  ...outputLines(props.result).map(({ label, color, values }) => ({ name: label, color, mw: values })),
  { name: 'Demand', color: 'var(--text)', mw: props.scenario.demandMw },
]);
// The modes of a unit have a row beneath its own.
const rows = computed(() =>
  [...shown.value, ...others.value].flatMap((entry: UnitRow | SeriesRow) => {
    const row = { name: entry.name, color: entry.color, entry, modes: undefined as UnitRow['mode'] };
    const modes = 'on' in entry && entry.mode;
    return modes ? [row, { name: `${entry.name}, mode`, color: 'transparent', entry, modes }] : row;
  }),
);
const cellWidth = computed(() =>
  cellWidthFor(
    [...props.units, ...others.value].map(({ mw }) => ({ values: mw, decimals: decimalsFor(mw) })),
    props.axis,
  ),
);
const hint = computed(() => {
  const marks = props.units.some(({ day }) => day.passageIn.size > 0) ? ` ${PASSAGE_MARKS_NOTE}` : '';
  return `In MW. A shaded cell is held by a limit. Point at a cell for its exact figure and what holds it.${marks}`;
});

function describe({ row, period }: Cell): string[] {
  const { entry } = rows.value[row];
  if ('on' in entry) return describeCell(entry, period, props.axis);
  return [cellTitle(entry.name, period, props.axis), formatMw(entry.mw[period], 2)];
}
</script>

<template>
  <PanelCard title="Output" :hint>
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
      <ModeRow v-if="rows[row].modes" :modes="rows[row].modes" :periods />
      <OutputRow v-else :row="rows[row].entry" :periods :is-total="row === rows.length - 1" />
    </PeriodGrid>
  </PanelCard>
</template>
