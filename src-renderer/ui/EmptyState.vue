<script setup lang="ts">
import type { Component } from 'vue';

/** The default slot says what to do next; `actions` holds the buttons that do it. */
defineProps<{ title: string; icon?: Component }>();
</script>

<template>
  <div class="empty">
    <component :is="icon" v-if="icon" class="muted" :size="28" :stroke-width="1.5" aria-hidden="true" />
    <h2>{{ title }}</h2>
    <p v-if="$slots.default" class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: var(--space-2);
  max-width: 460px;
  margin: auto;
  padding: var(--space-5);
  text-align: center;
}
.row {
  justify-content: center;
  margin-top: var(--space-1);
}
</style>
