<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import { compareCommitments, compareModes } from '../../../src-main/model/compare/compare-runs';
import type { UnitSchedule } from '../../../src-main/model/plan';
import { termsOf } from '../../../src-main/model/result/profit';
import { formatNumber, listOf } from '../../../src-main/model/words';
import { call, type RunRecord, type RunSummary } from '../../api';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import { useLoaded } from '../../ui/loaded';
import { token } from '../../ui/theme';
import { axisOfValues, line, titledAxis } from '../charts/axes';
import { unlessDeleted } from '../loaded';
import OutcomeBadge from '../OutcomeBadge.vue';
import { isPending } from '../run-queue';
import { changeText, gapText, moneyText, NO_VALUE, runPath, totalText } from '../run-words';
import { timeAxis } from '../tables/time-axis';
import { sweptWords } from './sweep';

const { base, runs } = defineProps<{ base: RunRecord; runs: RunSummary[] }>();
const axis = timeAxis(base.case.scenario);

/** What an ended run found never changes, so each is read once. */
const read = new Map<number, { units?: UnitSchedule[]; cause?: string }>();
const { value: outcomes } = useLoaded(
  () => runs,
  async (group) => {
    for (const { id } of group.filter((run) => !isPending(run) && !read.has(run.id))) {
      const result = (await unlessDeleted(call('runs.get', { id })))?.result;
      read.set(id, { units: result?.units, cause: result?.causes?.[0]?.message });
    }
    return new Map(read);
  },
);

const steps = computed(() => {
  let before: UnitSchedule[] | undefined;
  return runs.map((run) => {
    const { units, cause } = outcomes.value?.get(run.id) ?? {};
    const changes = before && units && compareCommitments(before, units, run.periodCount);
    const modes = before && units ? compareModes(before, units, run.periodCount) : [];
    before = units ?? before;
    const moves = [
      ...(changes ?? []).map((span) => `${span.unit} ${span.onAfter ? 'on' : 'off'} ${axis.describe(span)}`),
      ...modes.map((span) => `${span.unit} in ${span.after} ${axis.describe(span)}`),
    ];
    return {
      run,
      value: run.variation?.kind === 'sweep' ? run.variation.value : NaN,
      isChange: moves.length > 0,
      words: cause ?? (changes ? listOf(moves, 5) || 'No change' : NO_VALUE),
    };
  });
});

/** Those of the swept run, so that the chart does not turn over as the steps come in. */
const terms = computed(() => termsOf([base.cost]));

const heading = computed(() => {
  const { variation } = runs[0];
  const words = variation?.kind === 'sweep' ? sweptWords(variation, base.case) : undefined;
  return `${words?.label} (${words?.unit})`;
});

const config = computed((): ChartConfiguration => {
  const point = ({ value, run }: (typeof steps.value)[number]) => ({
    x: value,
    y: terms.value.sign * (run.cost ?? NaN),
  });
  const changed = steps.value.filter(({ isChange }) => isChange);
  const marks = { showLine: false, pointStyle: 'rectRot', pointRadius: 7, pointHoverRadius: 8, order: -1 } as const;
  return {
    type: 'line',
    data: {
      datasets: [
        line(terms.value.title, token('--series-1'), steps.value.map(point), { pointRadius: 3 }),
        line('Commitment differs from the step before', token('--series-2'), changed.map(point), marks),
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: axisOfValues(
          heading.value,
          steps.value.map(({ value }) => value),
        ),
        y: titledAxis(base.currency ? `${terms.value.title} (${base.currency})` : terms.value.title),
      },
      plugins: {
        legend: { labels: { usePointStyle: true } },
        tooltip: {
          filter: ({ datasetIndex }) => datasetIndex === 0,
          callbacks: { label: ({ dataset, parsed }) => `${dataset.label}: ${moneyText(parsed.y, base.currency)}` },
        },
      },
    },
  };
});
</script>

<template>
  <ChartCanvas :config :height="220" :label="`${terms.title} against ${heading}`" />
  <table class="table" aria-label="Steps of the sweep">
    <thead>
      <tr>
        <th class="number" scope="col">{{ heading }}</th>
        <th class="number" scope="col">{{ terms.title }}</th>
        <th class="number" scope="col">Against this run</th>
        <th class="number" scope="col">Gap</th>
        <th scope="col">Outcome</th>
        <th class="words" scope="col">Commitment against the step before</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ run, value, isChange, words } in steps" :key="run.id">
        <td class="number">
          <RouterLink :to="runPath(run.id)">{{ formatNumber(value, 4) }}</RouterLink>
        </td>
        <td class="number">{{ totalText(run.cost, run.currency, terms) }}</td>
        <td class="number">
          {{ run.cost === null || base.cost === null ? NO_VALUE : changeText(terms.sign * (run.cost - base.cost)) }}
        </td>
        <td class="number">{{ gapText(run.gap) }}</td>
        <td><OutcomeBadge :run /></td>
        <td class="words" :class="{ muted: !isChange }">{{ words }}</td>
      </tr>
    </tbody>
  </table>
  <p class="muted small">
    Plans within the gap of each other can differ by chance. A smaller gap leaves only the changes that pay.
  </p>
</template>

<style scoped>
.table {
  white-space: nowrap;
}
.words {
  width: 50%;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
