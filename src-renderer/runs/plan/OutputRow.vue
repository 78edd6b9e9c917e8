<script setup lang="ts">
import { reasonsIn } from '../../../src-main/model/explain/why';
import { computed } from 'vue';
import { PASSAGE_MARKS } from '../../../src-main/charts/unit-stretches';
import { formatFixed } from '../../../src-main/model/words';
import { NO_VALUE } from '../run-words';
import { decimalsFor } from '../tables/figures';
import CellRow from './CellRow.vue';
import type { SeriesRow, UnitRow } from './unit-rows';

/** A component of its own, so that scrolling draws only the rows that come into sight. */
const { row } = defineProps<{ row: UnitRow | SeriesRow; periods: number[]; isTotal: boolean }>();

const isOff = (period: number) => 'on' in row && row.on[period] === 0;
const isHeld = (period: number) =>
  'on' in row && row.on[period] === 1 && (row.heldBy[period] || reasonsIn(row.why, period).length > 0);

const decimals = computed(() => decimalsFor(row.mw));

function textOf(period: number): string {
  const passage = 'on' in row && row.day.passageIn.get(period);
  if (passage) return PASSAGE_MARKS[passage.kind] + formatFixed(row.mw[period], 0);
  return isOff(period) ? NO_VALUE : formatFixed(row.mw[period], decimals.value);
}
</script>

<template>
  <CellRow :periods :is-total>
    <div
      v-for="period in periods"
      :key="period"
      :class="{ muted: isOff(period), held: isHeld(period) }"
      role="gridcell"
    >
      {{ textOf(period) }}
    </div>
  </CellRow>
</template>

<style scoped>
.held {
  background: var(--surface-muted);
}
</style>
