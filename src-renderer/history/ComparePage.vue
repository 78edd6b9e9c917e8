<script setup lang="ts">
import { ArrowLeftRight, GitCompare } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { InputDifference } from '../../src-main/model/compare/compare-runs';
import { compareDays } from '../../src-main/model/replan/compare-days';
import type { RunRecord } from '../api';
import ComparisonExportMenu from '../exports/ComparisonExportMenu.vue';
import { useRun } from '../runs/loaded';
import LoadFailure from '../runs/result/LoadFailure.vue';
import { describeSettings } from '../runs/result/settings-words';
import { comparePath } from '../runs/run-words';
import type { Column } from '../runs/tables/column';
import LongTable from '../runs/tables/LongTable.vue';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import CommitmentChanges from './CommitmentChanges.vue';
import ComparedRuns from './ComparedRuns.vue';
import { idIn } from './history-query';
import OutputChanges from './OutputChanges.vue';

const [route, router] = [useRoute(), useRouter()];
const ids = computed(() => ({ before: idIn(route.query.before), after: idIn(route.query.after) }));
const { run: before, error: beforeError } = useRun(() => ids.value.before);
const { run: after, error: afterError } = useRun(() => ids.value.after);

const pair = computed(() => {
  const [a, b] = [before.value, after.value];
  if (!a || !b || a.id !== ids.value.before || b.id !== ids.value.after) return undefined;
  return compareDays(a, b);
});

function compareSettings(a: RunRecord, b: RunRecord): InputDifference[] {
  const [was, is] = [describeSettings(a), describeSettings(b)];
  return Object.keys({ ...was, ...is })
    .filter((label) => was[label] !== is[label])
    .map((label) => ({ label, before: was[label] ?? 'not set', after: is[label] ?? 'not set' }));
}
const differences = computed(() =>
  pair.value ? [...pair.value.comparison.inputs, ...compareSettings(pair.value.before, pair.value.after)] : [],
);

const COLUMNS: Column<InputDifference>[] = [
  { label: 'Input', text: ({ label }) => label },
  { label: 'In A', text: (difference) => difference.before },
  { label: 'In B', text: (difference) => difference.after },
];
</script>

<template>
  <PageFrame title="Compare two runs">
    <template v-if="pair" #actions>
      <AppButton :icon="ArrowLeftRight" @click="router.replace(comparePath(pair.after.id, pair.before.id))"
        >Swap A and B</AppButton
      >
      <ComparisonExportMenu :before-id="pair.before.id" :after-id="pair.after.id" />
    </template>

    <template v-if="pair">
      <ComparedRuns v-bind="pair" />
      <PanelCard
        title="Inputs that differ"
        :hint="differences.length === 0 ? 'The inputs and the settings are the same.' : undefined"
      >
        <LongTable v-if="differences.length > 0" label="Differences of input" :rows="differences" :columns="COLUMNS" />
      </PanelCard>
      <CommitmentChanges v-bind="pair" />
      <OutputChanges v-if="pair.comparison.periodsCompared > 0" v-bind="pair" />
    </template>
    <EmptyState v-else-if="!ids.before || !ids.after" title="Choose two runs" :icon="GitCompare">
      Tick two runs in the history and press Compare.
      <template #actions><RouterLink to="/history">Open the history</RouterLink></template>
    </EmptyState>
    <LoadFailure
      v-else-if="beforeError || afterError || before === null || after === null"
      :error="beforeError ?? afterError"
    />
  </PageFrame>
</template>
