<script setup lang="ts">
import { computed } from 'vue';
import { compareCommitments } from '../../src-main/model/compare/compare-runs';
import { describeOrder } from '../../src-main/model/plan/orders';
import { ORDER_CHANGES, type ChangedOrder, type Revised } from '../../src-main/model/replan/changes';
import type { Result } from '../../src-main/model/result';
import DispatchPanel from '../runs/charts/DispatchPanel.vue';
import CostPanel from '../runs/plan/CostPanel.vue';
import OrdersPanel from '../runs/plan/OrdersPanel.vue';
import TimelineRow from '../runs/plan/TimelineRow.vue';
import { cellTitle, describeState, unitRowsOfDay } from '../runs/plan/unit-rows';
import type { Cell } from '../runs/tables/cell-cursor';
import type { Column } from '../runs/tables/column';
import LongTable from '../runs/tables/LongTable.vue';
import PeriodGrid from '../runs/tables/PeriodGrid.vue';
import { timeAxis } from '../runs/tables/time-axis';
import DifferenceList from '../standing/DifferenceList.vue';
import PanelCard from '../ui/PanelCard.vue';

/** `result` is that of the whole day. */
const { revised, result } = defineProps<{ revised: Revised; result: Result }>();

const COLUMNS: Column<ChangedOrder>[] = [
  { label: 'Time', width: 150, text: ({ order }) => order.time.label },
  { label: 'Unit', width: 180, text: ({ order }) => order.unit },
  { label: 'Change', width: 110, text: ({ change }) => ORDER_CHANGES[change] },
  { label: 'Order', text: ({ order }) => describeOrder(order) },
  { label: 'It was', text: ({ was = '' }) => was },
];

const inputs = computed(() => revised.after.case);
const axis = computed(() => timeAxis(inputs.value.scenario, revised.periodsDone));
const units = computed(() => unitRowsOfDay(revised.after, result));
const marks = computed(() =>
  compareCommitments(revised.before.plan.units, revised.after.plan.units, axis.value.times.length).map(
    ({ onAfter, ...span }) => ({ ...span, on: onAfter }),
  ),
);

function describe({ row, period }: Cell): string[] {
  const unit = units.value[row];
  const earlier = { ...unit, ...revised.before.plan.units[row], day: revised.before.day.units[row] };
  const was = period < revised.periodsDone ? [] : [`It was: ${describeState(earlier, period)}`];
  return [cellTitle(unit.name, period, axis.value), describeState(unit, period), ...was];
}
</script>

<template>
  <div class="stack">
    <PanelCard
      title="Commitment"
      :hint="`The line marks ${revised.moment}, and the past before it is paler. A frame shows where a unit's state has changed.`"
    >
      <PeriodGrid
        v-slot="{ row }"
        label="Commitment over the whole day"
        :rows="units"
        :axis
        :least-cell-width="5"
        :describe
      >
        <TimelineRow :unit="units[row]" :marks />
      </PeriodGrid>
    </PanelCard>
    <PanelCard title="Changed orders">
      <p v-if="revised.orders.length === 0" class="muted">None: every order stands.</p>
      <LongTable v-else label="Changed orders" :rows="revised.orders" :columns="COLUMNS" />
    </PanelCard>
    <PanelCard v-if="revised.inputs.length > 0" title="Revised inputs">
      <DifferenceList :differences="revised.inputs" before="was" after="now" />
    </PanelCard>
    <DispatchPanel :inputs :result :axis />
    <OrdersPanel :inputs :units :given="revised.after.orders" />
    <CostPanel :result :currency="inputs.plant.currency ?? null" />
  </div>
</template>
