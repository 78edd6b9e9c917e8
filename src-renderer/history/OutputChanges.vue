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

function lineOf({ label, unitIndex, change, before, after }: SeriesDifference): SeriesLine {
  return {
    name: label,
    color: unitIndex === undefined ? undefined : unitColor(unitIndex),
    values: change,
    describe: (period) => [`A: ${formatFixed(before[period], 2)}`, `B: ${formatFixed(after[period], 2)}`],
  };
}

const power = computed(() => differences.value.filter(({ kind }) => kind === 'power').map(lineOf));
/** A grid for each owner, whose name then need not crowd the rows' own. */
const others = computed(() => {
  const lines = differences.value.filter(({ kind }) => kind === 'other');
  return [...new Set(lines.map(({ owner = '' }) => owner))].map((name) => ({
    name,
    lines: lines
      .filter(({ owner = '' }) => owner === name)
      .map((each) => lineOf({ ...each, label: each.label.replace(`${name}, `, '') })),
  }));
});
</script>

<template>
  <PanelCard
    title="Output that differs"
    :hint="power.length > 0 ? 'B less A, in MW. Point at a cell for both figures.' : 'Every output is the same.'"
  >
    <SeriesGrid v-if="power.length > 0" label="Differences of output" corner="MW" :lines="power" :axis are-changes />
  </PanelCard>
  <PanelCard v-if="others.length > 0" title="Levels and reserve that differ" hint="B less A. Reserve is in MW.">
    <SeriesGrid
      v-for="{ name, lines } in others"
      :key="name"
      :label="`Differences of ${name}`"
      :corner="name"
      :lines
      :axis
      are-changes
    />
  </PanelCard>
</template>
