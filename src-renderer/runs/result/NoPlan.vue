<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { describeStatus } from '../../../src-main/model/result/words';
import { call, type RunRecord } from '../../api';
import AppButton from '../../ui/AppButton.vue';
import PanelCard from '../../ui/PanelCard.vue';
import OutcomeBadge from '../OutcomeBadge.vue';
import { moneyText, runPath } from '../run-words';
import CauseList from './CauseList.vue';
import RunWarnings from './RunWarnings.vue';

/** A run that ended without a plan: why, and what to do next. */
const { run } = defineProps<{ run: RunRecord }>();
const router = useRouter();

const words = computed(() => {
  if (run.status === 'infeasible') {
    return { title: 'No plan can meet every rule', hint: 'Each button opens a field whose change could mend it.' };
  }
  if (run.state === 'cancelled') return { title: 'The run was cancelled', hint: 'It had not begun.' };
  const ranOut = run.ending === 'time-limit' ? ' Try a longer time limit.' : '';
  const hint = run.state === 'finished' && run.result ? describeStatus(run.result) + ranOut : 'Its inputs are kept.';
  return { title: 'The run ended without a plan', hint };
});

async function solveAgain(): Promise<void> {
  const { id } = await call('runs.start', { scenarioId: run.scenarioId });
  await router.push(runPath(id));
}
</script>

<template>
  <PanelCard v-bind="words">
    <template #actions><OutcomeBadge :run /></template>
    <CauseList v-if="run.result?.causes?.length" :run :causes="run.result.causes" />
    <p v-else-if="run.lowerBound !== null">
      No plan can {{ run.lowerBound < 0 ? 'earn more' : 'cost less' }} than
      {{ moneyText(Math.abs(run.lowerBound), run.currency) }}.
    </p>
    <p v-if="run.result?.canPlanAnyway === false" class="muted">
      Leaving demand or reserve unmet would not help, so there is no planning anyway.
    </p>
    <RunWarnings :run />
    <div v-if="!run.variation" class="again row">
      <AppButton :icon="Play" @click="solveAgain">{{ run.revision ? 'Solve the whole day' : 'Solve again' }}</AppButton>
      <span v-if="run.revision" class="muted small"
        >This plans the past again too. To keep the past, press Edit replan.</span
      >
      <span v-else class="muted small">With the scenario and the plant as they are now.</span>
    </div>
  </PanelCard>
</template>

<style scoped>
.again {
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
