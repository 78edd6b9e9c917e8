<script setup lang="ts">
import { computed } from 'vue';
import { partColor } from '../../../src-main/charts/colors';
import { storeLevels } from '../../../src-main/charts/store-levels';
import type { Case } from '../../../src-main/model/case';
import { storeDays } from '../../../src-main/model/features/stores/day';
import type { Result } from '../../../src-main/model/result';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import SeriesGrid from '../plan/SeriesGrid.vue';
import type { TimeAxis } from '../tables/time-axis';
import { line } from './axes';
import { levels, periodChart, slopes } from './period-chart';

/** Nothing, for a plant without stores. */
const { inputs, result, axis, mostLabels } = defineProps<{
  inputs: Case;
  result: Result;
  axis: TimeAxis;
  mostLabels: number;
}>();

const config = computed(() => {
  const datasets = storeLevels(inputs, result).flatMap(({ label, color, edgesMwh, capacityMwh }) => [
    line(`${label}, level`, color, slopes(edgesMwh)),
    line(`${label}, full`, color, levels(axis.times.map(() => capacityMwh)), { borderWidth: 1, borderDash: [4, 3] }),
  ]);
  return periodChart({ axis, datasets, unit: 'MWh', mostLabels });
});
const lines = computed(() =>
  storeDays({ ...inputs, plan: result }).map(({ name, levelMwh }, index) => ({
    name,
    color: partColor('stores', index),
    values: levelMwh,
    measure: "MWh at the period's end",
  })),
);
</script>

<template>
  <template v-if="lines.length > 0">
    <ChartCanvas :config :height="140" label="Level of the stores" />
    <SeriesGrid label="Level of the stores in MWh" corner="MWh at the end" :lines :axis />
  </template>
</template>
