<script setup lang="ts">
import { Pencil, Plus, Trash, Wrench } from '@lucide/vue';
import { DateTime } from 'luxon';
import { computed, ref } from 'vue';
import { describeMoment } from '../../src-main/model/desk/days';
import type { Outage } from '../../src-main/model/desk/outages';
import { toStart } from '../../src-main/model/time';
import { call } from '../api';
import MissingPage from '../editing/MissingPage.vue';
import { useLibrary } from '../shell/library';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import { useEvent, useLoaded } from '../ui/loaded';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import { askForOutage, deleteOutage, editOutage } from './outage-actions';
import OutageKind from './OutageKind.vue';

const ENDED_LISTED = 50;

const props = defineProps<{ plantId: number }>();
const library = useLibrary();
const plant = computed(() => library.plants?.find(({ id }) => id === props.plantId));
const {
  value: page,
  error,
  reload,
} = useLoaded(
  () => props.plantId,
  (plantId) => call('outages.list', { plantId }),
);
useEvent('outages.changed', reload);
useEvent('plants.changed', reload);

const endedCount = ref(ENDED_LISTED);
const groups = computed(() => {
  const all = page.value?.outages ?? [];
  const hasEnded = ({ endsAt }: Outage) => endsAt !== null && Date.parse(endsAt) <= Date.now();
  const ended = all.filter(hasEnded).reverse();
  return [
    { title: 'Now and to come', outages: all.filter((outage) => !hasEnded(outage)), unlisted: 0 },
    { title: 'Ended', outages: ended.slice(0, endedCount.value), unlisted: ended.length - endedCount.value },
  ].filter(({ outages }) => outages.length > 0);
});

async function add(): Promise<void> {
  const timeZone = page.value?.timeZone ?? 'utc';
  const hour = DateTime.now().setZone(timeZone).startOf('hour');
  if (hour.isValid) await askForOutage(props.plantId, { startsAt: toStart(hour), timeZone });
}

function momentText(moment: string, { timeZone }: Outage): string {
  return describeMoment(moment, timeZone) + (timeZone === page.value?.timeZone ? '' : ` (${timeZone})`);
}
</script>

<template>
  <MissingPage v-if="error" noun="plant" :error />
  <PageFrame v-else-if="page && plant" :title="plant.name">
    <template #subtitle>Outages, derates and must-runs · {{ page.timeZone }}</template>
    <template #actions><AppButton variant="primary" :icon="Plus" @click="add">Add outage</AppButton></template>

    <EmptyState v-if="groups.length === 0" title="No outages" :icon="Wrench">
      Enter an outage, derate or must-run once, with its dates. Every day that it touches then plans with it.
    </EmptyState>
    <PanelCard v-for="{ title, outages, unlisted } in groups" :key="title" :title>
      <table class="table" :aria-label="title">
        <thead>
          <tr>
            <th>Unit</th>
            <th>Kind</th>
            <th>From</th>
            <th>Until</th>
            <th>Reason</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="outage in outages" :key="outage.id">
            <td>{{ outage.unit }}</td>
            <td><OutageKind :outage /></td>
            <td>{{ momentText(outage.startsAt, outage) }}</td>
            <td>{{ outage.endsAt ? momentText(outage.endsAt, outage) : 'Further notice' }}</td>
            <td>{{ outage.reason }}</td>
            <td class="number">
              <AppButton variant="quiet" :icon="Pencil" label="Edit" @click="editOutage(plantId, outage)" />
              <AppButton variant="quiet" :icon="Trash" label="Delete" @click="deleteOutage(plantId, outage)" />
            </td>
          </tr>
        </tbody>
      </table>
      <div v-if="unlisted > 0">
        <AppButton variant="quiet" @click="endedCount *= 4">{{ unlisted }} older…</AppButton>
      </div>
    </PanelCard>
  </PageFrame>
</template>

<style scoped>
table {
  table-layout: fixed;
}
td {
  overflow-wrap: anywhere;
}
th:nth-child(5) {
  width: 26%;
}
th:last-child {
  width: 80px;
}
td .button {
  vertical-align: middle;
}
</style>
