<script setup lang="ts">
import { Gauge, Play } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { LIMITS } from '../../src-main/model/basics/limits';
import { caseFromDrafts, toPlantDraft } from '../../src-main/model/case/draft';
import { STATE_KEYS } from '../../src-main/model/case/starting-state';
import { valueAt } from '../../src-main/model/basics/partly';
import { endOf, startOf, timeGrid, toStart } from '../../src-main/model/time';
import { keptPeriods, withoutLookAhead } from '../../src-main/model/time/look-ahead';
import { validateCase } from '../../src-main/model/validation';
import { call, openFile, type RunRecord } from '../api';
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
import InitialTab from '../scenarios/InitialTab.vue';
import { forecastSeries } from '../scenarios/scenario-parts';
import { useTimeGrid } from '../scenarios/use-time-grid';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import SelectField from '../ui/SelectField.vue';
import TabSet from '../ui/TabSet.vue';
import TextField from '../ui/TextField.vue';
import { useRemainingDraft } from './remaining-draft';
import TripList from './TripList.vue';

const TABS = [
  { id: 'state', label: 'State' },
  { id: 'forecast', label: 'Forecast' },
] as const;
const METER_ENDINGS = ['.csv', '.tsv', '.txt', '.xlsx', '.xlsm'];

const { run, like } = defineProps<{ run: RunRecord; like?: RunRecord }>();
const router = useRouter();
const importer = useTemplateRef('importer');
const from = useTemplateRef<{ $el: HTMLElement }>('from');
onMounted(() => from.value?.$el.querySelector('select')?.focus());

const { fromPeriod, meters, prepared, failure, isBusy, document } = useRemainingDraft(run, like);
const scenario = document.draft;
const plant = toPlantDraft(run.case.plant);
const currency = moneyUnit(plant);
const times = useTimeGrid(scenario);
const moments = timeGrid(run.case.scenario)
  .slice(0, keptPeriods(run.case.scenario))
  .map(({ period, label }) => ({ value: period, label }));
const sheet = computed(() => {
  const own = forecastSeries(scenario.value, plant).filter(({ path }) => valueAt(prepared.value, path) !== undefined);
  return { ...forecastSheet(own, times.value, currency), growth: undefined };
});

const review = useReview([scenario], () => {
  const validation = validateCase(caseFromDrafts(plant, scenario.value));
  return { faults: validation.ok ? [] : validation.faults, warnings: [] };
});
const editor = provideEditor(
  document,
  computed(() => review.value.faults),
);
const tab = ref<(typeof TABS)[number]['id']>('state');
onSought(([, key]) => (tab.value = STATE_KEYS.includes(String(key)) ? 'state' : 'forecast'), editor);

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

async function importMeters(): Promise<void> {
  meters.value = (await openFile(METER_ENDINGS, LIMITS.fileBytes)) ?? meters.value;
}

async function solve(): Promise<void> {
  isStarting.value = true;
  try {
    const { id } = await call('replans.start', {
      runId: run.id,
      fromPeriod: fromPeriod.value,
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
          :units-out="prepared?.unitsOut ?? []"
        />
        <template v-if="tripped.length > 0">
          <template v-if="end && timeZone">
            <label class="row"><input v-model="isOpenEnded" type="checkbox" /> Out until further notice</label>
            <MomentFields v-if="!isOpenEnded" v-model="end" class="end" noun="End" :time-zone :fault="readEnd?.fault" />
            <p class="muted small">Solving enters this among the plant's outages, so later days know of it.</p>
          </template>
          <p v-else class="muted small">This plan has no date, so a trip lasts to its end.</p>
        </template>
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
        <TabSet v-if="prepared" v-model="tab" class="tabs" label="The periods that remain" :tabs="TABS">
          <template #actions>
            <AppButton v-if="tab === 'state'" :icon="Gauge" @click="importMeters">Import meters…</AppButton>
            <SeriesImport
              v-else
              ref="importer"
              :document
              :scenario-id="run.scenarioId"
              :plant-id="run.plantId"
              :plant
              :currency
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
}
.tabs {
  flex: 1;
}
</style>
