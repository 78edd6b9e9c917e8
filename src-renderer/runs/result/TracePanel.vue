<script setup lang="ts">
import { computed } from 'vue';
import { METHOD_LABELS } from '../../../src-main/model/result/words';
import type { RunRecord } from '../../api';
import PanelCard from '../../ui/PanelCard.vue';
import ConvergenceChart from '../charts/ConvergenceChart.vue';
import FigureList from '../FigureList.vue';
import { runPath } from '../run-words';
import LongTable from '../tables/LongTable.vue';
import { describeSettings } from './settings-words';
import { type AnyStep, LAYER_COLUMNS, PROFIT_HINT, TRACES } from './trace-columns';

const { run } = defineProps<{ run: RunRecord }>();
const steps = computed((): AnyStep[] => run.result?.trace ?? []);
const progress = computed(() => run.result?.convergence ?? []);
</script>

<template>
  <PanelCard
    v-if="steps.length > 0 || progress.length > 0"
    :title="`${METHOD_LABELS[run.method]} trace`"
    :hint="TRACES[run.method].hint + ((run.cost ?? 0) < 0 ? PROFIT_HINT : '')"
  >
    <LongTable
      v-if="steps.length > 0"
      label="Steps"
      :rows="steps"
      :columns="TRACES[run.method].columns"
      :most-rows="8"
    />
    <div class="beside">
      <ConvergenceChart
        v-if="progress.length > 0"
        :progress
        :seconds="run.seconds ?? 0"
        :currency="run.currency"
        :height="200"
      />
      <LongTable v-if="run.result?.layers?.length" label="Layers" :rows="run.result.layers" :columns="LAYER_COLUMNS" />
    </div>
  </PanelCard>
  <PanelCard title="Settings" hint="The run keeps these and a copy of its inputs, so later edits never change it.">
    <FigureList :figures="describeSettings(run, true)" />
    <p v-if="run.warmStartRunId" class="small muted">
      It began from the plan of <RouterLink :to="runPath(run.warmStartRunId)">an earlier run</RouterLink>.
    </p>
  </PanelCard>
</template>

<style scoped>
.beside {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(320px, 1fr));
  align-items: start;
  gap: var(--space-5);
}
</style>
