<script setup lang="ts">
import { ArrowDown, ArrowUp, History } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { countOf } from '../../src-main/model/words';
import { METHOD_LABELS } from '../../src-main/model/result/words';
import { call, type RunSummary } from '../api';
import HistoryExportMenu from '../exports/HistoryExportMenu.vue';
import ApprovedMark from '../runs/ApprovedMark.vue';
import OutcomeBadge from '../runs/OutcomeBadge.vue';
import { gapText, momentText, NO_VALUE, orderedCostText, runPath, secondsText } from '../runs/run-words';
import type { Column } from '../runs/tables/column';
import LongTable from '../runs/tables/LongTable.vue';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import { messageOf } from '../ui/toasts';
import { useHistoryList, useSelection } from './history-list';
import { idIn, readQuery, type SortKey, toFilter } from './history-query';
import HistoryFilters from './HistoryFilters.vue';
import SelectionBar from './SelectionBar.vue';

const [route, router] = [useRoute(), useRouter()];
const table = useTemplateRef('table');

const query = ref(readQuery(route.query));
const filter = computed(() => toFilter(query.value));
const isFiltered = computed(() =>
  Object.entries(query.value).some(([key, value]) => value && key !== 'sort' && key !== 'order'),
);
watch(filter, () => {
  table.value?.scrollToTop();
  void router.replace({ query: Object.fromEntries(Object.entries(query.value).filter(([, value]) => value)) });
});

// The side bar's link leads to the whole history, also from a filtered one.
watch(
  () => route.fullPath,
  (address) => {
    if (address === '/history' && Object.values(query.value).some(Boolean)) query.value = {};
  },
);

const { rows, error, show, range } = useHistoryList(() => filter.value);
const { selected, has, add, toggle, clear } = useSelection();
onMounted(async () => {
  const id = idIn(route.query.select);
  if (id) add([await call('runs.get', { id })]);
});

let lastClicked = 0;
async function choose(index: number, { shiftKey, target }: MouseEvent): Promise<void> {
  const run = rows.value?.[index];
  if (!run || (target instanceof Element && target.closest('a'))) return;
  const before = lastClicked;
  lastClicked = index;
  if (shiftKey && !has(run)) add(await range(Math.min(before, index), Math.max(before, index)));
  else toggle(run);
}

async function chooseAllOrNone(): Promise<void> {
  if (selected.value.length > 0) clear();
  else add(await range(0, (rows.value?.length ?? 0) - 1));
}

const COLUMNS: (Column<RunSummary> & { sortBy?: SortKey })[] = [
  { id: 'tick', label: 'Select', width: 32 },
  { id: 'name', label: 'Name', sortBy: 'name' },
  { label: 'Day', width: 96, sortBy: 'day', text: (run) => run.day ?? NO_VALUE },
  { label: 'Method', width: 72, text: ({ method }) => (method === 'lr' ? 'LR' : METHOD_LABELS[method]) },
  { id: 'outcome', label: 'Outcome', width: 158 },
  {
    label: 'Cost or profit',
    width: 180,
    number: true,
    sortBy: 'cost',
    text: orderedCostText,
  },
  { label: 'Gap', width: 112, number: true, sortBy: 'gap', text: (run) => gapText(run.gap) },
  { label: 'Time', width: 70, number: true, sortBy: 'seconds', text: (run) => secondsText(run.seconds) },
  { label: 'Run on', width: 152, number: true, sortBy: 'createdAt', text: (run) => momentText(run.createdAt) },
];
const columns = computed(() =>
  COLUMNS.map((column): Column<RunSummary> => {
    const order = filter.value.ascending ? 'ascending' : 'descending';
    return column.sortBy === filter.value.sortBy ? { ...column, sorted: order } : column;
  }),
);
const sortKeyOf = ({ label }: Column<RunSummary>) => COLUMNS.find((column) => column.label === label)?.sortBy;

function sort(column: Column<RunSummary>): void {
  query.value.sort = sortKeyOf(column);
  query.value.order = column.sorted === 'ascending' ? undefined : 'ascending';
}
</script>

<template>
  <PageFrame title="History">
    <template #subtitle>
      {{ rows ? countOf(rows.length, 'run') : '' }}
      {{ filter.scenarioId ? `of ${rows?.[0]?.scenarioName ?? 'one scenario'}` : '' }}
    </template>
    <template #actions>
      <AppButton v-if="filter.scenarioId" @click="query.scenario = undefined">Show all scenarios</AppButton>
      <HistoryExportMenu :filter />
    </template>

    <NoticeBar v-if="error" tone="danger">{{ messageOf(error) }}</NoticeBar>
    <HistoryFilters v-model="query" />
    <div class="list stack">
      <EmptyState v-if="rows?.length === 0" :title="isFiltered ? 'No run matches' : 'No runs yet'" :icon="History">
        {{
          isFiltered ? 'Try fewer words or a wider filter.' : 'Open a scenario and press Solve. Every run is kept here.'
        }}
      </EmptyState>
      <template v-else-if="rows">
        <SelectionBar :selected />
        <LongTable
          ref="table"
          label="Runs"
          :rows
          :columns
          :is-marked="has"
          :row-height="42"
          fill
          @shown="show"
          @row-click="choose"
        >
          <template #heading="{ column }">
            <input
              v-if="column.id === 'tick'"
              type="checkbox"
              :aria-label="selected.length > 0 ? 'Select none' : 'Select all'"
              :checked="selected.length > 0"
              :indeterminate="selected.length > 0 && selected.length < rows.length"
              @click="chooseAllOrNone"
            />
            <button v-else-if="sortKeyOf(column)" class="sort" type="button" @click="sort(column)">
              {{ column.label }}
              <component
                :is="filter.ascending ? ArrowUp : ArrowDown"
                v-if="column.sorted"
                :size="12"
                aria-hidden="true"
              />
            </button>
            <template v-else>{{ column.label }}</template>
          </template>
          <template #tick="{ row }"
            ><input type="checkbox" :checked="has(row)" :aria-label="`Select ${row.name}`"
          /></template>
          <template #name="{ row }">
            <p class="name">
              <ApprovedMark v-if="row.approved" />
              <RouterLink class="truncate" :to="runPath(row.id)" :title="row.name">{{ row.name }}</RouterLink>
            </p>
            <p class="muted small truncate" :title="row.note">{{ row.plantName }}{{ row.note && ` · ${row.note}` }}</p>
          </template>
          <template #outcome="{ row }"><OutcomeBadge :run="row" /></template>
        </LongTable>
      </template>
    </div>
  </PageFrame>
</template>

<style scoped>
.list {
  flex: 1;
  gap: var(--space-2);
  min-height: 200px;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  user-select: none;
}
input {
  display: block;
  margin: 0;
}
.name,
.sort {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
}
.name {
  display: flex;
}
.name a {
  text-decoration: none;
}
.name a:hover {
  text-decoration: underline;
}
.sort {
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}
</style>
