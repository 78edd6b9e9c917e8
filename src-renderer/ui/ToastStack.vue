<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from './AppButton.vue';
import { askers } from './number-questions';
import NumberChoice from './NumberChoice.vue';
import { dismissToast, type Toast, toasts } from './toasts';

/** One at a time. It stays until it is answered, or its text is changed. */
const question = computed(() => [...askers].map((ask) => ask()).find(Boolean));

function act(toast: Toast): unknown {
  dismissToast(toast.id);
  return toast.action?.run();
}
</script>

<template>
  <section class="toasts" aria-label="Notifications" aria-live="polite">
    <div v-for="toast in toasts" :key="toast.id" class="toast" :class="toast.tone">
      <p :role="toast.tone === 'danger' ? 'alert' : undefined">{{ toast.message }}</p>
      <AppButton v-if="toast.action" @click="act(toast)">{{ toast.action.label }}</AppButton>
      <AppButton variant="quiet" :icon="X" label="Dismiss" @click="dismissToast(toast.id)" />
    </div>
    <NumberChoice v-if="question" :question />
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  /* Clear of an editor's bar of faults, and of a tall dialog's buttons. */
  right: var(--space-4);
  bottom: 80px;
  max-width: 420px;
  display: grid;
  justify-items: end;
  gap: var(--space-2);
  pointer-events: none;
}
.toast {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 6px 6px 6px var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  pointer-events: auto;
}
.toast p {
  max-height: 30vh;
  overflow: auto;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.toast.danger {
  border-color: var(--danger);
  background: var(--danger-soft);
}
</style>
