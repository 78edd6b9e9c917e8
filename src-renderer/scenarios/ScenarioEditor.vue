<script setup lang="ts">
import { CalendarPlus } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { caseFromDrafts } from '../../src-main/model/case/draft';
import { describeDays, startOf } from '../../src-main/model/time';
import { validateCase } from '../../src-main/model/validation';
import { findWarnings } from '../../src-main/model/warnings';
import type { PlantDocument, ScenarioDocument } from '../editing/documents';
import { provideEditor } from '../editing/editor-context';
import EditTools from '../editing/EditTools.vue';
import FaultBar from '../editing/FaultBar.vue';
import { moneyUnit } from '../editing/money-unit';
import PartTabs from '../editing/PartTabs.vue';
import { type Review, useReview } from '../editing/review';
import SeriesImport from '../imports/SeriesImport.vue';
import RunControls from '../runs/RunControls.vue';
import { askForNewDay, calendarPath, exportCase, scenarioMenu } from '../shell/library-actions';
import CopiedNotice from '../standing/CopiedNotice.vue';
import DayBeforeNotices from '../standing/DayBeforeNotices.vue';
import OutdatedPlanNotice from '../standing/OutdatedPlanNotice.vue';
import { provideScenarioStanding } from '../standing/scenario-standing';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import { useCommand } from '../ui/commands';
import PageFrame from '../ui/PageFrame.vue';
import ClockFields from './ClockFields.vue';
import ForecastTab from './ForecastTab.vue';
import { horizonOf } from './horizon';
import InitialTab from './InitialTab.vue';
import PricesTab from './PricesTab.vue';
import ProductsTab from './ProductsTab.vue';
import { SCENARIO_PARTS } from './scenario-parts';
import { useTimeGrid } from './use-time-grid';
import WindowsTab from './WindowsTab.vue';

const props = defineProps<{ id: number; plantId: number; document: ScenarioDocument; plantDocument: PlantDocument }>();

const NO_DEMAND = 'The demand is still empty. Paste the forecast into its first cell, or type it.';

const scenario = props.document.draft;
const plant = props.plantDocument.draft;
const importer = useTemplateRef('importer');
const times = useTimeGrid(scenario);
const days = computed(() => describeDays(horizonOf(scenario.value)) ?? 'no date');
const currency = computed(() => moneyUnit(plant.value));

const { standing, solved, placed, conflicts } = provideScenarioStanding(props.id, props.plantId, plant, scenario);

const review = useReview([plant, solved], (): Review => {
  const validation = validateCase(caseFromDrafts(plant.value, solved.value));
  if (validation.ok) return { faults: [], warnings: [...conflicts.value, ...findWarnings(validation.case)] };
  if (scenario.value.demandMw.some((mw) => mw !== null)) return { faults: validation.faults, warnings: [] };
  // A new day is told once what it lacks, not in red at every period.
  const others = validation.faults.filter(({ path }) => path[1] !== 'demandMw');
  return { faults: [{ path: ['scenario', 'demandMw'], message: NO_DEMAND }, ...others], warnings: [] };
});
const parts = computed(() =>
  SCENARIO_PARTS.map((part) =>
    part.id === 'windows'
      ? { ...part, count: () => (scenario.value.windows?.length ?? 0) + placed.value.length }
      : part,
  ),
);
const faults = computed(() => review.value.faults);
provideEditor(props.document, faults);

useCommand('export-case', () => exportCase(props.id));
</script>

<template>
  <PageFrame :title="scenario.name">
    <template #subtitle>
      <RouterLink :to="calendarPath(plantId, startOf(scenario)?.toISODate())">{{ plant.name }}</RouterLink>
      · {{ days === scenario.name ? 'Scenario' : days }}
    </template>
    <template #actions>
      <EditTools :document />
      <AppButton :icon="CalendarPlus" @click="askForNewDay(plantId, id)">New day</AppButton>
      <ActionMenu label="More for this scenario" :items="scenarioMenu({ id, plantId, name: scenario.name })" />
    </template>

    <DayBeforeNotices v-if="standing" :standing :scenario-id="id" :plant-id />
    <div class="columns">
      <div class="inputs">
        <ClockFields :document
          ><SeriesImport ref="importer" :document :scenario-id="id" :plant-id :plant :currency
        /></ClockFields>
        <PartTabs
          class="tabs"
          :document
          :parts
          :under="['scenario']"
          label="Parts of the scenario"
          add-label="Add rule"
        >
          <template #forecast>
            <ForecastTab :document :plant :times :currency @table="importer?.paste($event)" />
          </template>
          <template #windows><WindowsTab :document :plant :times /></template>
          <template #initial><InitialTab :document :plant /></template>
          <template #prices><PricesTab :document :plant :plant-id :times :currency /></template>
          <template #reserveProducts><ProductsTab :document :plant :times :currency /></template>
        </PartTabs>
        <FaultBar :review :plant-id all-clear="Ready to solve." />
      </div>
      <div class="runs stack">
        <CopiedNotice />
        <OutdatedPlanNotice :scenario-id="id" />
        <RunControls :scenario-id="id" />
      </div>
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
