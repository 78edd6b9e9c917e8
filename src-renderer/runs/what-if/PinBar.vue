<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { listOf } from '../../../src-main/model/words';
import { call, type RunRecord, type RunSummary } from '../../api';
import AppButton from '../../ui/AppButton.vue';
import NoticeBar from '../../ui/NoticeBar.vue';
import { useRun } from '../loaded';
import { isPending, stopRuns } from '../run-queue';
import { comparePath, runPath } from '../run-words';
import type { TimeAxis } from '../tables/time-axis';
import { derivedName, useDerivedRuns } from './derived-runs';
import { barredFromStandby, caseWithPins, type Pin, pinSpans, rulesAgainstPins } from './pins';
import PinVerdict from './PinVerdict.vue';

/** Solves `base` again with pins, and shows the answer. Pins that were solved before show theirs at once. */
const props = defineProps<{ base: RunRecord; axis: TimeAxis }>();
const pins = defineModel<Pin[]>({ required: true });
const router = useRouter();

const spans = computed(() => pinSpans(pins.value));
const words = computed(() =>
  listOf(
    spans.value.map((span) => `${span.unit} ${span.on ? 'on' : 'off'} ${props.axis.describe(span)}`),
    4,
  ),
);
const forbidden = computed(() => rulesAgainstPins(props.base.case, pins.value));
const barred = computed(() => barredFromStandby(props.base.case, pins.value));

const { all: earlier } = useDerivedRuns(() => props.base.id, 'pins');
const hasThesePins = ({ variation }: RunSummary) =>
  variation?.kind === 'pins' && JSON.stringify(pinSpans(variation.pins)) === JSON.stringify(spans.value);
const match = computed(() => earlier.value.find(hasThesePins));
const { run: loaded } = useRun(() => match.value?.id);
const answer = computed(() => (loaded.value?.id === match.value?.id ? loaded.value : undefined));
const isSettled = computed(() => match.value?.status === 'optimal' || match.value?.status === 'infeasible');

async function solve(): Promise<void> {
  const { base } = props;
  const variation = { kind: 'pins', pins: pins.value } as const;
  const runs = [{ name: derivedName(base, words.value), variation, case: caseWithPins(base.case, pins.value) }];
  await call('runs.derive', { parentId: base.id, runs });
}
</script>

<template>
  <div class="stack" role="group" aria-label="Pins">
    <div class="row">
      <p class="words"><strong>Pinned:</strong> {{ words }}</p>
      <AppButton @click="pins = []">Clear pins</AppButton>
      <AppButton v-if="match && isPending(match)" @click="stopRuns([match])">Stop</AppButton>
      <AppButton v-else variant="primary" :icon="Play" :disabled="forbidden.length > 0 || isSettled" @click="solve">
        Solve with pins
      </AppButton>
    </div>
    <p v-if="barred.length > 0" class="muted small">
      While pinned off, {{ listOf(barred) }} can hold no reserve from standstill.
    </p>
    <NoticeBar v-if="forbidden.length > 0" tone="danger">
      <p><strong>A rule forbids these pins.</strong></p>
      <p v-for="message in forbidden" :key="message">{{ message }}</p>
    </NoticeBar>
    <PinVerdict v-else-if="answer" :base :run="answer">
      <AppButton v-if="answer.cost !== null" @click="router.push(comparePath(base.id, answer.id))">Compare</AppButton>
      <AppButton @click="router.push(runPath(answer.id))">Open this run</AppButton>
    </PinVerdict>
  </div>
</template>

<style scoped>
/* In sight while any of the timeline is. */
.stack {
  position: sticky;
  bottom: calc(-1 * var(--space-3));
  margin-block: calc(-1 * var(--space-2));
  padding-block: var(--space-2);
  background: var(--surface);
  gap: var(--space-2);
}
.words {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
