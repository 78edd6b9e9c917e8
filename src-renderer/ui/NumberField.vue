<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useFieldQuestion } from './field-question';
import FormField from './FormField.vue';
import { isInDoubt } from './number-doubt';
import NumberChoice from './NumberChoice.vue';
import { decimalMark, numberText, readTyped } from './typed-number';

defineOptions({ inheritAttrs: false });
const props = defineProps<{ label: string; unit?: string; hint?: string; fault?: string }>();
/** Undefined while the field is empty, or holds text that is no number, or not yet a certain one. */
const value = defineModel<number>();

const text = ref(numberText(value.value));
/** What the field held before the typing began, by which a text such as `1.500` is judged. */
const before = ref(value.value);
const inDoubt = computed(() => isInDoubt(text.value, decimalMark.value, [before.value], props.unit));
const question = useFieldQuestion(
  () => props.label,
  () => inDoubt.value && text.value,
  (meant) => {
    show(meant);
    value.value = meant;
  },
);
const shownFault = computed(() => {
  if (inDoubt.value) return undefined;
  return typeof readTyped(text.value) === 'string' ? `"${text.value}" is not a number.` : props.fault;
});

function typedNumber(): number | undefined {
  const typed = readTyped(text.value);
  return typeof typed === 'number' && !inDoubt.value ? typed : undefined;
}

function show(now: number | undefined): void {
  before.value = now;
  text.value = numberText(now);
}

// "1," must stay as typed on the way to "1,5", so the text follows only changes that came from elsewhere.
watch(value, (now) => {
  if (now !== typedNumber()) show(now);
});
watch(text, () => (value.value = typedNumber()), { flush: 'sync' });
</script>

<template>
  <FormField v-slot="{ control }" :label :unit :hint :fault="shownFault">
    <input
      v-model="text"
      inputmode="decimal"
      autocomplete="off"
      v-bind="{ ...control, ...$attrs }"
      @blur="before = typedNumber() ?? before"
    />
    <!-- Under the field, since a dialog would put the corner of the window out of reach. -->
    <NumberChoice v-if="question" class="small" :question />
  </FormField>
</template>
