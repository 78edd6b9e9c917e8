<script setup lang="ts">
import { CalendarPlus, Gauge, Pencil, Plus } from '@lucide/vue';
import { useRouter } from 'vue-router';
import { describeSpell } from '../../src-main/model/desk/outages';
import { call, type CalendarDay } from '../api';
import { editOutage } from '../outages/outage-actions';
import OutageKind from '../outages/OutageKind.vue';
import { replanPath } from '../replan/replan-path';
import { hasPlan, planNextDay } from '../runs/run-actions';
import { reviewPath } from '../review/review-paths';
import { runPath, totalText } from '../runs/run-words';
import { scenarioMenu } from '../shell/library-actions';
import { mendInitialState } from '../standing/standing-actions';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import PanelCard from '../ui/PanelCard.vue';
import { daysOf, dayTitle, remarksOn } from './day-words';
import StateBadge from './StateBadge.vue';

defineProps<{ day: CalendarDay; plantId: number }>();
defineEmits<{ begin: [] }>();
const router = useRouter();

async function mend(id: number): Promise<void> {
  const { handover } = await call('standing.ofScenario', { id });
  if (handover) await mendInitialState(id, handover);
}
</script>

<template>
  <PanelCard :title="dayTitle(day.day)">
    <p v-if="day.entries.length === 0" class="muted">
      No plan.{{ day.followsRunId ? ' It will begin as the approved plan of the day before ends.' : '' }}
    </p>
    <article v-for="entry in day.entries" :key="`${entry.scenarioId} ${entry.run?.id}`">
      <div class="line">
        <RouterLink v-if="entry.scenarioId" class="grows" :to="`/scenarios/${entry.scenarioId}`">{{
          entry.name
        }}</RouterLink>
        <span v-else class="grows">{{ entry.name }} <span class="muted">(scenario deleted)</span></span>
        <ActionMenu
          v-if="entry.scenarioId"
          :label="`More for ${entry.name}`"
          :items="scenarioMenu({ id: entry.scenarioId, plantId, name: entry.name })"
        />
      </div>
      <div class="row">
        <StateBadge :state="entry.state" />
        <RouterLink v-if="entry.run" :to="runPath(entry.run.id)">{{
          totalText(entry.cost, entry.run.currency)
        }}</RouterLink>
        <span v-else class="muted">Not solved</span>
      </div>
      <p v-if="entry.run?.revision" class="small">Revision {{ entry.run.revision.number }}.</p>
      <RouterLink v-if="entry.run?.approved" class="small" :to="replanPath(entry.run.id)">Replan from now</RouterLink>
      <p v-if="daysOf(entry) > 1" class="muted small">For {{ daysOf(entry) }} days from {{ dayTitle(entry.day) }}.</p>
      <p v-if="entry.state === 'outdated' && entry.run?.approved" class="small">It is still the approved plan.</p>
      <p v-for="remark in remarksOn(entry)" :key="remark" class="remark small">{{ remark }}</p>
      <AppButton v-if="entry.scenarioId && entry.causes.includes('initial-state')" @click="mend(entry.scenarioId)">
        Take the day before's final state
      </AppButton>
      <AppButton
        v-if="entry.run && hasPlan(entry.run) && entry.day < day.day"
        :icon="CalendarPlus"
        title="A new scenario of the days that remain, in the state that this plan has reached"
        @click="planNextDay(router, entry.run, day.day)"
      >
        Plan again from this day
      </AppButton>
    </article>
    <div class="row">
      <AppButton v-if="day.entries.length === 0" variant="primary" :icon="CalendarPlus" @click="$emit('begin')">
        Plan this day
      </AppButton>
      <AppButton v-else :icon="Plus" @click="$emit('begin')">Another scenario</AppButton>
      <AppButton
        v-if="day.isReviewed || day.entries.some(({ run }) => run?.approved)"
        :icon="Gauge"
        @click="$router.push(reviewPath(plantId, day.day))"
        >Review</AppButton
      >
    </div>
    <article v-for="outage in day.outages" :key="outage.id" class="outage">
      <div class="line">
        <strong class="truncate" :title="outage.unit">{{ outage.unit }}</strong>
        <span class="grows"><OutageKind :outage /></span>
        <AppButton
          variant="quiet"
          :icon="Pencil"
          :label="`Edit for ${outage.unit}`"
          @click="editOutage(plantId, outage)"
        />
      </div>
      <p v-if="outage.reason">{{ outage.reason }}</p>
      <p class="muted small">{{ describeSpell(outage) }}</p>
    </article>
  </PanelCard>
</template>

<style scoped>
article {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  overflow-wrap: anywhere;
}
.outage {
  padding-top: var(--space-1);
  border-top: 1px solid var(--border);
}
.line {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.grows {
  flex: 1;
}
.remark {
  color: var(--warning);
}
</style>
