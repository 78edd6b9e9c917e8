<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../api';
import { outcomeOf } from './run-words';

const props = defineProps<{ run: RunSummary }>();
const outcome = computed(() => outcomeOf(props.run));
</script>

<template>
  <span class="outcome small" :class="outcome.tone">{{ outcome.label }}</span>
</template>

<style scoped>
.outcome {
  flex: none;
  padding: 1px var(--space-2);
  border-radius: 10px;
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
  white-space: nowrap;
}
.success {
  background: var(--success-soft);
  color: var(--success);
}
.warning {
  background: var(--warning-soft);
  color: var(--warning);
}
.danger {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
