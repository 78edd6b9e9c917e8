<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { METHODS } from '../../src-main/model/options/solve-options';
import { METHOD_LABELS } from '../../src-main/model/result/words';
import { call } from '../api';
import AppButton from '../ui/AppButton.vue';
import { useLoaded } from '../ui/loaded';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { type HistoryQuery, SHOWN_KINDS } from './history-query';

const query = defineModel<HistoryQuery>({ required: true });

const { value: plants } = useLoaded(
  () => null,
  () => call('plants.list'),
);

const orAll = (label: string, options: { value: string; label: string }[]) => [{ value: undefined, label }, ...options];
const plantOptions = computed(() =>
  orAll('All plants', plants.value?.map(({ id, name }) => ({ value: String(id), label: name })) ?? []),
);
const METHOD_OPTIONS = orAll(
  'All methods',
  METHODS.map((value) => ({ value, label: METHOD_LABELS[value] })),
);
const KIND_OPTIONS = orAll('All runs', SHOWN_KINDS);
</script>

<template>
  <div class="filters" role="search">
    <TextField
      v-model="query.search"
      label="Search"
      type="search"
      maxlength="200"
      placeholder="Name, note, plant or day"
    />
    <SelectField v-model="query.plant" label="Plant" :options="plantOptions" />
    <SelectField v-model="query.method" label="Method" :options="METHOD_OPTIONS" />
    <SelectField v-model="query.show" label="Show" :options="KIND_OPTIONS" />
    <TextField v-model="query.from" label="From day" type="date" />
    <TextField v-model="query.to" label="To day" type="date" />
    <AppButton variant="quiet" :icon="X" label="Clear the filters" @click="query = {}" />
  </div>
</template>

<style scoped>
.filters {
  display: grid;
  grid-template-columns: 2fr repeat(3, 1.2fr) repeat(2, minmax(120px, 1fr)) auto;
  align-items: end;
  gap: var(--space-2);
}
</style>
