<script setup lang="ts">
import { Gauge } from '@lucide/vue';
import { computed } from 'vue';
import { dateOf } from '../../src-main/model/desk/days';
import { describeKind, describeSpell, type Outage } from '../../src-main/model/desk/outages';
import { UNMET_MARKS } from '../../src-main/model/result/unmet-words';
import { formatMw } from '../../src-main/model/words';
import type { CalendarDay } from '../api';
import '../scenarios/window-timeline.css';
import { daysOf, figureOn, pathOf } from './day-words';
import StateBadge from './StateBadge.vue';

const MOST_OUTAGES_SHOWN = 2;

const props = defineProps<{ day: CalendarDay; isToday: boolean }>();

const date = computed(() => dateOf(props.day.day));
const lead = computed(() => props.day.entries.at(0));
const note = computed(() => {
  const { day, entries } = props.day;
  const days = lead.value?.day === day ? daysOf(lead.value) : 1;
  if (lead.value?.run?.unmet) return { text: UNMET_MARKS[lead.value.run.unmet], isWarning: true };
  if (lead.value?.hasOpenWindows) return { text: 'Window goes on?', isWarning: true };
  if (lead.value?.hasCopiedSeries) return { text: 'Copied forecast', isWarning: true };
  const revision = lead.value?.run?.revision;
  const parts = [
    revision && `Revision ${revision.number}`,
    days > 1 && `For ${days} days`,
    entries.length > 1 && `${entries.length} scenarios`,
  ];
  return { text: parts.filter(Boolean).join(' · '), isWarning: false };
});
const shown = computed(() => {
  const { outages } = props.day;
  return outages.length > MOST_OUTAGES_SHOWN ? outages.slice(0, MOST_OUTAGES_SHOWN - 1) : outages;
});

const shortText = ({ unit, kind, mw }: Outage) =>
  `${unit} ${{ off: 'out', on: 'must run', derate: '≤', fixed: 'at' }[kind]} ${mw === null ? '' : formatMw(mw, 0)}`;
</script>

<template>
  <div class="head">
    <span class="date" :class="{ today: isToday }">{{ date.toFormat(date.day === 1 && !lead ? 'd LLL' : 'd') }}</span>
    <StateBadge v-if="lead" :state="lead.state" class="badge" />
  </div>
  <RouterLink
    v-if="lead"
    class="figure truncate"
    tabindex="-1"
    :to="pathOf(lead)"
    :title="`Open ${lead.name}`"
    @click.stop
  >
    {{ figureOn(day.day, lead) }}
  </RouterLink>
  <span v-else class="begin small" :class="{ next: day.followsRunId }">+ Plan this day</span>
  <div v-if="note.text || day.isReviewed" class="note small" :class="note.isWarning ? 'warning' : 'muted'">
    <span v-if="day.isReviewed" class="note" title="Reviewed"><Gauge :size="12" aria-hidden="true" /></span>
    <span class="truncate">{{ note.text || 'Reviewed' }}</span>
  </div>
  <div class="outages">
    <span
      v-for="outage in shown"
      :key="outage.id"
      class="truncate"
      :class="`window-${outage.kind}`"
      :title="`${outage.unit}: ${describeKind(outage)} ${describeSpell(outage)}\n${outage.reason}`"
    >
      {{ shortText(outage) }}
    </span>
    <span v-if="day.outages.length > shown.length" class="muted">and {{ day.outages.length - shown.length }} more</span>
  </div>
</template>

<style scoped>
.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  container-type: inline-size;
}
/* In a narrow cell the word needs the icon's room. */
@container (width < 124px) {
  .badge :deep(svg) {
    display: none;
  }
}
.note {
  display: flex;
  align-items: center;
  gap: 3px;
}
.date {
  white-space: nowrap;
}
.today {
  padding: 0 6px;
  border-radius: 10px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.figure {
  flex: none;
  align-self: flex-start;
  max-width: 100%;
  color: inherit;
  font-weight: 600;
  text-decoration: none;
}
.figure:hover {
  text-decoration: underline;
}
.begin {
  color: var(--accent);
  visibility: hidden;
}
.next,
:is(:hover, :focus-visible) > .begin {
  visibility: visible;
}
.warning {
  color: var(--warning);
}
.outages {
  display: grid;
  gap: 1px;
  margin-top: auto;
  font-size: 11px;
}
.outages > span {
  padding: 0 var(--space-1);
  border-radius: 3px;
}
</style>
