<script setup lang="ts">
import { computed } from 'vue';
import { type RunComparison, type StateDifference, stateDifferences } from '../../src-main/model/compare/compare-runs';
import { countOf } from '../../src-main/model/words';
import type { RunRecord } from '../api';
import TimelineRow from '../runs/plan/TimelineRow.vue';
import { cellTitle, describeState, unitRows } from '../runs/plan/unit-rows';
import type { Cell } from '../runs/tables/cell-cursor';
import type { Column } from '../runs/tables/column';
import LongTable from '../runs/tables/LongTable.vue';
import PeriodGrid from '../runs/tables/PeriodGrid.vue';
import { timeAxis } from '../runs/tables/time-axis';
import PanelCard from '../ui/PanelCard.vue';

const { before, after, comparison } = defineProps<{ before: RunRecord; after: RunRecord; comparison: RunComparison }>();

const axis = computed(() => timeAxis(after.case.scenario));
const rowsOf = ({ case: inputs, result }: RunRecord) => (result ? unitRows(inputs, result) : []);
const unitsBefore = computed(() => new Map(rowsOf(before).map((unit) => [unit.name, unit])));
const differences = computed(() => stateDifferences(comparison));
const changedUnits = computed(() => new Set(differences.value.map(({ unit }) => unit)));
const rows = computed(() => rowsOf(after).filter(({ name }) => changedUnits.value.has(name)));

const marks = computed(() => [
  ...comparison.commitments.map((span) => ({ ...span, on: span.onAfter })),
  ...comparison.modes.map((span) => ({ ...span, on: true, isBare: true })),
]);

const hint = computed(() => {
  const { periodsCompared } = comparison;
  if (!before.result?.units || !after.result?.units)
    return 'Both runs need a plan for their commitments to be compared.';
  if (periodsCompared === 0)
    return 'The runs have periods of different lengths, so their commitments cannot be compared.';
  const where =
    before.periodCount === after.periodCount
      ? ''
      : ` in the first ${countOf(periodsCompared, 'period')}, which both have`;
  if (differences.value.length === 0) return `Every unit is on and off in the same periods${where}.`;
  return `${countOf(changedUnits.value.size, 'unit differs', 'units differ')}${where}. The bars are plan B, framed where it departs from A.`;
});

function describe({ row, period }: Cell): string[] {
  const unit = rows.value[row];
  const was = unitsBefore.value.get(unit.name);
  return [
    cellTitle(unit.name, period, axis.value),
    `A: ${was && period < before.periodCount ? describeState(was, period) : 'Not in that plan'}`,
    `B: ${describeState(unit, period)}`,
  ];
}

const COLUMNS: Column<StateDifference>[] = [
  { label: 'Unit', text: ({ unit }) => unit },
  { label: 'When', text: (span) => axis.value.describe(span) },
  { label: 'In A', text: (span) => span.before },
  { label: 'In B', text: (span) => span.after },
];
</script>

<template>
  <PanelCard title="Commitments that differ" :hint>
    <PeriodGrid
      v-if="rows.length > 0"
      v-slot="{ row }"
      label="Timeline of the differences"
      :rows
      :axis
      :least-cell-width="5"
      :describe
    >
      <TimelineRow :unit="rows[row]" :marks />
    </PeriodGrid>
    <LongTable
      v-if="changedUnits.size > 0"
      label="Differences of commitment"
      :rows="differences"
      :columns="COLUMNS"
      :most-rows="8"
    />
  </PanelCard>
</template>
