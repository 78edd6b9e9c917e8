<script setup lang="ts">
import EmptyState from '../ui/EmptyState.vue';
import PageFrame from '../ui/PageFrame.vue';
</script>

<template>
  <PageFrame title="Welcome"><EmptyState title="No plant yet" /></PageFrame>
</template>
