<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../../src-main/model/result';
import { countOf, formatMw } from '../../../src-main/model/words';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { token } from '../../ui/theme';
import type { TimeAxis } from '../tables/time-axis';
import { line } from './axes';
import ChartPair from './ChartPair.vue';
import { levels, periodChart } from './period-chart';

const HEIGHT = 190;
const MOST_LABELS = 7;

const { result, axis, currency } = defineProps<{ result: Result; axis: TimeAxis; currency: string | null }>();

const reserve = computed(() => {
  const { heldMw = [], neededMw = [] } = result.reserve ?? {};
  const spareMw = heldMw.map((mw, period) => mw - neededMw[period]);
  const tightest = spareMw.indexOf(Math.min(...spareMw));
  const datasets = [
    line('Held', token('--series-1'), levels(heldMw)),
    line('Needed', token('--series-2'), levels(neededMw), { borderDash: [4, 3] }),
  ];
  return {
    config: periodChart({ axis, datasets, unit: 'MW', mostLabels: MOST_LABELS }),
    hint: neededMw.some((mw) => mw > 0)
      ? `Tightest at ${axis.times[tightest].label}, with ${formatMw(spareMw[tightest], 1)} more than needed.`
      : 'The scenario asks for none.',
  };
});

const price = computed(() => {
  const prices = result.marginalPrice ?? axis.times.map(() => null);
  const undefinedCount = prices.filter((value) => value === null).length;
  const datasets = [line('Marginal price', token('--series-1'), levels(prices))];
  const unit = currency ? `${currency}/MWh` : 'a MWh';
  return {
    config: periodChart({ axis, datasets, unit, mostLabels: MOST_LABELS, decimals: 2, fromZero: false }),
    hint: `What one more MWh costs with this commitment.${undefinedCount ? ` Undefined in ${countOf(undefinedCount, 'period')}.` : ''}`,
  };
});
</script>

<template>
  <ChartPair>
    <PanelCard title="Reserve" :hint="reserve.hint">
      <ChartCanvas :config="reserve.config" :height="HEIGHT" label="Reserve held against reserve needed" />
    </PanelCard>
    <PanelCard title="Marginal price" :hint="price.hint">
      <ChartCanvas :config="price.config" :height="HEIGHT" label="Marginal price in each period" />
    </PanelCard>
  </ChartPair>
</template>
