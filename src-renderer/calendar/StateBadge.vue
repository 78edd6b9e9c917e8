<script setup lang="ts">
import { BadgeCheck, PencilLine, TriangleAlert } from '@lucide/vue';
import type { CalendarEntry } from '../api';
import { STATE_LABELS } from './day-words';

defineProps<{ state: CalendarEntry['state'] }>();
const ICONS = { draft: PencilLine, approved: BadgeCheck, outdated: TriangleAlert };
</script>

<template>
  <span class="state small" :class="state">
    <component :is="ICONS[state]" :size="13" aria-hidden="true" /> {{ STATE_LABELS[state] }}
  </span>
</template>

<style scoped>
.state {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 3px;
  padding: 0 5px;
  border-radius: 9px;
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.approved {
  background: var(--success-soft);
  color: var(--success);
}
.outdated {
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
