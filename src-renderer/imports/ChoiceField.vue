<script setup lang="ts">
import { computed } from 'vue';
import type { Answer } from '../api';
import SelectField from '../ui/SelectField.vue';
import { CHOICE_FIELDS, type ListedChoice } from './choice-fields';
import { useTableReading } from './table-reading';

/** One choice of a reading. Until the user makes it, its first entry shows what was worked out. */
const props = defineProps<{ name: ListedChoice; options?: Answer[] }>();

const { choices, preview, choose } = useTableReading();
const field = computed((): { label: string; options?: Answer[] } => CHOICE_FIELDS[props.name]);
const chosen = computed(() => choices.value[props.name]);

const entries = computed(() => {
  const listed = props.options ?? field.value.options ?? [];
  const labelOf = (value: string | number) => listed.find((option) => option.value === value)?.label ?? String(value);
  const used = chosen.value === undefined ? preview.value?.used[props.name] : undefined;
  const isUnlisted = chosen.value !== undefined && !listed.some(({ value }) => value === chosen.value);
  return [
    { value: undefined, label: used === undefined ? 'Automatic' : `${labelOf(used)} (auto)` },
    ...(isUnlisted ? [{ value: chosen.value, label: String(chosen.value) }] : []),
    ...listed,
  ];
});
</script>

<template>
  <SelectField
    :model-value="chosen"
    :label="field.label"
    :options="entries"
    :aria-invalid="preview?.problem?.choice === name || undefined"
    @update:model-value="choose(name, $event)"
  />
</template>
