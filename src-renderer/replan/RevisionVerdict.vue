<script setup lang="ts">
import { ShieldCheck } from '@lucide/vue';
import { computed } from 'vue';
import { describeCheck, type Revised } from '../../src-main/model/replan/changes';
import { describeGap, describeStatus } from '../../src-main/model/result/words';
import type { RunRecord } from '../api';
import FigureList from '../runs/FigureList.vue';
import OutcomeBadge from '../runs/OutcomeBadge.vue';
import RunWarnings from '../runs/result/RunWarnings.vue';
import '../runs/result/verdict.css';
import { moneyText, runPath, totalText } from '../runs/run-words';

const { run, revised } = defineProps<{ run: RunRecord; revised: Revised }>();

const figures = computed(() => ({
  [revised.eventCost < 0 ? 'Saved by the replan' : 'Cost of the event']: moneyText(
    Math.abs(revised.eventCost),
    run.currency,
  ),
  [`Revision ${revised.number - 1}`]: totalText(revised.before.cost, run.currency),
}));
</script>

<template>
  <section class="verdict" aria-label="Verdict">
    <div>
      <p class="row muted small">
        Revision {{ revised.number }}, {{ revised.after.cost < 0 ? 'profit' : 'cost' }} of the day <OutcomeBadge :run />
      </p>
      <p class="cost">{{ moneyText(Math.abs(revised.after.cost), run.currency) }}</p>
    </div>
    <div class="proof">
      <p>
        <strong>{{ revised.event }}</strong>
      </p>
      <p class="small">
        From {{ revised.moment }} on: {{ describeGap(run.result ?? {}, run.currency ?? undefined) }}
        {{ run.result?.status === 'feasible' ? describeStatus(run.result) : '' }}
      </p>
      <p class="checked small">
        <ShieldCheck :size="15" aria-hidden="true" /> {{ describeCheck(revised, !!run.unmet) }}
      </p>
    </div>
    <div>
      <FigureList :figures />
      <RouterLink v-if="run.revision" class="small" :to="runPath(run.revision.ofRunId)"
        >Open revision {{ revised.number - 1 }}</RouterLink
      >
    </div>
    <RunWarnings class="below" :run />
  </section>
</template>
