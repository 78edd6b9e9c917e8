<script setup lang="ts">
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { burnsFuel } from '../../src-main/charts/fuel-rows';
import { describeDays } from '../../src-main/model/time';
import { METHOD_LABELS } from '../../src-main/model/result/words';
import { useRevisedDay } from '../replan/revised-run';
import RevisionVerdict from '../replan/RevisionVerdict.vue';
import WholeDayView from '../replan/WholeDayView.vue';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import TabSet from '../ui/TabSet.vue';
import FuelView from './fuel/FuelView.vue';
import LiveRun from './LiveRun.vue';
import { useRun } from './loaded';
import OutputView from './plan/OutputView.vue';
import PlanView from './plan/PlanView.vue';
import LoadFailure from './result/LoadFailure.vue';
import NoPlan from './result/NoPlan.vue';
import PlanAnyway from './result/PlanAnyway.vue';
import RunActions from './result/RunActions.vue';
import RunNotices from './result/RunNotices.vue';
import RunVerdict from './result/RunVerdict.vue';
import ShortfallPanel from './result/ShortfallPanel.vue';
import TracePanel from './result/TracePanel.vue';
import { isPending } from './run-queue';
import { momentText } from './run-words';
import MethodsPanel from './what-if/MethodsPanel.vue';
import SweepPanel from './what-if/SweepPanel.vue';

const TABS = [
  { id: 'day', label: 'Whole day' },
  { id: 'plan', label: 'Plan' },
  { id: 'output', label: 'MW table' },
  { id: 'fuel', label: 'Fuel' },
  { id: 'method', label: 'Compare methods' },
  { id: 'sweep', label: 'Sweep' },
] as const;

const props = defineProps<{ runId: number }>();
const [route, router] = [useRoute(), useRouter()];

const { run, error } = useRun(() => props.runId);
const { run: loadedParent } = useRun(() => run.value?.parentId);
const parent = computed(() => (loadedParent.value?.id === run.value?.parentId ? loadedParent.value : undefined));

const whole = useRevisedDay(run);
const tabs = computed(() => {
  const isShown = { day: !!whole.value, sweep: !whole.value, fuel: !!run.value && burnsFuel(run.value.case) };
  // Without a date, the times of the rest begin again at 00:00.
  const from = run.value?.day ? ' from' : ', with times counted from';
  const rest = whole.value ? `${from} ${whole.value.revised.moment}` : '';
  return TABS.filter(({ id }) => isShown[id as keyof typeof isShown] ?? true).map(({ id, label }) => ({
    id,
    label: id === 'plan' ? label + rest : label,
  }));
});
const tab = computed({
  get: () => tabs.value.find(({ id }) => id === route.query.tab)?.id ?? tabs.value[0].id,
  set: (id) => void router.replace({ query: id === tabs.value[0].id ? {} : { tab: id } }),
});

const subtitle = computed(() => {
  if (!run.value) return '';
  const { plantName, method, createdAt } = run.value;
  const parts = [
    plantName,
    describeDays(run.value.past?.ownScenario ?? run.value.case.scenario),
    METHOD_LABELS[method],
    `run ${momentText(createdAt)}`,
  ];
  return parts.filter(Boolean).join(' · ');
});

/** The notice of a pinned run tells its causes, beside the run that it came of. */
const isForbiddenPin = computed(
  () => parent.value && run.value?.variation?.kind === 'pins' && run.value.status === 'infeasible',
);
</script>

<template>
  <!-- A bare id would clash with the numbers that Vue gives as keys to the other branches. -->
  <PageFrame v-if="run && !error" :key="`run-${run.id}`" :title="run.name">
    <template #subtitle>{{ subtitle }}</template>
    <template #actions><RunActions :run /></template>

    <PanelCard v-if="isPending(run)" title="The search so far">
      <LiveRun :run />
    </PanelCard>
    <template v-else-if="run.result?.units && run.cost !== null">
      <RevisionVerdict v-if="whole" :run :revised="whole.revised" />
      <RunVerdict v-else :run :cost="run.cost" />
      <RunNotices :run :parent />
      <TabSet v-model="tab" class="whole" label="Views of the run" :tabs>
        <template #day><WholeDayView v-if="whole" :revised="whole.revised" :result="whole.result" /></template>
        <template #plan><PlanView :run :result="run.result" :parent /></template>
        <template #output><OutputView v-bind="whole ?? { inputs: run.case, result: run.result }" /></template>
        <template #fuel><FuelView v-bind="whole ?? { inputs: run.case, result: run.result }" /></template>
        <template #method><MethodsPanel :run /></template>
        <template #sweep><SweepPanel :run /></template>
      </TabSet>
    </template>
    <template v-else>
      <RunNotices :run :parent />
      <NoPlan v-if="!isForbiddenPin" :run />
      <ShortfallPanel v-if="run.result?.shortfall" :scenario="run.case.scenario" :shortfall="run.result.shortfall" />
      <PlanAnyway
        v-if="run.status === 'infeasible' && run.result?.canPlanAnyway !== false && run.variation?.kind !== 'shortfall'"
        :run
      />
      <TracePanel :run />
    </template>
  </PageFrame>
  <PageFrame v-else-if="error || run === null" title="Run"><LoadFailure :error /></PageFrame>
</template>

<style scoped>
.whole {
  flex: none;
  margin-top: calc(-1 * var(--space-2));
}
</style>
