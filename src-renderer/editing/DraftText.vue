<script setup lang="ts">
import type { CasePath } from '../../src-main/model/case';
import TextField from '../ui/TextField.vue';
import { useDraftField } from './editor-context';

/** An optional text of the case: left empty, it is absent. */
const props = defineProps<{ path: CasePath; label: string }>();
const { field, value, fault, type } = useDraftField(() => props.path);
</script>

<template>
  <TextField
    :model-value="String(value ?? '')"
    :label
    :fault
    :data-field="field"
    @update:model-value="type($event || undefined)"
  />
</template>
