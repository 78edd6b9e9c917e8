<script setup lang="ts">
import { computed } from 'vue';
import type { Case } from '../../../src-main/model/case';
import { keptCase, keptPlan } from '../../../src-main/model/plan/kept';
import {
  describeOrder,
  describeStateBefore,
  isCharged,
  listOrders,
  type Order,
} from '../../../src-main/model/plan/orders';
import { looksAhead } from '../../../src-main/model/time/look-ahead';
import PanelCard from '../../ui/PanelCard.vue';
import { moneyText } from '../run-words';
import type { Column } from '../tables/column';
import LongTable from '../tables/LongTable.vue';
import UnitName from '../tables/UnitName.vue';
import type { UnitRow } from './unit-rows';

const props = defineProps<{ inputs: Case; units: UnitRow[]; given?: Order[] }>();

const orders = computed(() => {
  const units = props.units.map(({ name, on, mw, mode }) => ({ name, on, mw, mode }));
  return props.given ?? listOrders(keptCase(props.inputs), keptPlan(props.inputs, { units }));
});
const colors = computed(() => new Map(props.units.map(({ name, color }) => [name, color])));

const COLUMNS: Column<Order>[] = [
  { label: 'Time', text: ({ time }) => time.label },
  { id: 'unit', label: 'Unit' },
  { label: 'Order', width: 380, text: describeOrder },
  { label: 'Before it', text: describeStateBefore },
  {
    label: 'Cost',
    number: true,
    text: (order) => (isCharged(order) ? moneyText(order.cost, props.inputs.plant.currency) : ''),
  },
];
</script>

<template>
  <PanelCard
    title="Start and stop orders"
    :hint="looksAhead(inputs.scenario) ? 'Nothing in the look-ahead is ordered.' : undefined"
  >
    <p v-if="orders.length === 0" class="muted">None: every unit stays as it began.</p>
    <LongTable v-else label="Orders" :rows="orders" :columns="COLUMNS">
      <template #unit="{ row }"><UnitName :name="row.unit" :color="colors.get(row.unit) ?? ''" /></template>
    </LongTable>
  </PanelCard>
</template>
