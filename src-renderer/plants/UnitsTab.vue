<script setup lang="ts">
import { Copy, Plus } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { GJ_PER_MWH } from '../../src-main/model/basics/heat-units';
import { formatGiven, listOf } from '../../src-main/model/words';
import { call } from '../api';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { useSelectedEntry } from '../editing/selected-entry';
import { toastWithUndo } from '../editing/toast-actions';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import { HEADER_HEIGHT, ROW_HEIGHT } from '../ui/grid/grid';
import { useLoaded } from '../ui/loaded';
import { preferences } from '../ui/preferences';
import { hasCostInPanel } from './cost-columns';
import { addStartingPoint, STARTING_POINTS } from './starting-points';
import UnitDetail from './UnitDetail.vue';
import { duplicateUnits, unitSheet } from './unit-sheet';

const props = defineProps<{ plantId: number; document: PlantDocument; currency: string }>();
const emit = defineEmits<{ table: [text: string] }>();

/** The buttons above the table, and a second line of its headings. */
const TABLE_FRAME_HEIGHT = 52;

const table = useTemplateRef('table');
const plant = computed(() => props.document.draft.value);
const unitCount = computed(() => plant.value.units.length);
const { row, index, entry: unit } = useSelectedEntry('units', () => plant.value.units);

// A plant has no CO2 price of its own.
const { value: newest } = useLoaded(
  () => props.plantId,
  async (plantId) => {
    const id = (await call('scenarios.list', { plantId })).at(0)?.id;
    return id === undefined ? undefined : (await call('scenarios.get', { id })).draft;
  },
);
const co2Price = computed(() => (typeof newest.value?.co2Price === 'number' ? newest.value.co2Price : 0));
const co2Note = computed(() =>
  co2Price.value
    ? `Full load is at the plant's fuel prices, with CO2 at ${formatGiven(co2Price.value)} ${props.currency}/t as in "${newest.value?.name}".`
    : "Full load is at the plant's fuel prices, without CO2: the newest scenario gives that price.",
);

const sheet = computed(() => {
  const { units, fuels = [] } = plant.value;
  const names = (list: { name: string }[]) => list.map(({ name }) => name);
  const heatRate = { label: preferences.heatRateUnit, gjPerMwh: GJ_PER_MWH[preferences.heatRateUnit] };
  return unitSheet(props.currency, names(units), {
    units,
    fuelNames: names(fuels),
    co2Price: co2Price.value,
    heatRate,
  });
});

function duplicate(): void {
  const { first = 0, count = 0 } = table.value?.selected ?? {};
  props.document.change((plant) => duplicateUnits(plant, first, count));
  void table.value?.goTo(unitCount.value - count);
}

function startFrom(kind: keyof typeof STARTING_POINTS): void {
  let fuels: string[] = [];
  props.document.change((plant) => (fuels = addStartingPoint(plant, kind)));
  const withFuels = fuels.length > 0 ? `, and ${listOf(fuels)} to the fuels` : '';
  toastWithUndo(props.document, `Added a unit${withFuels}. The values are typical ones, in euros: put in your own.`);
  void table.value?.goTo(unitCount.value - 1);
}

const additions = [
  { label: 'Blank unit', run: () => table.value?.addRow() },
  ...(Object.keys(STARTING_POINTS) as (keyof typeof STARTING_POINTS)[]).map((kind, index) => ({
    label: kind,
    startsGroup: index === 0,
    run: () => startFrom(kind),
  })),
];
</script>

<template>
  <div
    class="units"
    :style="{ '--table-height': `${TABLE_FRAME_HEIGHT + HEADER_HEIGHT + (unitCount + 1) * ROW_HEIGHT}px` }"
  >
    <DraftSheet ref="table" v-model:row="row" :document :sheet label="Units" noun="unit" @table="emit('table', $event)">
      <template #add><ActionMenu label="Add unit" :icon="Plus" show-label :items="additions" /></template>
      <AppButton :icon="Copy" :disabled="!table?.selected.count" @click="duplicate">Duplicate</AppButton>
      <p v-if="plant.units.some(hasCostInPanel)" class="note muted small truncate" :title="co2Note">{{ co2Note }}</p>
    </DraftSheet>
    <UnitDetail v-if="unit" :document :unit-index="index" :currency />
    <EmptyState v-else title="No units yet">
      Copy your units in Excel, with or without their headings, click the first cell above and paste. Or type them in,
      one to a row: a unit needs its limits and a cost or heat curve, and the rest may stay empty. Add unit offers
      filled-in ones to start from.
    </EmptyState>
  </div>
</template>

<style scoped>
.units {
  display: grid;
  grid-template: minmax(170px, var(--table-height)) minmax(clamp(270px, 39vh, 380px), 1fr) / minmax(0, 1fr);
  gap: var(--space-3);
  height: 100%;
}
.note {
  flex: 1 1 0;
  text-align: right;
}
</style>
