<script setup lang="ts">
import { computed } from 'vue';
import { dispatchStack } from '../../../src-main/charts/dispatch-layers';
import { levelGroups } from '../../../src-main/charts/levels';
import type { Case } from '../../../src-main/model/case';
import type { Result } from '../../../src-main/model/result';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import PanelCard from '../../ui/PanelCard.vue';
import type { TimeAxis } from '../tables/time-axis';
import LevelChart from './LevelChart.vue';
import { stackChart } from './stack-chart';

const MOST_UNIT_LAYERS = 14;
const MOST_LABELS = 14;

const { inputs, result, axis } = defineProps<{ inputs: Case; result: Result; axis: TimeAxis }>();

const stack = computed(() => dispatchStack(result, inputs.scenario.demandMw, MOST_UNIT_LAYERS));
const config = computed(() => stackChart(stack.value, axis, MOST_LABELS));
const groups = computed(() => levelGroups(inputs, result));
const height = computed(() => (stack.value.layers.length > 8 || stack.value.below.length > 0 ? 320 : 240));
</script>

<template>
  <PanelCard title="Dispatch">
    <ChartCanvas :config :height label="Output of the units, stacked against demand" />
    <LevelChart v-for="group in groups" :key="group.noun" :group :axis :most-labels="MOST_LABELS" />
  </PanelCard>
</template>
