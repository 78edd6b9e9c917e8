<script setup lang="ts">
import { watchEffect } from 'vue';

/** A page: a fixed header with `subtitle` and `actions` slots, above a body that scrolls. */
const props = defineProps<{ title: string }>();
watchEffect(() => (document.title = `${props.title} – Stoker`));
</script>

<template>
  <div class="page">
    <header>
      <div class="words">
        <h1 class="truncate" :title>{{ title }}</h1>
        <p v-if="$slots.subtitle" class="muted small truncate"><slot name="subtitle" /></p>
      </div>
      <div class="actions"><slot name="actions" /></div>
    </header>
    <div class="body stack"><slot /></div>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  height: 100%;
}
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-4);
  height: 56px;
  padding: 0 var(--space-4);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.words {
  flex: 1;
  min-width: 0;
}
h1 {
  line-height: 1.3;
}
.actions {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.body {
  position: relative;
  flex: 1;
  min-height: 0;
  padding: var(--space-3) var(--space-4);
  overflow: auto;
}
</style>
