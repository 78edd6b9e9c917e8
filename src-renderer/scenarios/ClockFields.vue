<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { periodsInHours, setLookAhead } from '../../src-main/model/case/look-ahead';
import { isTimeZone, startOf } from '../../src-main/model/time';
import { keptPeriods, lookAheadHours, withoutLookAhead } from '../../src-main/model/time/look-ahead';
import { countOf, formatNumber } from '../../src-main/model/words';
import type { ScenarioDocument } from '../editing/documents';
import { useDraftField } from '../editing/editor-context';
import { toastWithUndo } from '../editing/toast-actions';
import AppButton from '../ui/AppButton.vue';
import FormField from '../ui/FormField.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import TextField from '../ui/TextField.vue';
import { clockOf, dayName, horizonOf, periodsToFitDays, resizeOrdered, startAt } from './horizon';
import HorizonDialog from './HorizonDialog.vue';
import LookAheadSelect from './LookAheadSelect.vue';

const props = defineProps<{ document: ScenarioDocument }>();

const ZONES = Intl.supportedValuesOf('timeZone');
const zonesId = useId();
const scenario = computed(() => props.document.draft.value);
const horizon = computed(() => horizonOf(scenario.value));
const start = computed(() => startOf(horizon.value));
const date = computed(() => start.value?.toISODate() ?? '');
const time = computed(() => start.value?.toFormat('HH:mm') ?? '00:00');
const fit = computed(() => periodsToFitDays(withoutLookAhead(horizon.value)));
const changingPeriods = ref(false);

const startField = useDraftField(() => ['scenario', 'start']);
const zoneField = useDraftField(() => ['scenario', 'timeZone']);
const lengthField = useDraftField(() => ['scenario', 'periodMinutes']);

function setStart(next: ScenarioDraft, newDate: string, newTime: string): void {
  const isNamedForItsDay = next.name === dayName(clockOf(next));
  next.start = startAt(newDate, newTime, clockOf(next));
  if (isNamedForItsDay) next.name = dayName(clockOf(next)) ?? next.name;
}

/** A date or time that is half typed reads as empty; so does a year on its way from 0002 to 2026. */
function typeStart({ target }: Event, part: 'date' | 'time'): void {
  const { value, validity } = target as HTMLInputElement;
  if (!validity.valid || (part === 'time' && !value)) return;
  const typed = { date: date.value, time: time.value, [part]: value };
  props.document.change((next) => setStart(next, typed.date, typed.time), 'start');
}

/** The day keeps its date and clock time in the new zone. */
function typeZone(zone = ''): void {
  props.document.change((next) => {
    next.start = startAt(date.value, time.value, clockOf(next)) ?? next.start;
    next.timeZone = zone || undefined;
    if (date.value && isTimeZone(zone)) next.start = startAt(date.value, time.value, { timeZone: zone });
  }, 'timeZone');
}

function chooseLookAhead(hours: number): void {
  const isCut = hours < lookAheadHours(horizon.value);
  props.document.change((next) => setLookAhead(next, periodsInHours(next, hours)));
  if (isCut) toastWithUndo(props.document, 'The hours that were cut took their forecast, windows and caps with them.');
}

const hoursIn = (periods: number) => countOf((periods * horizon.value.periodMinutes) / 60, 'hour');
</script>

<template>
  <div class="clock">
    <FormField v-slot="{ control }" label="Date">
      <input
        v-bind="{ ...control, ...startField.attributes.value }"
        type="date"
        min="1900-01-01"
        max="9999-12-31"
        :value="date"
        @input="typeStart($event, 'date')"
      />
    </FormField>
    <FormField v-slot="{ control }" label="Starts at">
      <input
        v-bind="control"
        type="time"
        data-field="clock"
        :disabled="!date"
        :value="time"
        @input="typeStart($event, 'time')"
      />
    </FormField>
    <TextField
      :model-value="scenario.timeZone"
      label="Time zone"
      placeholder="as in Europe/Berlin"
      :list="zonesId"
      v-bind="zoneField.attributes.value"
      @update:model-value="typeZone"
    />
    <FormField v-slot="{ control }" label="Periods">
      <AppButton :id="control.id" v-bind="lengthField.attributes.value" @click="changingPeriods = true">
        {{ formatNumber(scenario.demandMw.length) }} × {{ formatNumber(horizon.periodMinutes) }} min
      </AppButton>
    </FormField>
    <LookAheadSelect :model-value="lookAheadHours(horizon)" @update:model-value="chooseLookAhead" />
    <div class="more"><slot /></div>
    <datalist :id="zonesId"><option v-for="zone in ZONES" :key="zone" :value="zone" /></datalist>
  </div>
  <NoticeBar v-if="fit" tone="warning">
    {{ fit.days === 1 ? 'This day has' : `These ${fit.days} days have` }} {{ hoursIn(fit.periods) }} by the clock, but
    the periods cover {{ hoursIn(keptPeriods(scenario)) }}.
    <template #actions>
      <AppButton @click="document.change((next) => fit && resizeOrdered(next, fit.periods))">
        Use {{ fit.periods }} periods
      </AppButton>
    </template>
  </NoticeBar>
  <HorizonDialog v-if="changingPeriods" :document @close="changingPeriods = false" />
</template>

<style scoped>
.clock {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}
.clock > :nth-child(1) {
  width: 140px;
}
.clock > :nth-child(2) {
  width: 116px;
}
.clock > :nth-child(3) {
  flex: 1 1 100px;
  min-width: 0;
  max-width: 180px;
}
.clock > :nth-child(5) {
  width: 84px;
}
.more {
  align-self: end;
  margin-left: auto;
}
</style>
