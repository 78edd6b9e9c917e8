<script setup lang="ts">
import { computed } from 'vue';
import type { Case } from '../../../src-main/model/case';
import { describeOrder, listOrders, type Order } from '../../../src-main/model/plan/orders';
import { formatNumber } from '../../../src-main/model/words';
import PanelCard from '../../ui/PanelCard.vue';
import { moneyText } from '../run-words';
import type { Column } from '../tables/column';
import LongTable from '../tables/LongTable.vue';
import UnitName from '../tables/UnitName.vue';
import type { UnitRow } from './unit-rows';

const props = defineProps<{ inputs: Case; units: UnitRow[] }>();

const orders = computed(() => listOrders(props.inputs, { units: props.units }));
const colors = computed(() => new Map(props.units.map(({ name, color }) => [name, color])));

function stateBefore({ kind, hoursBefore }: Order): string {
  if (hoursBefore === undefined) return 'Long off';
  return `${kind === 'start' ? 'Off' : 'On'} for ${formatNumber(hoursBefore, 2)} h`;
}

const COLUMNS: Column<Order>[] = [
  { label: 'Time', text: ({ time }) => time.label },
  { id: 'unit', label: 'Unit' },
  { label: 'Order', text: describeOrder },
  { label: 'Before it', text: stateBefore },
  { label: 'Cost', number: true, text: ({ cost }) => moneyText(cost, props.inputs.plant.currency) },
];
</script>

<template>
  <PanelCard title="Start and stop orders">
    <p v-if="orders.length === 0" class="muted">None: every unit stays as it began.</p>
    <LongTable v-else label="Orders" :rows="orders" :columns="COLUMNS">
      <template #unit="{ row }"><UnitName :name="row.unit" :color="colors.get(row.unit) ?? ''" /></template>
    </LongTable>
  </PanelCard>
</template>
