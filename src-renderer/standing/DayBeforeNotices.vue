<script setup lang="ts">
import { describeMoment } from '../../src-main/model/desk/days';
import { describeKind } from '../../src-main/model/desk/outages';
import { call, type ScenarioStanding } from '../api';
import { askHowItGoesOn } from '../outages/outage-actions';
import { runPath } from '../runs/run-words';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import DifferenceList from './DifferenceList.vue';
import { mendInitialState } from './standing-actions';

/** What the day before leaves open: its final state, and its windows that reached its end. */
defineProps<{ standing: ScenarioStanding; scenarioId: number; plantId: number }>();
</script>

<template>
  <NoticeBar v-if="standing.handover && !standing.handover.isOverruled" tone="warning">
    <strong>This day does not begin as the day before ends.</strong> The approved plan is
    <RouterLink :to="runPath(standing.handover.run.id)">{{ standing.handover.run.name }}</RouterLink>.
    <DifferenceList :differences="standing.handover.differences" before="here" after="by that plan" />
    <template #actions>
      <AppButton @click="mendInitialState(scenarioId, standing.handover)">Take its final state</AppButton>
      <AppButton variant="quiet" @click="call('standing.keepOwnState', { scenarioId })">Keep this state</AppButton>
    </template>
  </NoticeBar>
  <NoticeBar v-for="(window, index) in standing.openWindows" :key="index" tone="warning">
    <strong>Does the {{ describeKind(window) }} of {{ window.unit }} go on?</strong> It ran from
    {{ describeMoment(window.startsAt, window.timeZone) }} to the end of its scenario. This day does not have it.
    <template #actions>
      <AppButton @click="askHowItGoesOn(plantId, scenarioId, window)">Make it a plant outage…</AppButton>
      <AppButton @click="call('standing.settleWindow', { scenarioId, window })">It has ended</AppButton>
    </template>
  </NoticeBar>
  <NoticeBar v-if="standing.carryNotes?.length" tone="warning">
    <strong>From the day before:</strong>
    <p v-for="(note, index) in standing.carryNotes" :key="index">{{ note }}</p>
    <template #actions>
      <AppButton @click="call('standing.dismissCarryNotes', { scenarioId })">Noted</AppButton>
    </template>
  </NoticeBar>
</template>
