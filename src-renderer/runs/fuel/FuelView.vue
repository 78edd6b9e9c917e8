<script setup lang="ts">
import { computed } from 'vue';
import { unitColor } from '../../../src-main/charts/colors';
import type { Case } from '../../../src-main/model/case';
import { listFuelUse } from '../../../src-main/model/plan/fuel-use';
import type { Result } from '../../../src-main/model/result';
import { timeAxis } from '../tables/time-axis';
import FuelPanel from './FuelPanel.vue';

const { inputs, result } = defineProps<{ inputs: Case; result: Result }>();

const axis = computed(() => timeAxis(inputs.scenario));
const uses = computed(() => listFuelUse(inputs, { units: result.units ?? [] }));
const colors = computed(() => new Map(inputs.plant.units.map(({ name }, index) => [name, unitColor(index)])));
</script>

<template>
  <div class="stack">
    <FuelPanel v-for="use in uses" :key="use.fuel" :use :axis :colors :currency="inputs.plant.currency" />
  </div>
</template>
