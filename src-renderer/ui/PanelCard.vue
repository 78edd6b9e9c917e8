<script setup lang="ts">
defineProps<{ title: string; hint?: string }>();
</script>

<template>
  <section class="panel stack" :aria-label="title">
    <div class="heading row">
      <div class="words">
        <h2 class="truncate">{{ title }}</h2>
        <p v-if="hint" class="muted small">{{ hint }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.panel {
  min-width: 0;
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.words {
  flex: 1 1 120px;
  min-width: 0;
}
</style>
