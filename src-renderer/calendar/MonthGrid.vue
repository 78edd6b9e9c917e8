<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { CalendarDay } from '../api';
import { describeDay } from './day-words';
import DayCell from './DayCell.vue';
import { dayAfterKey, DAYS_A_WEEK } from './month';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const props = defineProps<{ days: CalendarDay[]; month: string; label: string; today: string }>();
const selected = defineModel<string>({ required: true });
/** To open the day's plan, or to begin one. */
const emit = defineEmits<{ enter: [day: CalendarDay] }>();

const grid = useTemplateRef('grid');
const weeks = computed(() =>
  Array.from({ length: props.days.length / DAYS_A_WEEK }, (_, week) =>
    props.days.slice(week * DAYS_A_WEEK, (week + 1) * DAYS_A_WEEK),
  ),
);

// Cells are kept by their place, so the focus stays in the grid while another month loads.
watch(
  [selected, () => props.days],
  () => {
    if (!grid.value?.contains(document.activeElement)) return;
    grid.value.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  },
  { flush: 'post' },
);

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const next = dayAfterKey(selected.value, event);
  const entered = ['Enter', ' '].includes(event.key) && props.days.find(({ day }) => day === selected.value);
  if (next) selected.value = next;
  else if (entered) emit('enter', entered);
  else return;
  event.preventDefault();
}

/** The second click of a double click must not begin the day again. */
function onClick(day: CalendarDay, { detail: clicks }: MouseEvent): void {
  if (clicks > 1) return;
  selected.value = day.day;
  if (day.entries.length === 0) emit('enter', day);
}
</script>

<template>
  <div ref="grid" class="month" role="grid" :aria-label="label" @keydown="onKey">
    <div class="week weekdays small muted" role="row">
      <span v-for="weekday in WEEKDAYS" :key="weekday" class="truncate" role="columnheader">{{ weekday }}</span>
    </div>
    <div v-for="(week, row) in weeks" :key="row" class="week" role="row">
      <div
        v-for="(day, column) in week"
        :key="column"
        class="day"
        :class="{ outside: !day.day.startsWith(month) }"
        role="gridcell"
        :tabindex="day.day === selected ? 0 : -1"
        :aria-selected="day.day === selected"
        :aria-current="day.day === today ? 'date' : undefined"
        :aria-label="describeDay(day)"
        :data-day="day.day"
        @click="onClick(day, $event)"
        @dblclick="day.entries.length > 0 && day.day === selected && emit('enter', day)"
      >
        <DayCell :day :is-today="day.day === today" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.month {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 1px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--border);
  user-select: none;
}
.week {
  display: grid;
  flex: 1 0 0;
  grid-template-columns: repeat(7, minmax(0, 1fr));
  gap: 1px;
  min-height: 0;
}
.weekdays {
  flex: none;
}
.weekdays > span {
  padding: 3px 6px;
  background: var(--surface-muted);
}
.day {
  display: flex;
  flex-direction: column;
  padding: var(--space-1) 5px;
  overflow: hidden;
  background: var(--surface);
  outline-offset: -3px;
  cursor: pointer;
}
.outside {
  background: var(--page);
  color: var(--text-muted);
}
.day:hover {
  background: var(--surface-muted);
}
.day[aria-selected='true'] {
  box-shadow: inset 0 0 0 2px var(--accent);
}
</style>
