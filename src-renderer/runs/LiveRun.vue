<script setup lang="ts">
import { CircleStop } from '@lucide/vue';
import { computed } from 'vue';
import { termsOf } from '../../src-main/model/result/profit';
import { METHOD_LABELS } from '../../src-main/model/result/words';
import type { RunSummary } from '../api';
import AppButton from '../ui/AppButton.vue';
import ConvergenceChart from './charts/ConvergenceChart.vue';
import FigureList from './FigureList.vue';
import OutcomeBadge from './OutcomeBadge.vue';
import { stopRuns, useRunQueue } from './run-queue';
import { gapOf, gapText, secondsText, totalText } from './run-words';

const props = defineProps<{ run: RunSummary; compact?: boolean }>();
const queue = useRunQueue();
const progress = computed(() => queue.entryOf(props.run.id)?.progress ?? []);
const latest = computed(() => progress.value.at(-1));
const seconds = computed(() => latest.value?.seconds ?? 0);

const terms = computed(() => termsOf([latest.value?.cost, latest.value?.lowerBound]));
const figures = computed(() => ({
  [`Best ${terms.value.noun}`]: totalText(latest.value?.cost, props.run.currency, terms.value),
  [`Proven ${terms.value.bound}`]: totalText(latest.value?.lowerBound, props.run.currency, terms.value),
  Gap: gapText(gapOf(latest.value)),
  Time: secondsText(seconds.value),
}));
</script>

<template>
  <div class="stack" role="group" aria-label="Progress">
    <div class="row">
      <OutcomeBadge :run />
      <span class="method muted truncate">{{ METHOD_LABELS[run.method] }}</span>
      <AppButton v-if="run.state === 'queued'" @click="stopRuns([run])">Cancel</AppButton>
      <AppButton v-else :icon="CircleStop" title="Stop, and keep what has been found so far" @click="stopRuns([run])">
        Stop
      </AppButton>
    </div>
    <p v-if="run.state === 'queued'" class="muted">It begins when the runs before it have ended.</p>
    <p v-else-if="latest?.isInfeasible" role="status">
      No plan can meet every rule. Stoker is finding what is missing.
    </p>
    <template v-else>
      <FigureList :figures />
      <ConvergenceChart :progress :seconds :currency="run.currency" :height="compact ? 180 : 340" :compact />
    </template>
  </div>
</template>

<style scoped>
.method {
  flex: 1;
}
</style>
