<script setup lang="ts">
import EmptyState from '../ui/EmptyState.vue';
import PageFrame from '../ui/PageFrame.vue';
import { messageOf } from '../ui/toasts';

defineProps<{ noun: string; error: unknown }>();
</script>

<template>
  <PageFrame title="Not found">
    <EmptyState :title="`This ${noun} cannot be opened`"
      >{{ messageOf(error) }} Choose another on the left, or in its plant's calendar.</EmptyState
    >
  </PageFrame>
</template>
