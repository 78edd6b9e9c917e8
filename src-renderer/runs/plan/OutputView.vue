<script setup lang="ts">
import { computed } from 'vue';
import { levelGroups } from '../../../src-main/charts/levels';
import type { Case } from '../../../src-main/model/case';
import type { Revised } from '../../../src-main/model/replan/changes';
import type { Result } from '../../../src-main/model/result';
import PanelCard from '../../ui/PanelCard.vue';
import { timeAxis } from '../tables/time-axis';
import OutputPanel from './OutputPanel.vue';
import SeriesGrid from './SeriesGrid.vue';
import { unitRows, unitRowsOfDay } from './unit-rows';

/** For a revision, `inputs` and `result` are those of its whole day. */
const { inputs, result, revised } = defineProps<{ inputs: Case; result: Result; revised?: Revised }>();

const axis = computed(() => timeAxis(inputs.scenario, revised?.periodsDone));
const units = computed(() => (revised ? unitRowsOfDay(revised.after, result) : unitRows(inputs, result)));
const levels = computed(() =>
  levelGroups(inputs, result)
    .flatMap((group) => group.levels)
    .map(({ name, color, edgesMwh }) => ({ name, color, values: edgesMwh.slice(1), measure: 'MWh' })),
);
</script>

<template>
  <div class="stack">
    <OutputPanel :scenario="inputs.scenario" :result :units :axis />
    <PanelCard v-if="levels.length > 0" title="Level" hint="In MWh, at the end of each period.">
      <SeriesGrid label="Level in MWh" corner="MWh" :lines="levels" :axis />
    </PanelCard>
  </div>
</template>
