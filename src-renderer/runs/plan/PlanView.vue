<script setup lang="ts">
import { computed } from 'vue';
import type { Result } from '../../../src-main/model/result';
import type { RunRecord } from '../../api';
import DispatchPanel from '../charts/DispatchPanel.vue';
import ReserveAndPrice from '../charts/ReserveAndPrice.vue';
import TracePanel from '../result/TracePanel.vue';
import { timeAxis } from '../tables/time-axis';
import CommitmentPanel from './CommitmentPanel.vue';
import CostPanel from './CostPanel.vue';
import OrdersPanel from './OrdersPanel.vue';
import OutputPanel from './OutputPanel.vue';
import { unitRows } from './unit-rows';

const props = defineProps<{ run: RunRecord; result: Result; parent?: RunRecord | null }>();

const inputs = computed(() => props.run.case);
const axis = computed(() => timeAxis(inputs.value.scenario));
const units = computed(() => unitRows(inputs.value, props.result));
</script>

<template>
  <div class="stack">
    <CommitmentPanel :key="parent?.id" :run :parent :units :axis />
    <DispatchPanel :scenario="inputs.scenario" :result :axis />
    <ReserveAndPrice :result :axis :currency="run.currency" />
    <CostPanel :result :currency="run.currency" />
    <OutputPanel :scenario="inputs.scenario" :result :units :axis />
    <OrdersPanel :inputs :units />
    <TracePanel :run />
  </div>
</template>
