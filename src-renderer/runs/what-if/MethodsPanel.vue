<script setup lang="ts">
import { CircleStop, Play } from '@lucide/vue';
import { computed } from 'vue';
import { termsOf } from '../../../src-main/model/result/profit';
import { METHODS } from '../../../src-main/model/options/solve-options';
import { formatNumber } from '../../../src-main/model/words';
import { METHOD_LABELS } from '../../../src-main/model/result/words';
import { call, type RunRecord } from '../../api';
import AppButton from '../../ui/AppButton.vue';
import PanelCard from '../../ui/PanelCard.vue';
import OutcomeBadge from '../OutcomeBadge.vue';
import { isPending, stopRuns, useRunQueue } from '../run-queue';
import { gapOf, gapText, runPath, secondsText, totalText } from '../run-words';
import { derivedName, useDerivedRuns } from './derived-runs';

const { run } = defineProps<{ run: RunRecord }>();
const queue = useRunQueue();
const { latestGroup } = useDerivedRuns(() => run.id, 'method');
const pending = computed(() => latestGroup.value.filter(isPending));

const hint = computed(() => {
  const { gap, timeLimitSeconds } = run.options;
  return `All three methods solve this run's inputs from scratch, one after another, to a gap of ${formatNumber(gap * 100, 8)}% and for at most ${formatNumber(timeLimitSeconds)} s each.`;
});

const rows = computed(() => {
  const figures = latestGroup.value.map((each) => {
    const live = queue.entryOf(each.id)?.progress.at(-1);
    return live && isPending(each) ? { ...live, gap: gapOf(live) } : each;
  });
  const terms = termsOf(figures.map(({ cost }) => cost));
  const inMoney = run.currency ? ` (${run.currency})` : '';
  return {
    [`Feasible ${terms.noun}${inMoney}`]: figures.map(({ cost }) => totalText(cost, null, terms)),
    [`Dual ${terms.noun}${inMoney}`]: figures.map(({ lowerBound }) => totalText(lowerBound, null, terms)),
    'Duality gap': figures.map(({ gap }) => gapText(gap)),
    Time: figures.map(({ seconds }) => secondsText(seconds)),
  };
});

async function compare(): Promise<void> {
  const runs = METHODS.map((method) => ({
    name: derivedName(run, METHOD_LABELS[method]),
    variation: { kind: 'method' } as const,
    options: { ...run.options, method },
  }));
  await call('runs.derive', { parentId: run.id, runs });
}
</script>

<template>
  <PanelCard title="Methods side by side" :hint>
    <template #actions>
      <AppButton v-if="pending.length > 0" :icon="CircleStop" @click="stopRuns(pending)">Stop</AppButton>
      <AppButton v-else variant="primary" :icon="Play" @click="compare">Run all three</AppButton>
    </template>
    <table v-if="latestGroup.length > 0" class="table" aria-label="Methods">
      <thead>
        <tr>
          <th scope="col">Compared item</th>
          <th v-for="each in latestGroup" :key="each.id" class="number" scope="col">
            <RouterLink :to="runPath(each.id)">{{ METHOD_LABELS[each.method] }}</RouterLink>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, label) in rows" :key="label">
          <th scope="row">{{ label }}</th>
          <td v-for="(text, index) in cells" :key="index" class="number">{{ text }}</td>
        </tr>
        <tr>
          <th scope="row">Outcome</th>
          <td v-for="each in latestGroup" :key="each.id" class="number"><OutcomeBadge :run="each" /></td>
        </tr>
      </tbody>
    </table>
    <p class="muted small">
      The table is laid out like Table 5 of Filik and Kurban (2010). The feasible figure is that of a checked plan, and
      the dual one a proven bound that no plan can beat. Lagrangian relaxation has only the ordinary dual, so its gap
      usually stays open.
    </p>
  </PanelCard>
</template>

<style scoped>
.table {
  table-layout: fixed;
}
tbody th {
  font-weight: 500;
}
</style>
