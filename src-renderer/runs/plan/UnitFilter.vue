<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { formatNumber } from '../../../src-main/model/words';
import type { UnitRow } from './unit-rows';

const MOST_WITHOUT_FILTER = 14;
const KINDS = {
  'All units': () => true,
  'Units that run': ({ on }: UnitRow) => on.includes(1),
  'Units that switch': ({ on }: UnitRow) => on.includes(1) && on.includes(0),
};

/** Narrows a long list of units. A short one needs no such thing, and gets none. */
const props = defineProps<{ units: UnitRow[] }>();
const shown = defineModel<UnitRow[]>({ required: true });

const search = ref('');
const kind = ref<keyof typeof KINDS>('All units');
const found = computed(() => {
  const wanted = search.value.trim().toLowerCase();
  return props.units.filter((unit) => KINDS[kind.value](unit) && unit.name.toLowerCase().includes(wanted));
});
watch(found, (now) => (shown.value = now));
</script>

<template>
  <template v-if="units.length > MOST_WITHOUT_FILTER">
    <span v-if="shown.length < units.length" class="muted small" role="status">
      {{ formatNumber(shown.length) }} of {{ formatNumber(units.length) }}
    </span>
    <input
      v-model="search"
      class="control"
      type="search"
      size="12"
      aria-label="Find a unit"
      placeholder="Find a unit"
    />
    <select v-model="kind" class="control" aria-label="Units shown">
      <option v-for="(_, name) in KINDS" :key="name">{{ name }}</option>
    </select>
  </template>
</template>
