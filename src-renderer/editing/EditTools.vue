<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../ui/AppButton.vue';
import { useCommand } from '../ui/commands';
import type { EditedDocument } from './edited-document';

const props = defineProps<{ document: Omit<EditedDocument<{ name: string }>, 'change'>; isUnstored?: boolean }>();

const state = computed(() => {
  if (props.document.saveFailure.value) return 'Not saved';
  return props.document.unsaved.value ? 'Saving…' : 'Saved';
});
useCommand('undo', () => props.document.undo());
useCommand('redo', () => props.document.redo());
</script>

<template>
  <span v-if="!isUnstored" class="muted small" data-testid="save-state">{{ state }}</span>
  <AppButton
    variant="quiet"
    :icon="Undo2"
    label="Undo edit"
    :disabled="!document.canUndo.value"
    @click="document.undo"
  />
  <AppButton
    variant="quiet"
    :icon="Redo2"
    label="Redo edit"
    :disabled="!document.canRedo.value"
    @click="document.redo"
  />
</template>
