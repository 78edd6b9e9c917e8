<script setup lang="ts">
import { computed } from 'vue';
import { unitColor } from '../../../src-main/charts/colors';
import type { Case } from '../../../src-main/model/case';
import { listFuelUse } from '../../../src-main/model/plan/fuel-use';
import type { Revised } from '../../../src-main/model/replan/changes';
import type { Result } from '../../../src-main/model/result';
import { timeAxis } from '../tables/time-axis';
import FuelPanel from './FuelPanel.vue';

/** For a revision, `inputs` and `result` are those of its whole day. */
const { inputs, result, revised } = defineProps<{ inputs: Case; result: Result; revised?: Revised }>();

const axis = computed(() => timeAxis(inputs.scenario, revised?.periodsDone));
const uses = computed(() => listFuelUse(inputs, { units: result.units ?? [] }, revised?.after.day));
const colors = computed(() => new Map(inputs.plant.units.map(({ name }, index) => [name, unitColor(index)])));
</script>

<template>
  <div class="stack">
    <FuelPanel v-for="use in uses" :key="use.fuel" :use :axis :colors :currency="inputs.plant.currency" />
  </div>
</template>
