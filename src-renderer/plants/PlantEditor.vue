<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { plantFromDraft } from '../../src-main/model/case/draft';
import { validatePlant } from '../../src-main/model/validation';
import { findImplausible } from '../../src-main/model/warnings/plausibility';
import { countOf, formatMw } from '../../src-main/model/words';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import DraftText from '../editing/DraftText.vue';
import { onSought, provideEditor } from '../editing/editor-context';
import EditTools from '../editing/EditTools.vue';
import FaultBar from '../editing/FaultBar.vue';
import { moneyUnit } from '../editing/money-unit';
import { countFaults, useReview } from '../editing/review';
import UnitsImport from '../imports/UnitsImport.vue';
import { askForNewDay, plantMenu } from '../shell/library-actions';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import PageFrame from '../ui/PageFrame.vue';
import TabSet from '../ui/TabSet.vue';
import { fuelSheet } from './fuel-sheet';
import UnitsTab from './UnitsTab.vue';
import { CalendarPlus } from '@lucide/vue';

const props = defineProps<{ id: number; document: PlantDocument }>();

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
const editor = provideEditor(props.document, faults);

const importer = useTemplateRef('importer');
const currency = computed(() => moneyUnit(plant.value));
const fuels = computed(() => fuelSheet(currency.value));
const capacityMw = computed(() =>
  plant.value.units.reduce((sum, { maxMw }) => sum + (typeof maxMw === 'number' ? maxMw : 0), 0),
);

const tab = ref<'units' | 'fuels'>('units');
const tabs = computed(() => [
  { id: 'units' as const, label: 'Units', faults: countFaults(faults.value, ['plant', 'units']) },
  {
    id: 'fuels' as const,
    label: 'Fuels and currency',
    count: plant.value.fuels?.length,
    faults: countFaults(faults.value, ['plant', 'fuels']),
  },
]);
onSought(([, key]) => (tab.value = key === 'fuels' || key === 'currency' ? 'fuels' : 'units'), editor);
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

    <TabSet v-model="tab" class="tabs" label="Parts of the plant" :tabs>
      <template #units><UnitsTab :document :currency :faults @table="importer?.paste($event)" /></template>
      <template #fuels>
        <div class="fuels stack">
          <div class="fields"><DraftText :path="['plant', 'currency']" label="Currency" placeholder="as in EUR" /></div>
          <p class="muted">
            A fuel prices the heat curves of the units that burn it. A scenario can set the day's price.
          </p>
          <DraftSheet :document :sheet="fuels" label="Fuels" noun="fuel" />
        </div>
      </template>
    </TabSet>
    <FaultBar :review :plant-id="id" all-clear="No faults in this plant." />
  </PageFrame>
</template>

<style scoped>
.tabs {
  flex: 1 0 0;
  min-height: 480px;
  margin-top: calc(-1 * var(--space-2));
}
.fuels {
  max-width: 760px;
  max-height: 100%;
}
</style>
