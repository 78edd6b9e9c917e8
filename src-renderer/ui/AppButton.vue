<script setup lang="ts">
import type { Component } from 'vue';

const { variant = 'plain' } = defineProps<{
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  icon?: Component;
  /** Names a button that shows its icon alone. */
  label?: string;
  submit?: boolean;
}>();
</script>

<template>
  <button
    :type="submit ? 'submit' : 'button'"
    class="button"
    :class="[variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" v-if="icon" :size="15" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.square {
  width: var(--control-height);
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
  color: var(--text-muted);
}
.danger {
  color: var(--danger);
}
.button:hover:enabled {
  background: var(--surface-hover);
}
.primary {
  padding: 0 14px;
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.primary:hover:enabled {
  background: var(--accent-hover);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
