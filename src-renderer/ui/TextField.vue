<script setup lang="ts">
import FormField from './FormField.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; hint?: string; fault?: string }>();
const text = defineModel<string>();
</script>

<template>
  <FormField v-slot="{ control }" :label :hint :fault>
    <input v-model="text" autocomplete="off" v-bind="{ ...control, ...$attrs }" />
  </FormField>
</template>
