<script setup lang="ts">
import type { Span } from '../../../src-main/model/basics/spans';

/** A frame around some periods of a timeline's row: solid for on, dashed for off. */
defineProps<{ span: Span; on: boolean; isBare?: boolean }>();
</script>

<template>
  <div
    class="mark"
    :class="{ on }"
    :style="{ left: `calc(${span.from - 1} * var(--cell))`, width: `calc(${span.to - span.from + 1} * var(--cell))` }"
  >
    <span v-if="!isBare">{{ on ? 'on' : 'off' }}</span>
  </div>
</template>

<style scoped>
.mark {
  position: absolute;
  top: 1px;
  bottom: 1px;
  display: grid;
  place-content: center;
  border: 2px dashed var(--text);
  border-radius: 3px;
  background: var(--surface);
  container-type: inline-size;
}
.on {
  border-style: solid;
  background: none;
}
span {
  padding: 0 3px;
  border-radius: 3px;
  background: var(--surface);
  font-size: 11px;
  font-weight: 600;
  line-height: 13px;
  white-space: nowrap;
}
@container (width < 24px) {
  span {
    display: none;
  }
}
</style>
