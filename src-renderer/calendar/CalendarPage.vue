<script setup lang="ts">
import { CalendarPlus, ChevronLeft, ChevronRight, Wrench } from '@lucide/vue';
import { DateTime } from 'luxon';
import { computed, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { dateOf, timeIn } from '../../src-main/model/desk/days';
import { toStart } from '../../src-main/model/time';
import { type CalendarDay, call } from '../api';
import MissingPage from '../editing/MissingPage.vue';
import { askForOutage } from '../outages/outage-actions';
import { planNextDay } from '../runs/run-actions';
import { useLibrary } from '../shell/library';
import { askForDayOn, askForNewDay, plantMenu } from '../shell/library-actions';
import { useLoadedStanding } from '../standing/loaded-standing';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import { useLoaded } from '../ui/loaded';
import PageFrame from '../ui/PageFrame.vue';
import { pathOf } from './day-words';
import DayPanel from './DayPanel.vue';
import { weeksAround } from './month';
import MonthGrid from './MonthGrid.vue';
import ScenarioFinder from './ScenarioFinder.vue';

const props = defineProps<{ plantId: number }>();
const [route, router, library] = [useRoute(), useRouter(), useLibrary()];

const isDay = (text: unknown): text is string =>
  typeof text === 'string' && /^[1-8]\d{3}-\d\d-\d\d$/.test(text) && DateTime.fromISO(text).isValid;

const plant = computed(() => library.plants?.find(({ id }) => id === props.plantId));
const { value: focus, error } = useLoaded(
  () => props.plantId,
  async (plantId) => ({ plantId, ...(await call('calendar.focus', { plantId })) }),
);

// The address keeps the day, so that Back returns to it. Keys can come faster than the address follows.
const chosen = ref<string>();
watch(
  () => route.query.day,
  (day) => (chosen.value = isDay(day) ? day : undefined),
  { immediate: true },
);
const selected = computed(() => chosen.value ?? (focus.value?.plantId === props.plantId ? focus.value.day : undefined));

function select(day: unknown): void {
  if (!isDay(day)) return;
  chosen.value = day;
  void router.replace({ query: { day } });
}

const { value: view, error: viewError } = useLoadedStanding(
  () => selected.value && `${props.plantId} ${selected.value.slice(0, 7)}`,
  async () => {
    const { plantId } = props;
    const day = selected.value;
    if (!day) return undefined;
    const title = dateOf(day).toFormat('LLLL yyyy');
    return {
      plantId,
      title,
      month: day.slice(0, 7),
      ...(await call('calendar.days', { plantId, ...weeksAround(day) })),
    };
  },
);
const selectedDay = computed(() => view.value?.days.find(({ day }) => day === selected.value));

const turn = (months: number) => selected.value && select(dateOf(selected.value).plus({ months }).toISODate());

let isBeginning = false;
async function begin({ day, followsRunId }: CalendarDay): Promise<void> {
  if (isBeginning) return;
  isBeginning = true;
  const begun = followsRunId ? planNextDay(router, { id: followsRunId }) : askForDayOn(props.plantId, day);
  await begun.finally(() => (isBeginning = false));
}

const enter = (day: CalendarDay) => (day.entries.length > 0 ? router.push(pathOf(day.entries[0])) : begin(day));

function addOutage(day: string, timeZone: string): Promise<void> {
  return askForOutage(props.plantId, { startsAt: toStart(timeIn(day, timeZone)), timeZone });
}
</script>

<template>
  <MissingPage v-if="error || viewError" noun="plant" :error="error ?? viewError" />
  <PageFrame v-else-if="plant && focus && selected && view?.plantId === plantId" :title="plant.name">
    <template #subtitle>Calendar · {{ view.timeZone }}</template>
    <template #actions>
      <AppButton :icon="Wrench" @click="addOutage(selected, view.timeZone)">Add outage</AppButton>
      <AppButton :icon="CalendarPlus" @click="askForNewDay(plantId)">New day</AppButton>
      <ActionMenu label="More for this plant" :items="plantMenu(plant)" />
    </template>

    <div class="columns">
      <div class="calendar">
        <div class="row">
          <AppButton :icon="ChevronLeft" label="Month before" @click="turn(-1)" />
          <AppButton :icon="ChevronRight" label="Month after" @click="turn(1)" />
          <h2 aria-live="polite">{{ view.title }}</h2>
          <input
            class="control"
            type="date"
            max="8999-12-31"
            aria-label="Go to a date"
            :value="selected"
            @change="select(($event.target as HTMLInputElement).value)"
          />
          <AppButton @click="select(focus.today)">Today</AppButton>
        </div>
        <MonthGrid
          :model-value="selected"
          :days="view.days"
          :month="view.month"
          :label="view.title"
          :today="focus.today"
          @update:model-value="select"
          @enter="enter"
        />
      </div>
      <div class="beside stack">
        <DayPanel v-if="selectedDay" :day="selectedDay" :plant-id @begin="begin(selectedDay)" />
        <ScenarioFinder :plant-id />
      </div>
    </div>
  </PageFrame>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1 0 0;
  grid-template: minmax(0, 1fr) / minmax(700px, 1fr) clamp(250px, 20vw, 340px);
  gap: var(--space-3);
  min-height: 630px;
}
.calendar {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}
h2 {
  flex: 1;
}
.beside {
  position: relative;
  overflow: auto;
}
</style>
