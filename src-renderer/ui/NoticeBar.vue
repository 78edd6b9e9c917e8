<script setup lang="ts">
import { CircleCheck, Info, TriangleAlert } from '@lucide/vue';

const { tone = 'info' } = defineProps<{ tone?: 'info' | 'success' | 'warning' | 'danger' }>();
const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: TriangleAlert };
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" class="icon" :size="16" aria-hidden="true" />
    <div class="words"><slot /></div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: var(--space-2);
  padding: var(--space-1) var(--space-3);
  border-radius: var(--radius);
  background: var(--accent-soft);
  --tone: var(--accent);
}
.success {
  background: var(--success-soft);
  --tone: var(--success);
}
.warning {
  background: var(--warning-soft);
  --tone: var(--warning);
}
.danger {
  background: var(--danger-soft);
  --tone: var(--danger);
}
.icon {
  margin-top: 6px;
  color: var(--tone);
}
.words {
  flex: 1;
  min-width: 0;
  padding: 5px 0;
  overflow-wrap: anywhere;
}
</style>
