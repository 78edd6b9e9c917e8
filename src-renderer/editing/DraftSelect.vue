<script setup lang="ts">
import type { CasePath } from '../../src-main/model/case';
import SelectField from '../ui/SelectField.vue';
import { useDraftField } from './editor-context';

/** The first option is what an absent value means. */
const props = defineProps<{ path: CasePath; label: string; options: { value: string | undefined; label: string }[] }>();
const { value, type, attributes } = useDraftField(() => props.path);
</script>

<template>
  <SelectField
    :model-value="value ?? options[0].value"
    :label
    :options
    v-bind="attributes"
    @update:model-value="type"
  />
</template>
