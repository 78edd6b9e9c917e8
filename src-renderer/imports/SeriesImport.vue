<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { LIMITS } from '../../src-main/model/basics/limits';
import { sum } from '../../src-main/model/basics/sum';
import { startOf } from '../../src-main/model/time';
import { countOf, formatNumber } from '../../src-main/model/words';
import { call, type SeriesChoices as Choices } from '../api';
import type { ScenarioDocument } from '../editing/documents';
import { toastWithUndo } from '../editing/toast-actions';
import { clockOf, horizonOf } from '../scenarios/horizon';
import NoticeBar from '../ui/NoticeBar.vue';
import SelectField from '../ui/SelectField.vue';
import { applySeries, describeEffects, describeStart, otherClock, setsHorizon, targetsIn } from './apply-series';
import ImportDialog from './ImportDialog.vue';
import SeriesChart from './SeriesChart.vue';
import SeriesChoices from './SeriesChoices.vue';
import { provideTableReading } from './table-reading';
import { useTableSource } from './table-source';

const props = defineProps<{ document: ScenarioDocument; currency: string }>();

const scenario = computed(() => props.document.draft.value);
const targets = computed(() => targetsIn(scenario.value));
const targetIndex = ref(0);
const target = computed(() => targets.value[targetIndex.value] ?? targets.value[0]);
const movesScenario = ref(true);
watch(targetIndex, () => (movesScenario.value = setsHorizon(target.value)));

const source = useTableSource();
defineExpose({ paste: source.paste });
watch(source.open, () => ([targetIndex.value, movesScenario.value] = [0, true]));

const { preview } = provideTableReading(
  source.file,
  (file, choices: Choices) => {
    const { timeZone, periodMinutes, demandMw, ...clock } = horizonOf(scenario.value);
    const day = startOf({ ...clock, timeZone })?.toISODate();
    const horizon = {
      day,
      periodMinutes: Math.min(Math.ceil(periodMinutes), LIMITS.longestPeriodMinutes),
      periods: demandMw.length,
    };
    return call('imports.series', {
      ...file,
      kind: target.value.kind,
      choices: { ...choices, timeZone: choices.timeZone ?? timeZone },
      horizon,
    });
  },
  () => target.value.kind,
);

const series = computed(() => preview.value?.series);
const clock = computed(() => series.value && otherClock(scenario.value, series.value, preview.value?.used.timeZone));
const effects = computed(() => (series.value ? describeEffects(scenario.value, target.value, series.value) : []));
const unit = computed(() => (target.value.kind === 'prices' ? `${props.currency}/MWh` : 'MW'));
const summary = computed(() => {
  const { values = [], periodMinutes = 0 } = series.value ?? {};
  const total = sum(values);
  const whole =
    target.value.kind === 'prices'
      ? `${formatNumber(total / values.length, 2)} on average`
      : `${formatNumber((total * periodMinutes) / 60, 2)} MWh in all`;
  const range = [Math.min(...values), Math.max(...values)].map((value) => formatNumber(value, 2)).join(' to ');
  return `${countOf(values.length, 'period')} of ${periodMinutes} minutes · ${range} ${unit.value} · ${whole}`;
});

function accept(): void {
  if (!series.value) return;
  const { column = 'Renewable', where = [] } = preview.value?.used ?? {};
  const name = (where.at(-1)?.replace(/^.*?=/, '') ?? column).slice(0, LIMITS.nameLength / 2);
  const imported = {
    target: target.value,
    series: series.value,
    name,
    clock: movesScenario.value ? clock.value : undefined,
  };
  props.document.change((next) => applySeries(next, imported));
  toastWithUndo(
    props.document,
    `${imported.target.label}: imported ${countOf(imported.series.values.length, 'period')}.`,
  );
}
</script>

<template>
  <ImportDialog
    title="Import a time series"
    advice="Demand, prices or renewables, from CSV, text or Excel, as they were published. You will see how the table was read before anything changes."
    :source
    @accept="accept"
  >
    <template #choices>
      <SelectField
        v-model="targetIndex"
        label="Import as"
        :options="targets.map(({ label }, value) => ({ value, label }))"
      />
      <SeriesChoices :preview :kind="target.kind" />
    </template>
    <template v-if="series" #default>
      <h3 role="status">{{ summary }}</h3>
      <SeriesChart :series :before="preview?.beforeResampling" :clock="clock ?? clockOf(scenario)" :unit />
      <NoticeBar v-if="clock || effects.length > 0" tone="warning">
        <p v-if="effects.length > 0">{{ effects.join(' ') }}</p>
        <label v-if="clock" class="row">
          <input v-model="movesScenario" type="checkbox" />
          Move the scenario to the file's date: {{ describeStart(clock, series) }}
        </label>
      </NoticeBar>
    </template>
  </ImportDialog>
</template>
