<script setup lang="ts">
import { X } from '@lucide/vue';
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import AppButton from './AppButton.vue';

const { width = 440 } = defineProps<{ title: string; description?: string; width?: number }>();
const open = defineModel<boolean>('open', { required: true });
/** `submit` follows Enter in a field, or a press of a `submit` button in the `actions` slot. */
defineEmits<{ submit: [] }>();

/** Enter on a closed list accepts the dialog, as it does in a box of text. */
function acceptFromList(event: KeyboardEvent): void {
  const accept = event.target instanceof HTMLSelectElement && event.target.form?.querySelector('[type=submit]:enabled');
  if (!(accept instanceof HTMLElement)) return;
  event.preventDefault();
  accept.click();
}
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="dialog-backdrop" />
      <DialogContent class="dialog" :style="{ width: `${width}px` }">
        <form novalidate @keydown.enter="acceptFromList" @submit.prevent="$emit('submit')">
          <div class="dialog-heading">
            <DialogTitle>{{ title }}</DialogTitle>
            <DialogDescription class="muted">{{ description }}</DialogDescription>
          </div>
          <div v-if="$slots.default" class="dialog-body stack"><slot /></div>
          <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
        </form>
        <DialogClose as-child><AppButton class="dialog-close" variant="quiet" :icon="X" label="Close" /></DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-backdrop {
  position: fixed;
  z-index: 20;
  inset: 0;
  background: var(--backdrop);
}
.dialog {
  position: fixed;
  z-index: 20;
  top: 50%;
  left: 50%;
  max-width: calc(100vw - 2 * var(--space-5));
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  outline: none;
  transform: translate(-50%, -50%);
}
.dialog > form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 2 * var(--space-5));
}
.dialog-heading {
  padding: var(--space-4) 48px var(--space-3) var(--space-4);
  overflow-wrap: anywhere;
}
.dialog-body {
  padding: var(--space-1) var(--space-4) var(--space-4);
  overflow: auto;
}
.dialog-actions {
  justify-content: flex-end;
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
