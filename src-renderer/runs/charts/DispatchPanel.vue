<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../../src-main/model/case';
import { demandLines, supplyLayers } from '../../../src-main/charts/dispatch-layers';
import type { Result } from '../../../src-main/model/result';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { token } from '../../ui/theme';
import type { TimeAxis } from '../tables/time-axis';
import { line } from './axes';
import { levels, periodChart } from './period-chart';

const MOST_UNIT_LAYERS = 14;

const { scenario, result, axis } = defineProps<{ scenario: Scenario; result: Result; axis: TimeAxis }>();

const layers = computed(() => supplyLayers(result, MOST_UNIT_LAYERS));

const config = computed(() => {
  const datasets = layers.value.map(({ label, color, values }, index) =>
    line(label, color, levels(values), {
      fill: index === 0 ? 'origin' : '-1',
      borderWidth: 0,
      pointStyle: 'rect',
      stack: 'supply',
      order: 1,
    }),
  );
  for (const { label, values, hasSales } of demandLines(result, scenario.demandMw)) {
    const borderDash = hasSales ? [4, 3] : [];
    datasets.push(line(label, token('--text'), levels(values), { stack: label, borderWidth: 1.5, borderDash }));
  }
  return periodChart({ axis, datasets, unit: 'MW', mostLabels: 14, stacked: true });
});
</script>

<template>
  <PanelCard title="Dispatch">
    <ChartCanvas :config :height="layers.length > 8 ? 320 : 240" label="Output of the units, stacked against demand" />
  </PanelCard>
</template>
