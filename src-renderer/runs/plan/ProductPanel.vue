<script setup lang="ts">
import { computed } from 'vue';
import { isVisible } from '../../../src-main/charts/dispatch-layers';
import { PRODUCT_PRICE_NOTE, productStack, type ProductView } from '../../../src-main/charts/product-holdings';
import { spansWhere } from '../../../src-main/model/basics/spans';
import { formatMw, listOf } from '../../../src-main/model/words';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import NoticeBar from '../../ui/NoticeBar.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { token } from '../../ui/theme';
import { line } from '../charts/axes';
import ChartPair from '../charts/ChartPair.vue';
import { levels, periodChart } from '../charts/period-chart';
import { stackChart } from '../charts/stack-chart';
import type { TimeAxis } from '../tables/time-axis';
import SeriesGrid, { type SeriesLine } from './SeriesGrid.vue';

const HEIGHT = 180;
const MOST_LABELS = 7;

const { product, axis, currency } = defineProps<{ product: ProductView; axis: TimeAxis; currency: string | null }>();

const priceMeasure = computed(() => (currency ? `${currency}/MW·h` : 'a MW·h'));
const holdings = computed(() => stackChart(productStack(product), axis, MOST_LABELS));
const prices = computed(() => {
  const { price, salePrice } = product;
  const datasets = [
    ...(price ? [line('Price', token('--series-1'), levels(price))] : []),
    ...(salePrice ? [line('Sale price', token('--series-2'), levels(salePrice), { borderDash: [4, 3] })] : []),
  ];
  if (datasets.length === 0) return undefined;
  return periodChart({ axis, datasets, unit: priceMeasure.value, mostLabels: MOST_LABELS, decimals: 2 });
});

const shortfall = computed(() => {
  const { shortMw = [] } = product;
  const spans = spansWhere(shortMw.length, (period) => isVisible([shortMw[period]]));
  return (
    spans.length > 0 && `Short by up to ${formatMw(Math.max(...shortMw), 1)}: ${listOf(spans.map(axis.describe))}.`
  );
});

const lines = computed((): SeriesLine[] => [
  ...product.holders.map(({ label, color, values }) => ({ name: label, color, values, measure: 'MW' })),
  { name: 'Held', values: product.heldMw, measure: 'MW', isTotal: true },
  { name: 'Needed', values: product.needMw, measure: 'MW' },
  { name: 'Sold', values: product.soldMw, measure: 'MW' },
  { name: 'Short', values: product.shortMw, measure: 'MW' },
  { name: 'Price', values: product.price, measure: priceMeasure.value, decimals: 2 },
]);
</script>

<template>
  <PanelCard
    :title="`Reserve product: ${product.name}`"
    :hint="`${product.terms}. ${product.price ? PRODUCT_PRICE_NOTE : ''}`"
  >
    <NoticeBar v-if="shortfall" tone="warning">{{ shortfall }}</NoticeBar>
    <ChartPair>
      <ChartCanvas :config="holdings" :height="HEIGHT" :label="`Who holds ${product.name}`" />
      <ChartCanvas v-if="prices" :config="prices" :height="HEIGHT" :label="`Price of ${product.name}`" />
    </ChartPair>
    <SeriesGrid :label="`${product.name} by period`" corner="MW" :lines :axis />
  </PanelCard>
</template>
