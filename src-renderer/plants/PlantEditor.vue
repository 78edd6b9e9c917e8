<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { type PlantDraft, plantFromDraft } from '../../src-main/model/case/draft';
import { validatePlant } from '../../src-main/model/validation';
import { findImplausible } from '../../src-main/model/warnings/plausibility';
import { countOf, formatMw } from '../../src-main/model/words';
import type { PlantDocument } from '../editing/documents';
import { provideEditor } from '../editing/editor-context';
import EditTools from '../editing/EditTools.vue';
import FaultBar from '../editing/FaultBar.vue';
import { moneyUnit } from '../editing/money-unit';
import { listPart, type Part, underKeys } from '../editing/parts';
import PartTabs from '../editing/PartTabs.vue';
import { useReview } from '../editing/review';
import UnitsImport from '../imports/UnitsImport.vue';
import { askForNewDay, plantMenu } from '../shell/library-actions';
import StoresTab from '../stores/StoresTab.vue';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import PageFrame from '../ui/PageFrame.vue';
import CrewsTab from './CrewsTab.vue';
import FuelsTab from './FuelsTab.vue';
import UnitsTab from './UnitsTab.vue';
import { CalendarPlus } from '@lucide/vue';

const props = defineProps<{ id: number; document: PlantDocument }>();

const PLANT_PARTS: Part<PlantDraft>[] = [
  { id: 'units', label: 'Units', owns: underKeys('units') },
  {
    id: 'fuels',
    label: 'Fuels and currency',
    owns: underKeys('fuels', 'currency'),
    count: ({ fuels }) => fuels?.length,
  },
  listPart('stores', 'Stores'),
  listPart('crews', 'Start crews'),
];
const NO_UNITS = { path: ['plant', 'units'], message: 'The plant needs a unit before a day can be planned.' };

const plant = props.document.draft;
const review = useReview([plant], () => {
  if (plant.value.units.length === 0) return { faults: [], warnings: [NO_UNITS] };
  const validation = validatePlant(plantFromDraft(plant.value));
  return validation.ok
    ? { faults: [], warnings: findImplausible(validation.plant) }
    : { faults: validation.faults, warnings: [] };
});
const faults = computed(() => review.value.faults);
provideEditor(props.document, faults);

const importer = useTemplateRef('importer');
const currency = computed(() => moneyUnit(plant.value));
const capacityMw = computed(() =>
  plant.value.units.reduce((sum, { maxMw }) => sum + (typeof maxMw === 'number' ? maxMw : 0), 0),
);
</script>

<template>
  <PageFrame :title="plant.name">
    <template #subtitle>Plant · {{ countOf(plant.units.length, 'unit') }} · {{ formatMw(capacityMw, 1) }}</template>
    <template #actions>
      <EditTools :document />
      <UnitsImport ref="importer" :document />
      <AppButton :icon="CalendarPlus" @click="askForNewDay(id)">New day</AppButton>
      <ActionMenu label="More for this plant" :items="plantMenu({ id, name: plant.name })" />
    </template>

    <PartTabs
      class="tabs"
      :document
      :parts="PLANT_PARTS"
      :under="['plant']"
      label="Parts of the plant"
      add-label="Add to plant"
    >
      <template #units><UnitsTab :plant-id="id" :document :currency @table="importer?.paste($event)" /></template>
      <template #fuels><FuelsTab :document :currency /></template>
      <template #stores><StoresTab :document :currency /></template>
      <template #crews><CrewsTab :document /></template>
    </PartTabs>
    <FaultBar :review :plant-id="id" all-clear="No faults in this plant." />
  </PageFrame>
</template>

<style scoped>
.tabs {
  flex: 1 0 0;
  min-height: 480px;
  margin-top: calc(-1 * var(--space-2));
}
</style>
