<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { CasePath } from '../../src-main/model/case';
import TextField from '../ui/TextField.vue';
import { numberText, readTyped } from '../ui/typed-number';
import { useDraftField } from './editor-context';
import { asCellValue } from './sheet';

const props = defineProps<{ path: CasePath; label: string; unit?: string }>();
const { value, type, attributes } = useDraftField(() => props.path);
const stored = computed(() => asCellValue(value.value) ?? undefined);

// "1," must stay as typed on the way to "1,5", so the text follows only changes that came from elsewhere.
const text = ref(numberText(stored.value));
watch(stored, (now) => {
  if (now !== readTyped(text.value)) text.value = numberText(now);
});

function onType(typed = ''): void {
  text.value = typed;
  type(readTyped(typed) ?? null);
}
</script>

<template>
  <TextField
    :model-value="text"
    :label
    :unit
    v-bind="attributes"
    inputmode="decimal"
    @update:model-value="onType"
    @blur="text = numberText(stored)"
  />
</template>
