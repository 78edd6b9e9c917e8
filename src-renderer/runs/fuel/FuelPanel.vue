<script setup lang="ts">
import { computed } from 'vue';
import { type AllowanceRow, allowanceRows, describeCover, describeGasDays } from '../../../src-main/charts/fuel-rows';
import type { FuelUse, GasDayBurn } from '../../../src-main/model/plan/fuel-use';
import { formatFixed } from '../../../src-main/model/words';
import PanelCard from '../../ui/PanelCard.vue';
import SeriesGrid, { type SeriesLine } from '../plan/SeriesGrid.vue';
import { moneyText } from '../run-words';
import type { Column } from '../tables/column';
import { decimalsFor } from '../tables/figures';
import LongTable from '../tables/LongTable.vue';
import type { TimeAxis } from '../tables/time-axis';

const { use, axis, colors, currency } = defineProps<{
  use: FuelUse;
  axis: TimeAxis;
  colors: Map<string, string>;
  currency?: string;
}>();

function amountColumn<Row>(title: string, amountOf: (row: Row) => number, measure = use.measure): Column<Row> {
  return { label: `${title} (${measure})`, number: true, text: (row) => formatFixed(amountOf(row), 1) };
}

const dayColumns = computed((): Column<GasDayBurn>[] => [
  { label: 'Day of delivery', text: ({ day }) => day },
  { label: 'In this plan', width: 260, text: axis.describe },
  { label: 'Covers', text: describeCover },
  amountColumn('Burnt', ({ amount }) => amount),
  ...(use.measure === 'GJ' ? [] : [amountColumn<GasDayBurn>('Burnt', ({ gj }) => gj, 'GJ')]),
]);

const allowances = computed(() => allowanceRows(use));
const allowanceColumns = computed((): Column<AllowanceRow>[] => [
  { label: 'Terms', text: ({ kind }) => kind },
  { label: 'When', width: 260, text: axis.describe },
  amountColumn('Amount', ({ amount }) => amount),
  amountColumn('Burnt', ({ used }) => used),
  amountColumn('Left', ({ left }) => left),
  ...(use.contracts.length > 0
    ? [
        {
          label: 'Paid for what is left',
          width: 160,
          number: true,
          text: ({ cost }: AllowanceRow) => moneyText(cost, currency),
        },
      ]
    : []),
]);

const lines = computed((): SeriesLine[] => {
  const shared = { measure: use.measure, decimals: decimalsFor(use.byPeriod) };
  const burners = use.byUnit.filter(({ amount }) => amount > 0);
  return [
    ...burners.map(({ name, byPeriod }) => ({ ...shared, name, color: colors.get(name), values: byPeriod })),
    { ...shared, name: 'All units', values: use.byPeriod, isTotal: true },
  ];
});
</script>

<template>
  <PanelCard :title="`${use.fuel}: ${formatFixed(use.amount, 1)} ${use.measure}`" :hint="describeGasDays(use)">
    <LongTable :label="`${use.fuel} by day of delivery`" :rows="use.byGasDay" :columns="dayColumns" />
    <LongTable
      v-if="allowances.length > 0"
      :label="`Caps and contracts of ${use.fuel}`"
      :rows="allowances"
      :columns="allowanceColumns"
    />
    <SeriesGrid :label="`${use.fuel} by period`" :corner="`${use.measure} a period`" :lines :axis />
  </PanelCard>
</template>
