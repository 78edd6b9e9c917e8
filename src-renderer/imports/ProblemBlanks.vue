<script setup lang="ts">
import { computed, reactive } from 'vue';
import type { Blank } from '../api';
import AppButton from '../ui/AppButton.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { asOptions } from './choice-fields';

/** Fields for what a table lacks. Those left empty are asked for again if they are still needed. */
const props = defineProps<{ blanks: Blank[] }>();
const emit = defineEmits<{ filled: [entries: string[]] }>();

const MOST_SHOWN = 40;
const rows = reactive(
  props.blanks.slice(0, MOST_SHOWN).map((blank) => ({
    ...blank,
    number: undefined as number | undefined,
    text: blank.measures?.[0] ?? '',
  })),
);
const entries = computed(() =>
  rows.flatMap(({ key, measures, number, text }) => {
    if (!measures) return text.trim() ? `${key}=${text}` : [];
    return number === undefined ? [] : `${key}=${number} ${text}`;
  }),
);
const use = () => entries.value.length > 0 && emit('filled', entries.value);
</script>

<template>
  <div class="blanks" @keydown.enter.prevent.stop="use">
    <div v-for="row in rows" :key="row.key" class="blank">
      <template v-if="row.measures">
        <NumberField v-model="row.number" :label="row.label" />
        <SelectField
          v-model="row.text"
          label="Measure"
          :aria-label="`Measure: ${row.label}`"
          :options="asOptions(row.measures)"
        />
      </template>
      <TextField v-else v-model="row.text" :label="row.label" />
    </div>
    <AppButton variant="primary" :disabled="entries.length === 0" @click="use">{{
      rows.length > 1 ? 'Use these' : 'Use this'
    }}</AppButton>
  </div>
</template>

<style scoped>
.blanks {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-end;
  gap: var(--space-2) var(--space-4);
  margin-top: var(--space-2);
}
.blank {
  display: grid;
  grid-auto-flow: column;
  grid-template-columns: 150px;
  grid-auto-columns: 110px;
  align-items: end;
  gap: var(--space-1);
}
</style>
