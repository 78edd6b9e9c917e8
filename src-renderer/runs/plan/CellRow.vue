<script setup lang="ts">
/** A row of a period grid, whose slot holds a figure for each of the periods in sight. */
defineProps<{ periods: number[]; isTotal?: boolean }>();
</script>

<template>
  <div class="cells" :class="{ total: isTotal }" :style="{ paddingLeft: `calc(${periods[0]} * var(--cell))` }">
    <slot />
  </div>
</template>

<style scoped>
.cells {
  flex: 1;
  border-bottom: 1px solid var(--border);
  line-height: calc(var(--row) - 1px);
  text-align: right;
  font-size: var(--text-small);
  white-space: nowrap;
  display: flex;
}
.cells > :deep(div) {
  flex: none;
  width: var(--cell);
  padding-right: var(--space-1);
}
.total {
  box-shadow: 0 -1px var(--text-muted);
}
</style>
