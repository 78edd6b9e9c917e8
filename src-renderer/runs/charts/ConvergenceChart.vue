<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import { termsOf } from '../../../src-main/model/result/profit';
import type { Progress } from '../../../src-main/model/result';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import { token } from '../../ui/theme';
import { line, titledAxis } from './axes';
import { convergenceRange } from './convergence-range';

/** The last cost and bound are drawn on to `seconds`. A `compact` chart spares the title of its money axis. */
const props = defineProps<{
  progress: Progress[];
  seconds: number;
  currency: string | null;
  height: number;
  compact?: boolean;
}>();

const terms = computed(() => termsOf([props.progress.at(-1)?.cost, props.progress.at(-1)?.lowerBound]));
const range = computed(() => {
  const { min, max } = convergenceRange(props.progress);
  return terms.value.sign > 0 ? { min, max } : { min: max && -max, max: min && -min };
});

function steps(key: 'cost' | 'lowerBound') {
  const points = props.progress.flatMap(({ seconds, [key]: y }) =>
    y === undefined ? [] : [{ x: seconds, y: terms.value.sign * y }],
  );
  const last = points.at(-1);
  return last ? [...points, { x: Math.max(props.seconds, last.x), y: last.y }] : [];
}

const hasFigures = computed(() => props.progress.some(({ cost, lowerBound }) => (cost ?? lowerBound) !== undefined));

const config = computed((): ChartConfiguration => ({
  type: 'line',
  data: {
    datasets: [
      line(`Best ${terms.value.noun}`, token('--series-1'), steps('cost'), { stepped: true, pointRadius: 2 }),
      line(`Proven ${terms.value.bound}`, token('--series-2'), steps('lowerBound'), { stepped: true }),
    ],
  },
  options: {
    interaction: { mode: 'nearest', intersect: false },
    scales: {
      x: { ...titledAxis('Seconds'), min: 0, max: props.seconds || 1 },
      y: {
        ...titledAxis(props.currency ?? terms.value.title, !props.compact),
        ...range.value,
        display: hasFigures.value,
      },
    },
  },
}));
</script>

<template>
  <ChartCanvas :config :height :label="`Best ${terms.noun} and proven ${terms.bound} over time`" />
</template>
