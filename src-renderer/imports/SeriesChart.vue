<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import { timeGrid, type Clock } from '../../src-main/model/time';
import type { ImportedSeries, SeriesPreview } from '../api';
import ChartCanvas from '../ui/ChartCanvas.vue';
import { token } from '../ui/theme';

const props = defineProps<{
  series: ImportedSeries;
  before: SeriesPreview['beforeResampling'];
  clock: Clock;
  unit: string;
}>();

const MOST_TICKS = 8;

/** Each value held over its period, on an axis of minutes, so that two period lengths can share it. */
function steps(values: number[], minutesOf: (period: number) => number) {
  let minutes = 0;
  return values.flatMap((y, period) => [
    { x: minutes, y },
    { x: (minutes += minutesOf(period)), y },
  ]);
}

const config = computed((): ChartConfiguration => {
  const { series, before, clock, unit } = props;
  const { periodMinutes, values } = series;
  const times = timeGrid({ ...clock, periodMinutes, demandMw: values });
  const labelAt = (minutes: unknown) => times[Math.floor(Number(minutes) / periodMinutes)]?.label ?? '';
  const line = (label: string, color: `--${string}`, borderWidth: number, data: { x: number; y: number }[]) => ({
    label,
    data,
    borderWidth,
    borderColor: token(color),
    backgroundColor: token(color),
  });
  const stepSize =
    Math.ceil(values.length / (values.length * periodMinutes > 1500 ? 4 : MOST_TICKS) - 0.2) * periodMinutes ||
    periodMinutes;
  return {
    type: 'line',
    data: {
      datasets: [
        line(
          'As imported',
          '--series-1',
          2,
          steps(values, () => periodMinutes),
        ),
        ...(before
          ? [
              line(
                'In the file',
                '--series-2',
                1,
                steps(before.values, (period) => before.minutes[period]),
              ),
            ]
          : []),
      ],
    },
    options: {
      scales: {
        x: {
          type: 'linear',
          min: 0,
          max: values.length * periodMinutes,
          ticks: { stepSize, maxRotation: 0, callback: labelAt },
        },
        y: { title: { display: true, text: unit } },
      },
      plugins: { legend: { display: before !== undefined, position: 'right' }, tooltip: { enabled: false } },
    },
  };
});
</script>

<template>
  <ChartCanvas :config label="The series as it will be imported" :height="150" />
</template>
