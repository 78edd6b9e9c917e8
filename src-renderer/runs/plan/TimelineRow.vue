<script setup lang="ts">
import { computed } from 'vue';
import { type Span, spansWhere } from '../../../src-main/model/basics/spans';
import { periodSpan } from '../../../src-main/model/words';
import SpanMark from './SpanMark.vue';
import type { UnitRow } from './unit-rows';

/** A bar for each stretch in which the unit is on, filled to its output. Those of `marks` that are this unit's lie over it. */
const { unit, marks } = defineProps<{ unit: UnitRow; marks: (Span & { unit: string; on: boolean })[] }>();

const outline = (spans: Span[]) => spans.map(({ from, to }) => `M${from - 1} 0H${to}V1H${from - 1}Z`).join('');
const onSpans = computed(() => spansWhere(unit.on.length, (period) => unit.on[period] === 1));
const outages = computed(() => spansWhere(unit.on.length, (period) => unit.heldBy[period] === 'outage'));
const output = computed(() => {
  const steps = unit.mw.map((mw, period) => `V${(1 - mw / (unit.maxMw || 1)).toFixed(2)}H${period + 1}`);
  return `M0 1${steps.join('')}V1Z`;
});
const ownMarks = computed(() => marks.filter((mark) => mark.unit === unit.name));
const label = computed(() => {
  const spans = onSpans.value.map(({ from, to }) => periodSpan(from, to));
  return spans.length > 0 ? `On in ${spans.join(', ')}` : 'Off';
});
</script>

<template>
  <div class="track" role="gridcell" :aria-label="label">
    <div
      v-for="{ from, to } in outages"
      :key="from"
      class="outage"
      :style="{ left: `calc(${from - 1} * var(--cell))`, width: `calc(${to - from + 1} * var(--cell))` }"
    />
    <svg :viewBox="`0 0 ${unit.on.length} 1`" preserveAspectRatio="none" :fill="unit.color" aria-hidden="true">
      <path :d="outline(onSpans)" fill-opacity="0.35" />
      <path :d="output" />
    </svg>
    <SpanMark v-for="mark in ownMarks" :key="mark.from" :span="mark" :on="mark.on" />
  </div>
</template>

<style scoped>
.track {
  position: relative;
  flex: 1;
  user-select: none;
}
svg,
.outage {
  position: absolute;
  top: 3px;
  height: calc(100% - 6px);
}
svg {
  width: 100%;
}
.outage {
  background: repeating-linear-gradient(135deg, var(--border-strong) 0 1px, transparent 1px 5px);
}
</style>
