<script setup lang="ts">
import { computed } from 'vue';
import { sumByPeriod } from '../../src-main/model/basics/sum';
import type { Hindsight } from '../../src-main/model/review/hindsight';
import type { DayReview } from '../../src-main/model/review/review-day';
import type { Output } from '../../src-main/model/review/sides';
import { outputRows } from '../../src-main/model/review/words';
import { line } from '../runs/charts/axes';
import { levels, periodChart } from '../runs/charts/period-chart';
import { timeAxis } from '../runs/tables/time-axis';
import ChartCanvas from '../ui/ChartCanvas.vue';
import { token } from '../ui/theme';

/** `row` is one of `outputRows`. Without it, the chart is of all units together. */
const props = defineProps<{ review: DayReview; hindsight?: Hindsight | null; row?: number; height: number }>();

const config = computed(() => {
  const { review, hindsight, row } = props;
  const own = row === undefined ? undefined : outputRows(review, hindsight)[row];
  const total = (units?: Output[]) => units && sumByPeriod(units.map(({ mw }) => mw));
  const [plan, actual, best] = own
    ? [own.plan.mw, own.actual.mw, own.hindsight?.mw]
    : [review.plan, review.actual, hindsight].map((side) => total(side?.units));
  const datasets = [
    ...(best ? [line('Hindsight', token('--series-3'), levels(best), { borderWidth: 1.5, borderDash: [2, 3] })] : []),
    line('Actual', token('--series-2'), levels(actual ?? []), { borderWidth: 2 }),
    line('Plan', token('--series-1'), levels(plan ?? []), { borderWidth: 2 }),
  ];
  return periodChart({ axis: timeAxis(review.hindsightCase.scenario), datasets, unit: 'MW', mostLabels: 12 });
});
</script>

<template>
  <ChartCanvas :config :height label="Planned and actual output" />
</template>
