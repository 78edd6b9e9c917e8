<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { caseFromDrafts, toPlantDraft } from '../../src-main/model/case/draft';
import { STATE_KEYS } from '../../src-main/model/case/starting-state';
import { periodsBefore } from '../../src-main/model/replan/parts';
import { endOf, startOf, timeGrid, toStart } from '../../src-main/model/time';
import { withoutLookAhead } from '../../src-main/model/time/look-ahead';
import { validateCase } from '../../src-main/model/validation';
import { call, type RunRecord } from '../api';
import DraftSheet from '../editing/DraftSheet.vue';
import { onSought, provideEditor } from '../editing/editor-context';
import EditTools from '../editing/EditTools.vue';
import FaultBar from '../editing/FaultBar.vue';
import { moneyUnit } from '../editing/money-unit';
import { useReview } from '../editing/review';
import SeriesImport from '../imports/SeriesImport.vue';
import { readMoment, toMomentForm } from '../outages/moment-form';
import MomentFields from '../outages/MomentFields.vue';
import { runPath } from '../runs/run-words';
import { forecastSheet } from '../scenarios/forecast-sheet';
import { periodPriceSheet } from '../scenarios/fuel-sheets';
import InitialTab from '../scenarios/InitialTab.vue';
import { forecastSeries } from '../scenarios/scenario-parts';
import { seriesIn, seriesOf, type SeriesSpec } from '../scenarios/series';
import SeriesDialog from '../scenarios/SeriesDialog.vue';
import DifferenceList from '../standing/DifferenceList.vue';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import SelectField from '../ui/SelectField.vue';
import TabSet from '../ui/TabSet.vue';
import TextField from '../ui/TextField.vue';
import MetersSoFar from './MetersSoFar.vue';
import { useRemainingDraft } from './remaining-draft';
import TripList from './TripList.vue';

const TABS = [
  { id: 'state', label: 'State' },
  { id: 'forecast', label: 'Forecast' },
  { id: 'fuelPrices', label: 'Fuel prices' },
] as const;

const { run, like } = defineProps<{ run: RunRecord; like?: RunRecord }>();
const router = useRouter();
const importer = useTemplateRef('importer');
const from = useTemplateRef<{ $el: HTMLElement }>('from');
onMounted(() => from.value?.$el.querySelector('select')?.focus());

const { fromPeriod, meters, prepared, failure, isBusy, document } = useRemainingDraft(run, like);
const scenario = document.draft;
const plant = toPlantDraft(run.case.plant);
const currency = moneyUnit(plant);
const tabs = TABS.filter(({ id }) => id !== 'fuelPrices' || plant.fuels?.length);
const day = run.past?.ownScenario ?? run.case.scenario;
// The day's own times need no date, and without one the list finds "14" as it is typed.
const orderedTimes = timeGrid(withoutLookAhead(day));
const dayTimes = [...orderedTimes, ...timeGrid(day).slice(orderedTimes.length)];
const times = computed(() => dayTimes.slice(-scenario.value.demandMw.length));
const moments = orderedTimes.slice(periodsBefore(run)).map(({ label }, index) => ({ value: index + 1, label }));
const sheet = computed(() => {
  const isGiven = (spec: SeriesSpec) => seriesIn(scenario.value, spec) !== undefined;
  const series = [
    ...forecastSeries(scenario.value, plant).filter((spec) => isGiven(spec) || !spec.field.cannotBeginLater),
    ...seriesOf(scenario.value).filter((spec) => spec.path[1] === 'reserveProducts' && isGiven(spec)),
  ];
  return { ...forecastSheet(series, times.value, currency), growth: undefined };
});
const fuelSheet = computed(() => periodPriceSheet(plant, times.value, currency));

const review = useReview([scenario], () => {
  const validation = validateCase(caseFromDrafts(plant, scenario.value));
  return { faults: validation.ok ? [] : validation.faults, warnings: [] };
});
const editor = provideEditor(
  document,
  computed(() => review.value.faults),
);
const tab = ref<(typeof TABS)[number]['id']>('state');
onSought(
  ([, key]) => (tab.value = STATE_KEYS.includes(String(key)) ? 'state' : key === 'fuelPrices' ? key : 'forecast'),
  editor,
);

const { trips: earlierTrips = [], reason: earlierReason = '' } = like?.past ?? {};
const earlierEnd = earlierTrips.at(0)?.endsAt;
const tripped = ref(earlierTrips.map(({ unit }) => unit));
const reason = ref(earlierReason);
const isOpenEnded = ref(!earlierEnd);
const timeZone = startOf(run.case.scenario)?.zoneName;
const dayEnd = endOf(withoutLookAhead(run.case.scenario));
const end = ref(dayEnd && timeZone ? toMomentForm(earlierEnd ?? toStart(dayEnd), timeZone) : undefined);
const readEnd = computed(() =>
  end.value && timeZone && !isOpenEnded.value && tripped.value.length > 0 ? readMoment(end.value, timeZone) : undefined,
);

