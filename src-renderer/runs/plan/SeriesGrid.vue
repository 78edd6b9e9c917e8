<script setup lang="ts">
import { computed } from 'vue';
import { formatFixed } from '../../../src-main/model/words';
import { NO_VALUE } from '../run-words';
import type { Cell } from '../tables/cell-cursor';
import PeriodGrid from '../tables/PeriodGrid.vue';
import type { TimeAxis } from '../tables/time-axis';
import CellRow from './CellRow.vue';
import { cellTitle } from './unit-rows';

export interface SeriesLine {
  name: string;
  color?: string;
  /** A line without values is left out. */
  values?: (number | null)[];
  measure: string;
  decimals?: number;
  isTotal?: boolean;
}

const DIGIT_WIDTH = 7.5;
const CELL_PADDING = 12;

/** Any series by period, one to a row. */
const { lines, axis } = defineProps<{ label: string; corner: string; lines: SeriesLine[]; axis: TimeAxis }>();

const rows = computed(() =>
  lines.flatMap(({ values, color = 'transparent', decimals = 1, ...line }) => {
    const texts = values?.map((value) => (value === null ? NO_VALUE : formatFixed(value, decimals)));
    return texts ? { ...line, color, texts } : [];
  }),
);
const cellWidth = computed(() => {
  const longest = rows.value.flatMap(({ texts }) => texts).reduce((most, { length }) => Math.max(most, length), 0);
  return Math.max(longest * DIGIT_WIDTH + CELL_PADDING, axis.spansDays ? 76 : 40);
});

function describe({ row, period }: Cell): string[] {
  const { name, texts, measure } = rows.value[row];
  return [cellTitle(name, period, axis), texts[period] === NO_VALUE ? 'Undefined' : `${texts[period]} ${measure}`];
}
</script>

<template>
  <PeriodGrid
    v-slot="{ row, periods }"
    :label
    :corner
    :rows
    :axis
    :least-cell-width="cellWidth"
    :describe
    labels-over-cells
  >
    <CellRow :periods :is-total="rows[row].isTotal">
      <div
        v-for="period in periods"
        :key="period"
        :class="{ muted: !/[1-9]/.test(rows[row].texts[period]) }"
        role="gridcell"
      >
        {{ rows[row].texts[period] }}
      </div>
    </CellRow>
  </PeriodGrid>
</template>
