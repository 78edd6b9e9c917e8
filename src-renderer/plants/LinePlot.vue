<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import { unitColor } from '../../src-main/charts/colors';
import ChartCanvas from '../ui/ChartCanvas.vue';
import EmptyState from '../ui/EmptyState.vue';
import { token } from '../ui/theme';
import { leastRange } from './curve-samples';
import type { PlotLine } from './plot-lines';

/** The slot says what is missing while there is no line. `bands` are shaded along the x axis. */
const props = defineProps<{
  label: string;
  lines: PlotLine[];
  xTitle: string;
  yTitle: string;
  fromZero?: boolean;
  bands?: { from: number; to: number }[];
}>();

const titled = (text: string) => ({ title: { display: true, text } });

const config = computed((): ChartConfiguration => {
  const lines = props.lines.map(({ label, data, isDashed, colorIndex }, index) => {
    const color = unitColor(colorIndex ?? index);
    const dashes = isDashed && { segment: { borderDash: [6, 6] } };
    return {
      label,
      data,
      ...dashes,
      clip: false as const,
      borderColor: color,
      backgroundColor: color,
      pointRadius: data.length === 1 ? 3 : 0,
    };
  });
  const bands = (props.bands ?? []).map(({ from, to }) => ({
    label: 'Forbidden',
    data: [from, to].map((x) => ({ x, y: 1 })),
    yAxisID: 'band',
    fill: 'origin',
    order: 1,
    borderWidth: 0,
    pointHitRadius: 0,
    backgroundColor: token('--danger-soft'),
  }));
  return {
    type: 'line',
    data: { datasets: [...lines, ...bands] },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      plugins: {
        legend: { labels: { filter: ({ datasetIndex = 0 }) => datasetIndex <= lines.length } },
        tooltip: { filter: ({ datasetIndex }) => datasetIndex < lines.length },
      },
      scales: {
        x: { type: 'linear', ticks: { maxRotation: 0 }, ...titled(props.xTitle) },
        y: {
          ...(props.fromZero ? { min: 0, grace: '5%' } : leastRange(props.lines.flatMap(({ data }) => data))),
          ...titled(props.yTitle),
        },
        band: { display: false, axis: 'y', min: 0, max: 1 },
      },
    },
  };
});
</script>

<template>
  <ChartCanvas v-if="lines.length > 0" :config :label />
  <EmptyState v-else title="Nothing to plot yet"><slot /></EmptyState>
</template>
