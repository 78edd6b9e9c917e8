<script setup lang="ts">
import type { CasePath } from '../../src-main/model/case';
import TextField from '../ui/TextField.vue';
import { useDraftField } from './editor-context';

/** An optional text of the case: left empty, it is absent. */
const props = defineProps<{ path: CasePath; label: string }>();
const { value, type, attributes } = useDraftField(() => props.path);
</script>

<template>
  <TextField
    :model-value="String(value ?? '')"
    :label
    v-bind="attributes"
    @update:model-value="type($event || undefined)"
  />
</template>
