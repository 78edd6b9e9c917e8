<script setup lang="ts">
import { computed } from 'vue';
import { modeSpans, wedgesOf } from '../../../src-main/charts/unit-stretches';
import { type Span, spansWhere } from '../../../src-main/model/basics/spans';
import { periodSpan } from '../../../src-main/model/words';
import SpanMark from './SpanMark.vue';
import type { UnitRow } from './unit-rows';

/**
 * A bar for each stretch in which the unit is on, filled to its output and named by its modes, and a wedge for each
 * run-up and run-down. Those of `marks` that are this unit's lie over it.
 */
const { unit, marks } = defineProps<{
  unit: UnitRow;
  marks: (Span & { unit: string; on: boolean; isBare?: boolean })[];
}>();

const outline = (spans: Span[]) => spans.map(({ from, to }) => `M${from - 1} 0H${to}V1H${from - 1}Z`).join('');
const onSpans = computed(() => spansWhere(unit.on.length, (period) => unit.on[period] === 1));
const outages = computed(() => spansWhere(unit.on.length, (period) => unit.heldBy[period] === 'outage'));
const output = computed(() => {
  const steps = unit.mw.map(
    (mw, period) => `V${(1 - (unit.on[period] * mw) / (unit.maxMw || 1)).toFixed(2)}H${period + 1}`,
  );
  return `M0 1${steps.join('')}V1Z`;
});
const wedges = computed(() =>
  wedgesOf(unit.day)
    .map(({ corners }) => `M${corners.map(([x, height]) => `${x} ${1 - height}`).join('L')}Z`)
    .join(''),
);
const stays = computed(() => modeSpans(unit.day));
const placeOf = ({ from, to }: Span) => ({
  left: `calc(${from - 1} * var(--cell))`,
  width: `calc(${to - from + 1} * var(--cell))`,
});
const ownMarks = computed(() => marks.filter((mark) => mark.unit === unit.name));
const label = computed(() => {
  const spans = onSpans.value.map(({ from, to }) => periodSpan(from, to));
  const passages = (['run-up', 'run-down'] as const).flatMap((kind) =>
    spansWhere(unit.on.length, (period) => unit.day.passageIn.get(period)?.kind === kind).map((span) => ({
      ...span,
      words: kind,
    })),
  );
  const details = [...passages, ...stays.value.map(({ mode, ...span }) => ({ ...span, words: `mode ${mode}` }))]
    .sort((a, b) => a.from - b.from)
    .map(({ words, from, to }) => `${words} in ${periodSpan(from, to)}`);
  return [spans.length > 0 ? `On in ${spans.join(', ')}` : 'Off', ...details].join('; ');
});
</script>

<template>
  <div class="track" role="gridcell" :aria-label="label">
    <div v-for="span in outages" :key="span.from" class="outage" :style="placeOf(span)" />
    <svg :viewBox="`0 0 ${unit.on.length} 1`" preserveAspectRatio="none" :fill="unit.color" aria-hidden="true">
      <path :d="outline(onSpans)" fill-opacity="0.35" />
      <path :d="output" />
    </svg>
    <div
      v-for="stay in stays"
      :key="stay.from"
      class="stay"
      :class="{ changed: unit.on[stay.from - 2] }"
      :style="placeOf(stay)"
    >
      <span class="truncate">{{ stay.mode }}</span>
    </div>
    <SpanMark v-for="mark in ownMarks" :key="mark.from" :span="mark" :on="mark.on" :is-bare="mark.isBare" />
    <svg v-if="wedges" :viewBox="`0 0 ${unit.on.length} 1`" preserveAspectRatio="none" aria-hidden="true">
      <path class="wedge" :d="wedges" :fill="unit.color" :stroke="unit.color" />
    </svg>
  </div>
</template>

<style scoped>
.track {
  position: relative;
  flex: 1;
  user-select: none;
}
svg,
.outage,
.stay {
  position: absolute;
  top: 3px;
  height: calc(100% - 6px);
}
svg {
  width: 100%;
}
.wedge {
  fill-opacity: 0.15;
  vector-effect: non-scaling-stroke;
}
.stay {
  display: flex;
  align-items: center;
  overflow: hidden;
  container-type: inline-size;
}
.changed {
  border-left: 2px solid var(--surface);
}
.stay span {
  margin-left: 3px;
  padding: 0 3px;
  border-radius: 3px;
  background: var(--surface);
  font-size: 11px;
  line-height: 13px;
}
@container (width < 24px) {
  .stay span {
    display: none;
  }
}
.outage {
  background: repeating-linear-gradient(135deg, var(--border-strong) 0 1px, transparent 1px 5px);
}
</style>
