<script setup lang="ts">
/** Labelled figures side by side. */
defineProps<{ figures: Record<string, string> }>();
</script>

<template>
  <dl class="figures">
    <div v-for="(value, label) in figures" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-5);
  margin: 0;
}
dd {
  margin: 0;
  font-weight: 600;
}
</style>
