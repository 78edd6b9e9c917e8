<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { describeSpell } from '../../src-main/model/desk/outages';
import { startOf, toStart } from '../../src-main/model/time';
import { periodSpan } from '../../src-main/model/words';
import { call } from '../api';
import { useScenarioStanding } from '../standing/scenario-standing';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import { askForOutage, editOutage } from './outage-actions';
import OutageKind from './OutageKind.vue';

const props = defineProps<{ scenario: ScenarioDraft }>();
const { id: scenarioId, plantId, placed, conflicts } = useScenarioStanding();
const start = computed(() => startOf(props.scenario));

const add = () =>
  start.value && askForOutage(plantId, { startsAt: toStart(start.value), timeZone: start.value.zoneName });
const setAside = (id: number, isSetAside: boolean) => call('outages.setAside', { scenarioId, id, isSetAside });
</script>

<template>
  <section class="outages" aria-label="Outages of the plant">
    <div class="heading">
      <h3>From the plant</h3>
      <p class="muted small">
        <template v-if="!start">A scenario without a date gets none of the plant's outages.</template>
        <template v-else-if="placed.length === 0">None. Enter here what lasts beyond this scenario.</template>
      </p>
      <AppButton v-if="start" variant="quiet" :icon="Plus" @click="add">Add plant outage</AppButton>
    </div>
    <ul v-if="placed.length > 0">
      <li v-for="{ outage, window, isSetAside } in placed" :key="outage.id" :class="{ aside: isSetAside }">
        <strong class="truncate" :title="outage.unit">{{ outage.unit }}</strong>
        <OutageKind :outage />
        <span class="words truncate small" :title="[describeSpell(outage), outage.reason].join('\n')">
          {{ [periodSpan(window.from, window.to), outage.reason, describeSpell(outage)].filter(Boolean).join(' · ') }}
        </span>
        <label class="small" title="Leave it out of this scenario alone, for a what-if">
          <input type="checkbox" :checked="isSetAside" @change="setAside(outage.id, !isSetAside)" /> Set aside
        </label>
        <AppButton
          variant="quiet"
          :icon="Pencil"
          :label="`Edit for ${outage.unit}`"
          @click="editOutage(plantId, outage)"
        />
      </li>
    </ul>
    <NoticeBar v-if="conflicts.length > 0" tone="danger">
      {{ conflicts[0].message }}
      <template v-if="conflicts.length > 1">The bar below lists {{ conflicts.length - 1 }} more.</template>
    </NoticeBar>
  </section>
</template>

<style scoped>
.outages {
  flex: none;
}
.heading,
li,
label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.heading p,
.words {
  flex: 1;
}
ul {
  max-height: 98px;
  margin: 0;
  padding: 0;
  overflow: auto;
}
li {
  border-top: 1px solid var(--border);
}
strong {
  max-width: 25%;
}
label {
  flex: none;
  gap: var(--space-1);
}
.aside :is(strong, .words) {
  color: var(--text-muted);
  text-decoration: line-through;
}
</style>
