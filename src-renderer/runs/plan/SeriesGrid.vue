<script setup lang="ts">
import { computed } from 'vue';
import { formatFixed } from '../../../src-main/model/words';
import { NO_VALUE } from '../run-words';
import type { Cell } from '../tables/cell-cursor';
import { cellWidthFor, decimalsFor } from '../tables/figures';
import PeriodGrid from '../tables/PeriodGrid.vue';
import type { TimeAxis } from '../tables/time-axis';
import CellRow from './CellRow.vue';
import { cellTitle } from './unit-rows';

export interface SeriesLine {
  name: string;
  color?: string;
  /** A line without values is left out. */
  values?: (number | null)[];
  measure?: string;
  decimals?: number;
  isTotal?: boolean;
  /** What a cell's note says, in place of its value. */
  describe?: (period: number) => string[];
}

/** Any series by period, one to a row. Where they `areChanges`, a rise and a fall are shaded and signed. */
const { lines, axis, areChanges } = defineProps<{
  label: string;
  corner: string;
  lines: SeriesLine[];
  axis: TimeAxis;
  areChanges?: boolean;
}>();

const rows = computed(() =>
  lines.flatMap(({ values, color = 'transparent', decimals, ...line }) => {
    if (!values) return [];
    // A plus takes the room of a minus.
    const widest = areChanges ? values.map((value) => -Math.abs(value ?? 0)) : values;
    return { ...line, color, values, widest, decimals: decimals ?? decimalsFor(widest) };
  }),
);
const cellWidth = computed(() =>
  cellWidthFor(
    rows.value.map(({ widest, decimals }) => ({ values: widest, decimals })),
    axis,
  ),
);

function cellOf(row: number, period: number): { text: string; class?: string } {
  const { values, decimals } = rows.value[row];
  const value = values[period];
  const text = value === null ? NO_VALUE : formatFixed(value, decimals);
  if (!/[1-9]/.test(text)) return { text: areChanges ? '·' : text, class: 'muted' };
  if (!areChanges) return { text };
  return Number(value) > 0 ? { text: `+${text}`, class: 'rise' } : { text, class: 'fall' };
}

function describeCell({ row, period }: Cell): string[] {
  const { name, values, measure = '', describe } = rows.value[row];
  const value = values[period];
  const words = describe?.(period) ?? [value === null ? 'Undefined' : `${formatFixed(value, 2)} ${measure}`];
  return [cellTitle(name, period, axis), ...words];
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
    :describe="describeCell"
    labels-over-cells
  >
    <CellRow :periods :is-total="rows[row].isTotal">
      <div v-for="period in periods" :key="period" :class="cellOf(row, period).class" role="gridcell">
        {{ cellOf(row, period).text }}
      </div>
    </CellRow>
  </PeriodGrid>
</template>

<style scoped>
.rise {
  background: var(--accent-soft);
}

.fall {
  background: var(--warning-soft);
}
</style>
