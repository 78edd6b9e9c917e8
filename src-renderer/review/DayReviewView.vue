<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Hindsight } from '../../src-main/model/review/hindsight';
import type { DayReview } from '../../src-main/model/review/review-day';
import {
  costRows,
  describeDelivery,
  describeHindsight,
  OUTPUT_COLUMNS,
  outputRows,
  type OutputRow,
} from '../../src-main/model/review/words';
import { countOf, formatMoney } from '../../src-main/model/words';
import FigureList from '../runs/FigureList.vue';
import type { Column } from '../runs/tables/column';
import LongTable from '../runs/tables/LongTable.vue';
import PanelCard from '../ui/PanelCard.vue';
import BreakTable from './BreakTable.vue';
import ReviewChart from './ReviewChart.vue';

const props = defineProps<{ review: DayReview; hindsight: Hindsight | null; isSolving: boolean }>();

const rows = computed(() => outputRows(props.review, props.hindsight));
// The total hides one unit standing in for another, so the chart opens on the unit that strayed farthest.
const strayedMw = rows.value.slice(0, props.review.actual.units.length).map(({ largestMw }) => Math.abs(largestMw));
const farthestMw = Math.max(...strayedMw);
const shownRow = ref(farthestMw >= 1 ? strayedMw.indexOf(farthestMw) : undefined);
const columns: Column<OutputRow>[] = [
  { label: 'Unit', text: ({ name }) => name },
  ...OUTPUT_COLUMNS.map(([label, text]) => ({ label, text, number: true, width: label.length > 12 ? 124 : 110 })),
];
const costColumns: Column<string[]>[] = ['Kind', 'Plan', 'Actual', 'Hindsight'].map((label, at) => ({
  label,
  number: at > 0,
  text: (row) => row[at],
}));

const figures = computed(() => {
  const { review, hindsight, isSolving } = props;
  const money = (amount: number) => formatMoney(amount, review.hindsightCase.plant.currency, 0);
  const best = hindsight?.cost;
  return {
    Plan: money(review.plan.cost),
    Actual: money(review.actual.cost),
    'Best in hindsight': best === undefined ? (isSolving ? 'Solving…' : 'None') : money(best),
    'Actual above hindsight': best === undefined ? '–' : money(review.actual.cost - best),
    'Rules broken': String(review.breaks.length),
  };
});
</script>

<template>
  <PanelCard title="The day in money">
    <FigureList :figures />
    <p>{{ hindsight ? describeHindsight(review, hindsight) : '' }} {{ describeDelivery(review) }}</p>
    <p v-for="sentence in review.foresight" :key="sentence">{{ sentence }}</p>
  </PanelCard>
  <PanelCard title="Plan against actual">
    <template #actions>
      <select v-model="shownRow" class="control shown" aria-label="Chart of">
        <option :value="undefined">All units</option>
        <option v-for="({ name }, at) in rows" :key="at" :value="at">{{ name }}</option>
      </select>
    </template>
    <ReviewChart :review :hindsight :row="shownRow" :height="190" />
    <LongTable
      label="Plan against actual by unit"
      :columns
      :rows
      :is-marked="(row) => row === rows[shownRow ?? -1]"
      @row-click="shownRow = shownRow === $event ? undefined : $event"
    />
  </PanelCard>
  <PanelCard title="Rules that the actual broke">
    <BreakTable v-if="review.breaks.length > 0" label="Rules broken" :breaks="review.breaks" />
    <p v-else>None.</p>
    <details v-if="review.withinTolerance.length > 0">
      <summary>
        {{ countOf(review.withinTolerance.length, 'slight miss', 'slight misses') }} within the meters' tolerance
      </summary>
      <BreakTable label="Within tolerance" :breaks="review.withinTolerance" />
    </details>
  </PanelCard>
  <PanelCard title="Cost by kind">
    <LongTable label="Cost by kind" :columns="costColumns" :rows="costRows(review, hindsight)" />
  </PanelCard>
  <PanelCard v-if="review.assumptions.length > 0" title="What was assumed">
    <p v-for="assumption in review.assumptions" :key="assumption">{{ assumption }}</p>
  </PanelCard>
</template>

<style scoped>
.shown {
  width: 200px;
}
</style>
