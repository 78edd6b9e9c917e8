<script setup lang="ts">
import FormField from './FormField.vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; unit?: string; hint?: string; fault?: string }>();
const text = defineModel<string>();
</script>

<template>
  <FormField v-slot="{ control }" :label :unit :hint :fault>
    <input v-model="text" autocomplete="off" v-bind="{ ...control, ...$attrs }" />
  </FormField>
</template>
