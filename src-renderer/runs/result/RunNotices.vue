<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { describeAllUnmet, describeShortfallPrices } from '../../../src-main/model/result/unmet-words';
import type { RunRecord } from '../../api';
import RunStandingNotices from '../../standing/RunStandingNotices.vue';
import AppButton from '../../ui/AppButton.vue';
import NoticeBar from '../../ui/NoticeBar.vue';
import { hasPlan } from '../run-actions';
import { comparePath, runPath } from '../run-words';
import PinVerdict from '../what-if/PinVerdict.vue';
import { describePoint } from '../what-if/sweep';

const { run, parent } = defineProps<{ run: RunRecord; parent?: RunRecord | null }>();
const router = useRouter();

const kept = computed(() => (hasPlan(run) ? ' This is the best plan that it had found.' : ''));
const origin = computed(() => {
  const { variation } = run;
  if (variation?.kind === 'sweep') return `One step of a sweep: ${describePoint(variation, run.case)}.`;
  if (variation?.kind === 'shortfall')
    return `Planned anyway. ${describeShortfallPrices(variation.pricePerMwh, run.currency ?? undefined)}`;
  return variation?.kind === 'pins' ? 'Solved with pins.' : 'One of a comparison of methods.';
});
const tabOfOrigin = computed(() =>
  ['method', 'sweep'].includes(run.variation?.kind ?? '') ? `?tab=${run.variation?.kind}` : '',
);
</script>

<template>
  <NoticeBar v-if="run.result?.unmet" tone="danger">
    <strong>This plan does not meet all that the day asks.</strong>
    {{ describeAllUnmet(run.result.unmet, run.case.scenario) }}
  </NoticeBar>
  <NoticeBar v-if="run.state === 'failed'" tone="danger">
    <strong>The solver failed.</strong> {{ run.failure }}{{ kept }}
  </NoticeBar>
  <NoticeBar v-else-if="run.state === 'interrupted'" tone="warning">
    <strong>Stoker closed before this run had ended.</strong>{{ kept }}
  </NoticeBar>
  <NoticeBar v-if="run.result?.notice && run.result.notice !== run.failure" tone="warning">{{
    run.result.notice
  }}</NoticeBar>

  <RunStandingNotices :run />

  <p v-if="run.variation" class="muted">
    {{ origin }}
    <template v-if="parent">
      The original is <RouterLink :to="runPath(parent.id) + tabOfOrigin">{{ parent.name }}</RouterLink>.
    </template>
  </p>
  <PinVerdict
    v-if="parent && run.variation?.kind === 'pins' && (hasPlan(run) || run.status === 'infeasible')"
    :base="parent"
    :run
  >
    <AppButton @click="router.push(comparePath(parent.id, run.id))">Compare</AppButton>
  </PinVerdict>

  <NoticeBar v-if="run.note"
    ><p class="note">{{ run.note }}</p></NoticeBar
  >
</template>

<style scoped>
.note {
  white-space: pre-wrap;
}
</style>
