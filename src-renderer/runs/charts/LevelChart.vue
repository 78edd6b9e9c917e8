<script setup lang="ts">
import { computed } from 'vue';
import { drawnLevels, type LevelGroup } from '../../../src-main/charts/levels';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import type { TimeAxis } from '../tables/time-axis';
import { line } from './axes';
import { levels, periodChart, slopes } from './period-chart';

const { group, axis, mostLabels } = defineProps<{ group: LevelGroup; axis: TimeAxis; mostLabels: number }>();

const config = computed(() => {
  const datasets = drawnLevels(group).flatMap(({ name, color, edgesMwh, capacityMwh }) => [
    line(`${name}, level`, color, slopes(edgesMwh)),
    line(`${name}, full`, color, levels(axis.times.map(() => capacityMwh)), { borderWidth: 1, borderDash: [4, 3] }),
  ]);
  return periodChart({ axis, datasets, unit: 'MWh', mostLabels });
});
</script>

<template>
  <ChartCanvas :config :height="140" :label="`Level of the ${group.noun}s`" />
</template>
