<script setup lang="ts">
import { computed } from 'vue';
import { compareRuns } from '../../../src-main/model/compare/compare-runs';
import { termsOf } from '../../../src-main/model/result/profit';
import { listOf } from '../../../src-main/model/words';
import type { RunRecord } from '../../api';
import NoticeBar from '../../ui/NoticeBar.vue';
import CauseList from '../result/CauseList.vue';
import { isPending } from '../run-queue';
import { moneyText, outcomeOf, percentChangeText } from '../run-words';
import ProvenChange from './ProvenChange.vue';

/** What the pins of `run` cost against `base`, or which rule forbids them. */
const { base, run } = defineProps<{ base: RunRecord; run: RunRecord }>();

const comparison = computed(() => compareRuns(base, run));
const cost = computed(() => comparison.value.cost);
const movedUnits = computed(() => [...new Set(comparison.value.commitments.map(({ unit }) => unit))]);

const remodedUnits = computed(() => [...new Set(comparison.value.modes.map(({ unit }) => unit))]);
const changes = computed(() => {
  const parts = [
    ...(movedUnits.value.length > 0 ? [`the commitment of ${listOf(movedUnits.value)}`] : []),
    ...(remodedUnits.value.length > 0 ? [`the mode of ${listOf(remodedUnits.value)}`] : []),
  ];
  return parts.length > 0 ? `It changes ${parts.join(', and ')}.` : 'The commitment is the same.';
});

const headline = computed(() => {
  if (!cost.value) return '';
  const { change, fraction } = cost.value;
  if (Math.abs(change) < 0.005) return 'The override costs nothing.';
  const { noun, sign } = termsOf([cost.value.before, cost.value.after]);
  const amount = `${moneyText(Math.abs(change), run.currency)} (${percentChangeText(sign * fraction)})`;
  const isProfit = noun === 'profit';
  return change > 0
    ? `The override ${isProfit ? 'lowers the profit by' : 'costs'} ${amount}.`
    : `This plan ${isProfit ? 'earns more' : 'is cheaper'} by ${amount}, since the first was not solved to its optimum.`;
});
</script>

<template>
  <NoticeBar v-if="isPending(run)"
    >{{ outcomeOf(run).label }}…<template #actions><slot /></template
  ></NoticeBar>
  <NoticeBar v-else-if="run.status === 'infeasible'" tone="danger">
    <p><strong>A rule forbids these pins.</strong></p>
    <CauseList :run :causes="run.result?.causes ?? []" :own-windows="base.case.scenario.windows?.length ?? 0" />
  </NoticeBar>
  <NoticeBar v-else-if="cost">
    <p>
      <strong>{{ headline }}</strong>
      {{ changes }}
    </p>
    <ProvenChange :cost :currency="run.currency" />
    <template #actions><slot /></template>
  </NoticeBar>
  <NoticeBar v-else tone="warning">
    The run with these pins ended without a plan. One may still exist.
    <template #actions><slot /></template>
  </NoticeBar>
</template>
