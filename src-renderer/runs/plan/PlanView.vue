<script setup lang="ts">
import { computed, onMounted, ref } from 'vue';
import { productViews } from '../../../src-main/charts/product-holdings';
import type { Result } from '../../../src-main/model/result';
import type { RunRecord } from '../../api';
import DispatchPanel from '../charts/DispatchPanel.vue';
import ReserveAndPrice from '../charts/ReserveAndPrice.vue';
import TracePanel from '../result/TracePanel.vue';
import { timeAxis } from '../tables/time-axis';
import CommitmentPanel from './CommitmentPanel.vue';
import CostPanel from './CostPanel.vue';
import MarginsPanel from './MarginsPanel.vue';
import OrdersPanel from './OrdersPanel.vue';
import ProductPanel from './ProductPanel.vue';
import ReasonsPanel from './ReasonsPanel.vue';
import { moneyOf, unitRows } from './unit-rows';

const LAST_STAGE = 3;

const props = defineProps<{ run: RunRecord; result: Result; parent?: RunRecord | null }>();

const inputs = computed(() => props.run.case);
const axis = computed(() => timeAxis(inputs.value.scenario));
const money = computed(() => moneyOf(inputs.value, props.result));
const units = computed(() => unitRows(inputs.value, props.result, money.value));
const products = computed(() => productViews(inputs.value, props.result));

// The first screen is painted before the panels below it are built, a few to a frame.
const stage = ref(0);
onMounted(async () => {
  while (stage.value < LAST_STAGE) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    stage.value++;
  }
});
</script>

<template>
  <div class="stack">
    <CommitmentPanel :key="parent?.id" :run :parent :units :axis />
    <DispatchPanel :inputs :result :axis />
    <template v-if="stage >= 1">
      <OrdersPanel :inputs :units />
      <ReserveAndPrice :result :axis :currency="run.currency" />
    </template>
    <template v-if="stage >= 2">
      <ProductPanel v-for="product in products" :key="product.name" :product :axis :currency="run.currency" />
      <CostPanel :result :currency="run.currency" />
    </template>
    <template v-if="stage >= LAST_STAGE">
      <ReasonsPanel :units :axis />
      <MarginsPanel :inputs :result :margins="money.margins" :axis />
      <TracePanel :run />
    </template>
  </div>
</template>
