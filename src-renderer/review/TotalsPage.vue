<script setup lang="ts">
import { FileSpreadsheet, Gauge, Square, Table } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { dateOf } from '../../src-main/model/desk/days';
import { monthsOf, type ReviewedDay, type ReviewedMonth } from '../../src-main/model/review/figures';
import { countOf, formatFixed, formatMoney } from '../../src-main/model/words';
import { call } from '../api';
import MissingPage from '../editing/MissingPage.vue';
import ExportMenu, { type Export } from '../exports/ExportMenu.vue';
import type { Column } from '../runs/tables/column';
import LongTable from '../runs/tables/LongTable.vue';
import { useLibrary } from '../shell/library';
import AppButton from '../ui/AppButton.vue';
import EmptyState from '../ui/EmptyState.vue';
import { useEvent, useLoaded } from '../ui/loaded';
import NoticeBar from '../ui/NoticeBar.vue';
import PageFrame from '../ui/PageFrame.vue';
import PanelCard from '../ui/PanelCard.vue';
import { daysImports, isImporting, solveHindsight, stopReviews } from './meter-days';
import MeterImport from './MeterImport.vue';
import { reviewPath } from './review-paths';

const props = defineProps<{ plantId: number }>();
const library = useLibrary();

const {
  value: days,
  error,
  reload,
} = useLoaded(
  () => props.plantId,
  (plantId) => call('reviews.days', { plantId }),
);
useEvent('reviews.changed', reload);
const meters = useTemplateRef('meters');
const daysImport = computed(() => daysImports.get(props.plantId));
const solving = computed(() => days.value?.filter(({ isSolving }) => isSolving).length ?? 0);
const unsolved = computed(() => shownDays.value.filter(({ hindsightCost }) => hindsightCost === null));
const outdated = computed(() => shownDays.value.filter(({ isOutdated }) => isOutdated));
const shownDays = computed(() => (days.value ?? []).filter(({ day }) => day.slice(0, 7) === month.value));
const dayName = (day: string) => dateOf(day).toFormat('ccc d LLL');
const months = computed(() => monthsOf(days.value ?? []).reverse());
const chosen = ref<string>();
const month = computed(() => (months.value.find((row) => row.month === chosen.value) ?? months.value.at(0))?.month);
const monthName = (text: string) => dateOf(`${text}-01`).toFormat('LLLL yyyy');

type Row = ReviewedDay | ReviewedMonth;
const money = (label: string, key: `${'plan' | 'actual' | 'hindsight' | 'avoidable'}Cost`): Column<Row> => ({
  label,
  number: true,
  text: ({ [key]: amount, currency }) => (amount === null ? '–' : formatMoney(amount, currency ?? undefined, 0)),
});
const FIGURES: Column<Row>[] = [
  money('Plan', 'planCost'),
  money('Actual', 'actualCost'),
  money('Hindsight', 'hindsightCost'),
  money('Above hindsight', 'avoidableCost'),
  { label: 'Demand MWh', number: true, width: 115, text: (row) => formatFixed(row.demandMwh, 0) },
  { label: 'Delivered MWh', number: true, width: 120, text: (row) => formatFixed(row.deliveredMwh, 0) },
  { label: 'Rules broken', number: true, width: 105, text: (row) => String(row.breaks) },
];
const monthColumns: Column<ReviewedMonth>[] = [
  { id: 'month', label: 'Month', width: 130 },
  {
    label: 'Days',
    width: 100,
    text: ({ days, daysWithHindsight: solved }) => (solved < days ? `${days} (${solved} solved)` : String(days)),
  },
  ...FIGURES,
];
const dayColumns: Column<ReviewedDay>[] = [
  { id: 'day', label: 'Day', width: 130 },
  { label: 'Metered', width: 100, text: ({ isPartial }) => (isPartial ? 'In part' : 'In full') },
  ...FIGURES,
];

const exportOf = (label: string, rows: 'months' | 'days', format: 'csv' | 'xlsx'): Export => ({
  label,
  icon: format === 'csv' ? Table : FileSpreadsheet,
  save: (options) => call('reviews.export', { plantId: props.plantId, rows, format, ...options }),
});
const exports: Export[] = [
  { ...exportOf('Months (CSV)', 'months', 'csv'), command: 'export-csv' },
  exportOf('Days (CSV)', 'days', 'csv'),
  { ...exportOf('Months and days (XLSX)', 'months', 'xlsx'), command: 'export-xlsx' },
];
</script>

<template>
  <MissingPage v-if="error" noun="plant" :error />
  <PageFrame v-else-if="days" title="Reviews">
    <template #subtitle>{{ library.plants?.find(({ id }) => id === plantId)?.name }}</template>
    <template #actions>
      <MeterImport ref="meters" :plant-id />
      <ExportMenu v-if="month" :exports :choices="['csvDialect']" />
    </template>
    <NoticeBar v-if="isImporting(daysImport) || solving > 0">
      {{
        daysImport && isImporting(daysImport)
          ? `Importing day ${daysImport.done + 1} of ${daysImport.days}…`
          : `Solving ${countOf(solving, 'day')} in hindsight…`
      }}
      <template #actions><AppButton :icon="Square" @click="stopReviews(plantId)">Stop</AppButton></template>
    </NoticeBar>
    <NoticeBar v-else-if="unsolved.length > 0" tone="warning">
      Without a plan in hindsight, and so not in those totals: {{ countOf(unsolved.length, 'day') }}.
      <template #actions>
        <AppButton @click="unsolved.forEach(({ day }) => solveHindsight(plantId, day))">Solve</AppButton>
      </template>
    </NoticeBar>
    <NoticeBar v-if="outdated.length > 0" tone="warning">
      <p v-for="{ day } in outdated" :key="day">
        <RouterLink :to="reviewPath(plantId, day)">{{ dayName(day) }}</RouterLink> was reviewed against a plan that is
        no longer approved.
      </p>
    </NoticeBar>
    <NoticeBar v-if="daysImport?.refusals.length" tone="warning">
      <p v-for="{ day, message } in daysImport.refusals" :key="day">
        <RouterLink :to="reviewPath(plantId, day)">{{ dayName(day) }}</RouterLink> was not imported. {{ message }}
      </p>
      <template #actions><AppButton @click="daysImport.refusals = []">Dismiss</AppButton></template>
    </NoticeBar>
    <template v-if="month">
      <PanelCard title="Totals by month" hint="Of the days whose meters have been imported.">
        <LongTable
          label="Totals by month"
          :columns="monthColumns"
          :rows="months"
          :most-rows="6"
          :is-marked="(row) => row.month === month"
          @row-click="chosen = months[$event].month"
        >
          <template #month="{ row }">
            <a href="#" @click.prevent="chosen = row.month">{{ monthName(row.month) }}</a>
          </template>
        </LongTable>
      </PanelCard>
      <PanelCard :title="monthName(month)">
        <LongTable label="Reviewed days" :columns="dayColumns" :rows="shownDays" :most-rows="16">
          <template #day="{ row }">
            <RouterLink :to="reviewPath(plantId, row.day)">{{ dayName(row.day) }}</RouterLink>
          </template>
        </LongTable>
      </PanelCard>
    </template>
    <EmptyState v-else title="No day has been reviewed" :icon="Gauge">
      Drop a meter file here. Each of its days that has an approved plan is reviewed.
      <template #actions><AppButton variant="primary" @click="meters?.choose()">Choose a file…</AppButton></template>
    </EmptyState>
  </PageFrame>
</template>
