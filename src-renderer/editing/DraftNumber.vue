<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { CasePath } from '../../src-main/model/case';
import { useFieldQuestion } from '../ui/field-question';
import { isInDoubt } from '../ui/number-doubt';
import { useNumberQuestion } from '../ui/number-questions';
import TextField from '../ui/TextField.vue';
import { decimalMark, numberText, readTyped } from '../ui/typed-number';
import { useDraftField, useEditor } from './editor-context';
import { valuesBeside } from './neighbours';
import { asCellValue } from './sheet';

const props = defineProps<{ path: CasePath; label: string; unit?: string }>();
const { value, type, attributes } = useDraftField(() => props.path);
const stored = computed(() => asCellValue(value.value) ?? undefined);
const { read } = useEditor();
/** What the field held before the typing began. */
let before = stored.value;

// "1," must stay as typed on the way to "1,5", so the text follows only changes that came from elsewhere.
const text = ref(numberText(stored.value));
watch(stored, (now) => {
  if (now === typedValue()) return;
  before = now;
  text.value = numberText(now);
});

const question = useFieldQuestion(
  () => props.label,
  () => stored.value,
  type,
);
useNumberQuestion(() => question.value);

/** A text that may mean either of two numbers is stored as it is, until the user has said which. */
function typedValue(): number | string | undefined {
  const neighbours = typeof before === 'number' && before !== 0 ? [before] : valuesBeside(read, props.path);
  return isInDoubt(text.value, decimalMark.value, neighbours, props.unit) ? text.value.trim() : readTyped(text.value);
}

function onType(typed = ''): void {
  text.value = typed;
  type(typedValue() ?? null);
}

function onLeave(): void {
  if (typeof stored.value !== 'string') before = stored.value;
  text.value = numberText(stored.value);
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
    @blur="onLeave"
  />
</template>
