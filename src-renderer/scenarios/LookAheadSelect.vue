<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../src-main/model/words';
import SelectField from '../ui/SelectField.vue';

const OFFERED_HOURS = [0, 6, 12, 24, 48];

defineProps<{ hint?: string }>();
const hours = defineModel<number>({ required: true });

const options = computed(() =>
  [...new Set([...OFFERED_HOURS, hours.value])]
    .sort((a, b) => a - b)
    .map((value) => ({
      value,
      label: value === 0 ? 'None' : `${formatNumber(value, 2)} h`,
    })),
);
</script>

<template>
  <SelectField
    v-model="hours"
    label="Look-ahead"
    :options
    :hint
    title="Hours after the day that are planned, but not ordered"
  />
</template>
