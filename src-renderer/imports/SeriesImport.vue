<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { LIMITS } from '../../src-main/model/basics/limits';
import { sum } from '../../src-main/model/basics/sum';
import type { Scenario } from '../../src-main/model/case';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { countOf, formatNumber } from '../../src-main/model/words';
import type { ScenarioDocument } from '../editing/documents';
import { toastWithUndo } from '../editing/toast-actions';
import { clockOf, horizonOf } from '../scenarios/horizon';
import { useStandingIfAny } from '../standing/scenario-standing';
import NoticeBar from '../ui/NoticeBar.vue';
import SelectField from '../ui/SelectField.vue';
import { applySeries, describeEffects, describeStart, nameAfterMove, otherClock, seriesName } from './apply-series';
import DayChoice from './DayChoice.vue';
import ImportDialog from './ImportDialog.vue';
import RememberedBar from './RememberedBar.vue';
import { placeInRest, reviseSeries } from './revise-series';
import SeriesChart from './SeriesChart.vue';
import SeriesChoices from './SeriesChoices.vue';
import { provideSeriesReading } from './series-reading';
import { setsHorizon } from './series-targets';
import { useTableSource } from './table-source';

const props = defineProps<{
  document: ScenarioDocument;
  scenarioId: number;
  plantId: number;
  plant: PlantDraft;
  currency: string;
  /** For a replan: the day of which the draft is the rest. A file is then read against it, and moves no period. */
  day?: Scenario;
}>();

const scenario = computed(() => props.document.draft.value);
const readAgainst = computed(() => {
  if (!props.day) return scenario.value;
  const { start, demandMw } = props.day;
  return { ...scenario.value, start, demandMw };
});
const standing = useStandingIfAny();
const source = useTableSource();
defineExpose({ paste: source.paste });
const { preview, targets, targetIndex, target, chooseTarget, memories, recalled, setAside, remember, forget } =
  provideSeriesReading(source, readAgainst, () => ({
    id: props.plantId,
    currency: props.currency,
    fuels: props.plant.fuels,
  }));

// A scenario that has a day keeps it unless the user says otherwise, file by file.
const movesScenario = ref(false);
watch(
  [source.file, () => setsHorizon(target.value)],
  ([, isHorizon]) => (movesScenario.value = isHorizon && !scenario.value.start),
);

const series = computed(() => preview.value?.series);
const revising = computed(
  () => props.day && series.value && placeInRest(props.day, scenario.value.demandMw.length, target.value, series.value),
);
const clock = computed(() => series.value && otherClock(readAgainst.value, series.value, preview.value?.used.timeZone));
const effects = computed(() => (series.value ? describeEffects(scenario.value, target.value, series.value) : []));
const days = computed(() => {
  if (!series.value || !clock.value) return undefined;
  const { periodMinutes, values, lookAheadPeriods } = series.value;
  const own = horizonOf(scenario.value);
  return {
    fileDay: describeStart({ ...clock.value, periodMinutes, demandMw: values, lookAheadPeriods }, own) ?? '',
    ownDay: describeStart(own, clock.value),
    newName: nameAfterMove(scenario.value, clock.value),
  };
});
const unit = computed(() => preview.value?.quantity.unit.replace(/^\//, () => `${props.currency}/`) ?? '');
const summary = computed(() => {
  const { values = [], periodMinutes = 0 } = series.value ?? {};
  const total = sum(values);
  const totalUnit = preview.value?.quantity.totalUnit;
  const whole = totalUnit
    ? `${formatNumber((total * periodMinutes) / 60, 2)} ${totalUnit} in all`
    : `${formatNumber(total / values.length, 2)} on average`;
  const range = [Math.min(...values), Math.max(...values)].map((value) => formatNumber(value, 2)).join(' to ');
  return `${countOf(values.length, 'period')} of ${periodMinutes} minutes · ${range} ${unit.value} · ${whole}`;
});

async function accept(): Promise<void> {
  if (!series.value) return;
  const imported = {
    target: target.value,
    series: series.value,
    name: (recalled.value?.target ?? seriesName(preview.value?.used ?? {})).slice(0, LIMITS.nameLength / 2),
    clock: movesScenario.value ? clock.value : undefined,
  };
  const origin = days.value?.ownDay && !imported.clock ? ` from a file for ${days.value.fileDay}` : '';
  const revised = revising.value?.values;
  let filled = '';
  props.document.change(
    (next) => void (filled = revised ? reviseSeries(next, imported, revised) : applySeries(next, imported)),
  );
  const periods = countOf((revised?.filter(Number.isFinite) ?? imported.series.values).length, 'period');
  toastWithUndo(props.document, `${filled}: imported ${periods}${revised ? '' : origin}.`);
  await remember(filled, imported.target.kind);
  await standing?.noteReplaced(imported.target.paths);
}
</script>

<template>
  <ImportDialog
    title="Import a time series"
    advice="Demand, prices, renewables, temperatures or fuel prices, from CSV, text or Excel, as they were published. You will see how the table was read before anything changes."
    :source
    :is-refused="revising && !revising.values"
    @accept="accept"
  >
    <template #choices>
      <div class="wide">
        <SelectField
          :model-value="targetIndex"
          label="Import as"
          :options="targets.map(({ label }, value) => ({ value, label }))"
          :hint="target.hint"
          @update:model-value="chooseTarget"
        />
      </div>
      <SeriesChoices :preview />
    </template>
    <template v-if="recalled" #notice>
      <RememberedBar :recalled :memories :set-aside @forget="forget" />
    </template>
    <template v-if="series" #default>
      <h3 role="status">{{ summary }}</h3>
      <SeriesChart :series :before="preview?.beforeResampling" :clock="clock ?? clockOf(readAgainst)" :unit />
      <NoticeBar v-if="revising" :tone="revising.values ? 'info' : 'danger'">{{ revising.effect }}</NoticeBar>
      <NoticeBar v-else-if="clock || effects.length > 0" tone="warning">
        <p v-if="effects.length > 0">{{ effects.join(' ') }}</p>
        <DayChoice v-if="days" v-model="movesScenario" :scenario-id v-bind="days" />
      </NoticeBar>
    </template>
  </ImportDialog>
</template>
