<script setup lang="ts">
import { computed } from 'vue';
import { unitColor } from '../../src-main/charts/colors';
import { compareOutputs, type SeriesDifference } from '../../src-main/model/compare/compare-outputs';
import type { RunComparison } from '../../src-main/model/compare/compare-runs';
import { formatFixed } from '../../src-main/model/words';
import type { RunRecord } from '../api';
import SeriesGrid, { type SeriesLine } from '../runs/plan/SeriesGrid.vue';
import { timeAxis } from '../runs/tables/time-axis';
import PanelCard from '../ui/PanelCard.vue';

const { before, after, comparison } = defineProps<{ before: RunRecord; after: RunRecord; comparison: RunComparison }>();

const axis = computed(() => {
  const { scenario } = after.case;
  return timeAxis({ ...scenario, demandMw: scenario.demandMw.slice(0, comparison.periodsCompared) });
});
const differences = computed(() => compareOutputs(before.result ?? {}, after.result ?? {}, comparison.periodsCompared));

function linesOf(wanted: SeriesDifference['kind']): SeriesLine[] {
  return differences.value
    .filter(({ kind }) => kind === wanted)
    .map(({ label, unitIndex, change, before, after }) => ({
      name: label,
      color: unitIndex === undefined ? undefined : unitColor(unitIndex),
      values: change,
      describe: (period) => [`A: ${formatFixed(before[period], 2)}`, `B: ${formatFixed(after[period], 2)}`],
    }));
}
const power = computed(() => linesOf('power'));
const others = computed(() => linesOf('other'));
</script>

<template>
  <PanelCard
    title="Output that differs"
    :hint="power.length > 0 ? 'B less A, in MW. Point at a cell for both figures.' : 'Every output is the same.'"
  >
    <SeriesGrid v-if="power.length > 0" label="Differences of output" corner="MW" :lines="power" :axis are-changes />
  </PanelCard>
  <PanelCard v-if="others.length > 0" title="Levels and reserve that differ" hint="B less A. Reserve is in MW.">
    <SeriesGrid label="Differences of level and reserve" corner="Series" :lines="others" :axis are-changes />
  </PanelCard>
</template>
