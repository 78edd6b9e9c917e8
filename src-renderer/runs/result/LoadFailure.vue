<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import EmptyState from '../../ui/EmptyState.vue';
import { messageOf } from '../../ui/toasts';

/** Without an `error`, the run does not exist. */
defineProps<{ error?: unknown }>();
</script>

<template>
  <EmptyState :title="error ? 'The run could not be read' : 'There is no such run'" :icon="SearchX">
    {{ error ? messageOf(error) : 'It may have been deleted.' }}
    <template #actions><RouterLink to="/history">Open the history</RouterLink></template>
  </EmptyState>
</template>
