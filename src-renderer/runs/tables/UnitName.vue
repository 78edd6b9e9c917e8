<script setup lang="ts">
defineProps<{ name: string; color: string }>();
</script>

<template>
  <span class="unit" :title="name">
    <span class="swatch" :style="{ background: color }" />
    <span class="truncate">{{ name }}</span>
  </span>
</template>

<style scoped>
.unit {
  display: flex;
  align-items: center;
  gap: 6px;
  min-width: 0;
}
.swatch {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 2px;
}
</style>
