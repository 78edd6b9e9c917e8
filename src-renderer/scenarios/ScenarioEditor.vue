<script setup lang="ts">
import { CalendarPlus } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import type { CasePath } from '../../src-main/model/case';
import { caseFromDrafts } from '../../src-main/model/case/draft';
import { holdsSeries } from '../../src-main/model/case/fields';
import { describeDays } from '../../src-main/model/time';
import { validateCase } from '../../src-main/model/validation';
import { findWarnings } from '../../src-main/model/warnings';
import type { PlantDocument, ScenarioDocument } from '../editing/documents';
import { onSought, provideEditor } from '../editing/editor-context';
import EditTools from '../editing/EditTools.vue';
import FaultBar from '../editing/FaultBar.vue';
import { moneyUnit } from '../editing/money-unit';
import { type Review, useReview } from '../editing/review';
import SeriesImport from '../imports/SeriesImport.vue';
import RunControls from '../runs/RunControls.vue';
import { askForNewDay, exportCase, scenarioMenu } from '../shell/library-actions';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import { useCommand } from '../ui/commands';
import PageFrame from '../ui/PageFrame.vue';
import TabSet from '../ui/TabSet.vue';
import ClockFields from './ClockFields.vue';
import ForecastTab from './ForecastTab.vue';
import { horizonOf } from './horizon';
import InitialTab from './InitialTab.vue';
import PricesTab from './PricesTab.vue';
import { useTimeGrid } from './use-time-grid';
import WindowsTab from './WindowsTab.vue';

const props = defineProps<{ id: number; plantId: number; document: ScenarioDocument; plantDocument: PlantDocument }>();

const TABS = [
  { id: 'forecast', label: 'Forecast', keys: [] },
  { id: 'windows', label: 'Outages and must-run', keys: ['windows'] },
  { id: 'initial', label: 'Initial state', keys: ['initial', 'startCaps'] },
  { id: 'prices', label: 'Fuel and CO2', keys: ['fuelPrices', 'fuelCaps', 'co2Price', 'co2CapTonnes'] },
];
const NO_DEMAND = 'The demand is still empty. Paste the forecast into its first cell, or type it.';

const scenario = props.document.draft;
const plant = props.plantDocument.draft;
const importer = useTemplateRef('importer');
const times = useTimeGrid(scenario);
const days = computed(() => describeDays(horizonOf(scenario.value)) ?? 'no date');
const currency = computed(() => moneyUnit(plant.value));

const review = useReview([plant, scenario], (): Review => {
  const validation = validateCase(caseFromDrafts(plant.value, scenario.value));
  if (validation.ok) return { faults: [], warnings: findWarnings(validation.case) };
  if (scenario.value.demandMw.some((mw) => mw !== null)) return { faults: validation.faults, warnings: [] };
  // A new day is told once what it lacks, not in red at every period.
  const others = validation.faults.filter(({ path }) => path[1] !== 'demandMw');
  return { faults: [{ path: ['scenario', 'demandMw'], message: NO_DEMAND }, ...others], warnings: [] };
});
const faults = computed(() => review.value.faults);
const editor = provideEditor(props.document, faults);

/** The forecast has each series that no other tab claims. */
function tabOf([root, key]: CasePath): string | undefined {
  if (root !== 'scenario') return undefined;
  const claiming = TABS.find(({ keys }) => keys.some((claimed) => claimed === key));
  return claiming?.id ?? (holdsSeries(String(key)) ? 'forecast' : undefined);
}

const tab = ref('forecast');
const tabs = computed(() =>
  TABS.map(({ id, label }) => ({
    id,
    label,
    count: id === 'windows' ? scenario.value.windows?.length : undefined,
    faults: faults.value.filter(({ path }) => tabOf(path) === id).length,
  })),
);
onSought((path) => (tab.value = tabOf(path) ?? tab.value), editor);
useCommand('export-case', () => exportCase(props.id));
</script>

<template>
  <PageFrame :title="scenario.name">
    <template #subtitle>
      <RouterLink :to="`/plants/${plantId}`">{{ plant.name }}</RouterLink>
      · {{ days === scenario.name ? 'Scenario' : days }}
    </template>
    <template #actions>
      <EditTools :document />
      <AppButton :icon="CalendarPlus" @click="askForNewDay(plantId, id)">New day</AppButton>
      <ActionMenu label="More for this scenario" :items="scenarioMenu({ id, plantId, name: scenario.name })" />
    </template>

    <div class="columns">
      <div class="inputs">
        <ClockFields :document
          ><SeriesImport ref="importer" :document :scenario-id="id" :plant-id :plant :currency
        /></ClockFields>
        <TabSet v-model="tab" class="tabs" label="Parts of the scenario" :tabs>
          <template #forecast>
            <ForecastTab :document :plant :times :currency @table="importer?.paste($event)" />
          </template>
          <template #windows><WindowsTab :document :plant :times /></template>
          <template #initial><InitialTab :document :plant /></template>
          <template #prices><PricesTab :document :plant :plant-id :currency /></template>
        </TabSet>
        <FaultBar :review :plant-id all-clear="Ready to solve." />
      </div>
      <div class="runs"><RunControls :scenario-id="id" /></div>
    </div>
  </PageFrame>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1 0 0;
  grid-template: minmax(0, 1fr) / minmax(540px, 1fr) clamp(280px, 23vw, 360px);
  gap: var(--space-4);
  min-height: 480px;
}
.inputs {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}
.tabs {
  flex: 1;
}
.runs {
  position: relative;
  overflow: auto;
}
</style>