const isStarting = ref(false);
const canSolve = computed(() => !isBusy.value && !isStarting.value && !failure.value && !readEnd.value?.fault);

async function solve(): Promise<void> {
  isStarting.value = true;
  try {
    const { id } = await call('replans.start', {
      runId: run.id,
      fromPeriod: fromPeriod.value,
      likeRunId: like?.id,
      scenario: scenario.value,
      trips: tripped.value.map((unit) => ({ unit, endsAt: readEnd.value?.moment ?? null })),
      reason: reason.value.trim(),
    });
    await router.push(runPath(id));
  } finally {
    isStarting.value = false;
  }
}
</script>

<template>
  <PageFrame :title="`Replan ${run.scenarioName}`">
    <template #subtitle>
      {{ run.plantName }} · from <RouterLink :to="runPath(run.id)">revision {{ run.revision?.number ?? 1 }}</RouterLink
      >, which stays approved until you approve the new plan
    </template>
    <template #actions>
      <EditTools :document is-unstored />
      <AppButton variant="primary" :icon="Play" :disabled="!canSolve" @click="solve">Solve the rest</AppButton>
    </template>

    <div class="columns">
      <PanelCard class="event" title="What happened">
        <SelectField
          ref="from"
          v-model="fromPeriod"
          label="Replan from"
          :options="moments"
          hint="All before it stays as it was."
        />
        <TripList
          v-model="tripped"
          :plant="run.case.plant"
          :initial="scenario.initial"
          :units-out="prepared?.unitsOut.filter((unit) => !earlierTrips.some((trip) => trip.unit === unit)) ?? []"
        />
        <template v-if="tripped.length > 0">
          <template v-if="end && timeZone">
            <label class="row"><input v-model="isOpenEnded" type="checkbox" /> Out until further notice</label>
            <MomentFields v-if="!isOpenEnded" v-model="end" class="end" noun="End" :time-zone :fault="readEnd?.fault" />
            <p class="muted small">Solving enters this among the plant's outages, so later days know of it.</p>
          </template>
          <p v-else class="muted small">This plan has no date, so a trip lasts to its end.</p>
        </template>
        <p v-if="earlierTrips.length > 0" class="muted small">
          These trips take the place of those of the earlier try.
        </p>
        <TextField v-model="reason" label="Reason" maxlength="1000" />
      </PanelCard>

      <div class="inputs">
        <NoticeBar v-if="failure" tone="danger">
          {{ failure }}
          <template v-if="meters" #actions
            ><AppButton @click="meters = undefined">Leave the meters out</AppButton></template
          >
        </NoticeBar>
        <NoticeBar v-else-if="meters && !isBusy">
          The state, and what is left of caps and contracts, go by {{ meters.fileName }}.
          {{ prepared?.notes.join(' ') }}
          <template #actions><AppButton @click="meters = undefined">Leave the meters out</AppButton></template>
        </NoticeBar>
        <NoticeBar v-if="prepared?.taken.length">
          <strong>The scenario has been edited, and this replan takes that up.</strong>
          <DifferenceList :differences="prepared.taken" before="was" after="now" />
        </NoticeBar>
        <NoticeBar v-if="prepared?.leftOut.length" tone="warning">
          <strong>A replan cannot take up these changes, so it will be outdated.</strong> Only solving the whole day
          again does.
          <DifferenceList :differences="prepared.leftOut" before="was" after="now" />
        </NoticeBar>
        <TabSet v-if="prepared" v-model="tab" class="tabs" label="The periods that remain" :tabs>
          <template #actions>
            <SeriesDialog v-if="tab === 'forecast'" :document />
            <MetersSoFar v-if="tab === 'state'" v-model="meters" :run />
            <SeriesImport
              v-else
              ref="importer"
              :document
              :scenario-id="run.scenarioId"
              :plant-id="run.plantId"
              :plant
              :currency
              :day
            />
          </template>
          <template #state>
            <InitialTab :document :plant>
              Where each unit stands as {{ times[0].label }} begins, before any trip. Correct what has gone otherwise.
            </InitialTab>
          </template>
          <template #forecast>
            <DraftSheet :document :sheet label="Forecast" @table="importer?.paste($event)" />
          </template>
          <template #fuelPrices><DraftSheet :document :sheet="fuelSheet" label="Fuel prices by period" /></template>
        </TabSet>
        <FaultBar :review :plant-id="run.plantId" all-clear="Ready to solve." />
      </div>
    </div>
  </PageFrame>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1 0 0;
  grid-template: minmax(0, 1fr) / 320px minmax(0, 1fr);
  gap: var(--space-4);
  min-height: 480px;
}
.event {
  overflow: auto;
}
.event .end {
  grid-template-columns: 1fr 1fr;
}
.inputs {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-height: 0;
}
.tabs {
  flex: 1;
  min-height: 0;
}
.tabs :deep(.opener) {
  margin: 0 var(--space-2) 0 0;
}
</style>
