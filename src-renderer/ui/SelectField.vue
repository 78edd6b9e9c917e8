<script setup lang="ts" generic="Value">
import FormField from './FormField.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; options: readonly { value: Value; label: string }[]; hint?: string; fault?: string }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" :label :hint :fault>
    <select v-model="chosen" v-bind="{ ...control, ...$attrs }">
      <option v-for="(option, index) in options" :key="index" :value="option.value">{{ option.label }}</option>
    </select>
  </FormField>
</template>
