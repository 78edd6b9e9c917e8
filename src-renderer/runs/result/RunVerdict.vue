<script setup lang="ts">
import { ShieldCheck } from '@lucide/vue';
import { computed } from 'vue';
import { termsOf } from '../../../src-main/model/result/profit';
import { describeGap, describeStatus } from '../../../src-main/model/result/words';
import type { RunRecord } from '../../api';
import FigureList from '../FigureList.vue';
import OutcomeBadge from '../OutcomeBadge.vue';
import { gapText, moneyText, secondsText, totalText } from '../run-words';
import RunWarnings from './RunWarnings.vue';
import './verdict.css';

/** The first thing read of a plan: its cost, its proof, and that it was checked. */
const { run, cost } = defineProps<{ run: RunRecord; cost: number }>();

const terms = computed(() => termsOf([cost]));
const keptCost = computed(() => run.result?.keptCost);
const shown = computed(() => keptCost.value ?? cost);
const heading = computed(() => {
  if (keptCost.value !== undefined) return `${termsOf([shown.value]).title} of the ordered periods`;
  return cost < 0 ? 'Profit' : 'Total cost';
});
const figures = computed(() => ({
  ...(keptCost.value !== undefined && { 'With look-ahead': totalText(cost, null, terms.value) }),
  [`Proven ${terms.value.bound}`]: totalText(run.lowerBound, null, terms.value),
  Gap: gapText(run.gap),
  Time: secondsText(run.seconds),
}));
</script>

<template>
  <section class="verdict" aria-label="Verdict">
    <div>
      <p class="row muted small">{{ heading }} <OutcomeBadge :run /></p>
      <p class="cost">{{ moneyText(Math.abs(shown), run.currency) }}</p>
    </div>
    <div class="proof">
      <p>
        <strong>{{ describeGap(run.result ?? {}, run.currency ?? undefined) }}</strong>
      </p>
      <p v-if="run.state === 'finished' && run.result?.status === 'feasible'" class="small">
        {{ describeStatus(run.result) }}
      </p>
      <p class="checked small">
        <ShieldCheck :size="15" aria-hidden="true" /> Checked against every {{ run.unmet ? 'other rule' : 'rule' }},
        independently of the solver.
      </p>
    </div>
    <FigureList :figures />
    <RunWarnings class="below" :run />
  </section>
</template>
