<script setup lang="ts">
import { computed, onScopeDispose } from 'vue';
import { isDesktop } from '../api';
import { openDocuments } from '../editing/documents';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import { flushEdits } from '../ui/pending-edits';

const failed = computed(() => openDocuments().filter(({ saveFailure }) => saveFailure.value));

// A cell that is still open hands over its text as the window goes; edits that could not be saved hold a browser
// tab back. The desktop app asks its own question before it closes.
function beforeLeaving(event: BeforeUnloadEvent): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  if (failed.value.length > 0 && !isDesktop) event.preventDefault();
}
addEventListener('beforeunload', beforeLeaving);
onScopeDispose(() => removeEventListener('beforeunload', beforeLeaving));
</script>

<template>
  <NoticeBar v-for="({ draft, saveFailure }, index) in failed" :key="index" class="failure" tone="danger">
    <strong>Your edits to "{{ draft.value.name }}" are not saved.</strong>
    {{ saveFailure.value }} They stay in this window, and Stoker keeps trying.
    <template #actions><AppButton @click="flushEdits">Try now</AppButton></template>
  </NoticeBar>
</template>

<style scoped>
.failure {
  border-radius: 0;
}
</style>
