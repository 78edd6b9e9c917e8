<script setup lang="ts">
import { formatFixed } from '../../../src-main/model/words';
import { NO_VALUE } from '../run-words';
import type { SeriesRow, UnitRow } from './unit-rows';

/** A component of its own, so that scrolling draws only the rows that come into sight. */
const { row } = defineProps<{ row: UnitRow | SeriesRow; periods: number[]; isTotal: boolean }>();

const isOff = (period: number) => 'on' in row && row.on[period] === 0;
const isHeld = (period: number) => 'on' in row && row.on[period] === 1 && row.heldBy[period];
</script>

<template>
  <div class="cells" :class="{ total: isTotal }" :style="{ paddingLeft: `calc(${periods[0]} * var(--cell))` }">
    <div
      v-for="period in periods"
      :key="period"
      :class="{ muted: isOff(period), held: isHeld(period) }"
      role="gridcell"
    >
      {{ isOff(period) ? NO_VALUE : formatFixed(row.mw[period], 1) }}
    </div>
  </div>
</template>

<style scoped>
.cells {
  flex: 1;
  border-bottom: 1px solid var(--border);
  line-height: calc(var(--row) - 1px);
  text-align: right;
  display: flex;
}
.cells > div {
  flex: none;
  width: var(--cell);
  padding-right: var(--space-2);
}
.held {
  background: var(--surface-muted);
}
.total {
  font-weight: 600;
}
</style>
