<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import FormField from './FormField.vue';
import { numberText, readTyped } from './typed-number';

defineOptions({ inheritAttrs: false });
const props = defineProps<{ label: string; unit?: string; hint?: string; fault?: string }>();
/** Undefined while the field is empty, or holds text that is no number. */
const value = defineModel<number>();

const text = ref(numberText(value.value));
const unreadable = computed(() => typeof readTyped(text.value) === 'string');
const shownFault = computed(() => (unreadable.value ? `"${text.value}" is not a number.` : props.fault));

function typedNumber(): number | undefined {
  const typed = readTyped(text.value);
  return typeof typed === 'number' ? typed : undefined;
}

// "1," must stay as typed on the way to "1,5", so the text follows only changes that came from elsewhere.
watch(value, (now) => {
  if (now !== typedNumber()) text.value = numberText(now);
});
watch(text, () => (value.value = typedNumber()), { flush: 'sync' });
</script>

<template>
  <FormField v-slot="{ control }" :label :unit :hint :fault="shownFault">
    <input v-model="text" inputmode="decimal" autocomplete="off" v-bind="{ ...control, ...$attrs }" />
  </FormField>
</template>
