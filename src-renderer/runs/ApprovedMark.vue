<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
</script>

<template>
  <span class="approved" role="img" aria-label="Approved" title="The approved plan">
    <BadgeCheck :size="15" aria-hidden="true" />
  </span>
</template>

<style scoped>
.approved {
  display: inline-flex;
  flex: none;
  color: var(--success);
}
</style>
