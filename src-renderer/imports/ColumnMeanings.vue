<script setup lang="ts">
import type { UnitsPreview } from '../api';
import SelectField from '../ui/SelectField.vue';
import { asOptions } from './choice-fields';
import { useTableReading } from './table-reading';

/** What each column of a unit table means, and the measure that it is read in. */
const props = defineProps<{ preview: UnitsPreview }>();

const MOST_COLUMNS = 100;
const { choices, choose } = useTableReading();

/** A column has one meaning, and a meaning one column. */
function giveMeaning(column: string, meaning: string): void {
  const isSuperseded = (entry: string) =>
    entry.replace(/^\w+=/, '') === column || (meaning !== 'ignore' && entry.startsWith(`${meaning}=`));
  giveMeasure(column, undefined);
  choose('map', [...(choices.value.map ?? []).filter((entry) => !isSuperseded(entry)), `${meaning}=${column}`]);
}

const isAbout = (column: string) => (entry: string) => entry.slice(0, entry.lastIndexOf('=')) === column;
const measureOf = (column: string) =>
  choices.value.measure
    ?.filter(isAbout(column))
    .at(-1)
    ?.slice(column.length + 1);

function giveMeasure(column: string, measure: string | undefined): void {
  const others = (choices.value.measure ?? []).filter((entry) => !isAbout(column)(entry));
  choose('measure', measure ? [...others, `${column}=${measure}`] : others);
}

function measuresOf(index: number) {
  const { options, used } = props.preview.measures[index];
  const chosen = measureOf(props.preview.columns[index]);
  return [
    { value: undefined, label: used && !chosen ? `${used} (auto)` : 'Automatic' },
    ...asOptions([...new Set([...options, ...(chosen ? [chosen] : [])])]),
  ];
}
</script>

<template>
  <h3>What each column means</h3>
  <template v-for="(column, index) in preview.columns.slice(0, MOST_COLUMNS)" :key="column">
    <div class="meaning">
      <SelectField
        :model-value="preview.meanings[index]"
        :label="column"
        :options="preview.fields"
        @update:model-value="giveMeaning(column, String($event))"
      />
    </div>
    <div v-if="preview.measures[index]?.options.length" class="measure">
      <SelectField
        :model-value="measureOf(column)"
        label="Measure"
        :aria-label="`Measure of column ${index + 1}`"
        :options="measuresOf(index)"
        @update:model-value="giveMeasure(column, $event?.toString())"
      />
    </div>
  </template>
</template>

<style scoped>
h3 {
  grid-column: 1 / -1;
  margin-top: var(--space-1);
}
.meaning {
  grid-column: 1;
  overflow-wrap: anywhere;
}
.measure {
  align-self: end;
}
</style>
