<script setup lang="ts">
import type { CasePath } from '../../src-main/model/case';
import SelectField from '../ui/SelectField.vue';
import { useDraftField } from './editor-context';

/** The first option is what an absent value means. */
const props = defineProps<{ path: CasePath; label: string; options: { value: string | undefined; label: string }[] }>();
const { field, value, fault, type } = useDraftField(() => props.path);
</script>

<template>
  <SelectField
    :model-value="value ?? options[0].value"
    :label
    :options
    :fault
    :data-field="field"
    @update:model-value="type"
  />
</template>
