<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../../src-main/model/case';
import type { Shortfall } from '../../../src-main/model/result';
import { describeShortfall, describeUnmet, unmetLabel } from '../../../src-main/model/result/unmet-words';
import { capitalise } from '../../../src-main/model/words';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { token } from '../../ui/theme';
import { stackChart } from '../charts/stack-chart';
import SeriesGrid from '../plan/SeriesGrid.vue';
import { timeAxis } from '../tables/time-axis';

const MOST_LABELS = 16;
const OTHER_COLORS = ['--series-4', '--series-1', '--series-3'] as const;

/** The MW that an infeasible day misses in every period. */
const { scenario, shortfall } = defineProps<{ scenario: Scenario; shortfall: Shortfall }>();

const axis = computed(() => timeAxis(scenario));
const lines = computed(() =>
  shortfall.unmet.map((line, index) => ({
    name: line.name ?? capitalise(line.kind),
    label: unmetLabel(line),
    color: token(line.kind === 'demand' ? '--danger' : OTHER_COLORS[index % OTHER_COLORS.length]),
    values: line.mw,
    measure: 'MW',
    isSurplus: line.kind === 'surplus',
  })),
);
const config = computed(() => {
  const layers = lines.value.filter(({ isSurplus }) => !isSurplus);
  const below = lines.value.flatMap((line) =>
    line.isSurplus ? { ...line, values: line.values.map((mw) => -mw) } : [],
  );
  return stackChart({ layers, below, lines: [] }, axis.value, MOST_LABELS);
});
</script>

<template>
  <PanelCard title="The whole shortfall" :hint="describeShortfall(shortfall)">
    <div>
      <p v-for="line in shortfall.unmet" :key="line.kind + line.name">{{ describeUnmet(line, scenario) }}</p>
    </div>
    <ChartCanvas :config :height="120" label="The shortfall by period" />
    <SeriesGrid label="The shortfall in MW" corner="MW missed" :lines :axis />
  </PanelCard>
</template>
