<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { fieldAt } from '../../src-main/model/case/fields';
import type { PeriodTime } from '../../src-main/model/time';
import { countOf } from '../../src-main/model/words';
import { declaredControl, editorWords } from '../editing/declared';
import type { ScenarioDocument } from '../editing/documents';
import DraftNumber from '../editing/DraftNumber.vue';
import DraftSelect from '../editing/DraftSelect.vue';
import DraftSheet from '../editing/DraftSheet.vue';
import { toastWithUndo, whileUnchanged } from '../editing/toast-actions';
import { useScenarioStanding } from '../standing/scenario-standing';
import type { CellBlock } from '../ui/grid/grid';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import { showToast } from '../ui/toasts';
import { forecastSheet } from './forecast-sheet';
import ForecastChart from './ForecastChart.vue';
import { resizeHorizon } from './horizon';
import { lacksDemand, sellOnly } from './sell-only';
import { forecastSeries } from './scenario-parts';
import SeriesDialog from './SeriesDialog.vue';

const props = defineProps<{ document: ScenarioDocument; plant: PlantDraft; times: PeriodTime[]; currency: string }>();

const emit = defineEmits<{ table: [text: string] }>();

const RULE_PATH = ['scenario', 'reserve', 'rule'];
const ruleWords = editorWords(fieldAt(RULE_PATH));
const RULES = [
  { value: 'capacity', label: 'Spare capacity' },
  { value: 'ramp', label: 'Within ramps' },
];

const { noteReplaced } = useScenarioStanding();
const scenario = computed(() => props.document.draft.value);
const sheet = computed(() => forecastSheet(forecastSeries(scenario.value, props.plant), props.times, props.currency));
const gridWidth = computed(() => sheet.value.columns.reduce((sum, { width = 0 }) => sum + width, 64));

function onlySell(): void {
  props.document.change(sellOnly);
  toastWithUndo(props.document, 'The demand is 0 MW in every period, so the units run only where a sale pays.');
}

/** A forecast of another length than the horizon is most often a mistake, so it never passes unremarked. */
function afterPaste({ row, column, texts }: CellBlock, periodsBefore: number): void {
  const periods = scenario.value.demandMw.length;
  if (texts.length >= periods) {
    const pasted = forecastSeries(scenario.value, props.plant).slice(
      Math.max(column - 1, 0),
      column - 1 + texts[0].length,
    );
    void noteReplaced(pasted.map(({ path }) => path));
  }
  if (periods > periodsBefore) {
    toastWithUndo(
      props.document,
      `The horizon grew from ${periodsBefore} to ${periods} periods, to hold what was pasted.`,
    );
  } else if (row === 0 && texts.length > 1 && texts.length < periods) {
    showToast(`Pasted ${countOf(texts.length, 'row')} into ${periods} periods. The rest are as they were.`, {
      label: `Cut to ${texts.length} periods`,
      run: whileUnchanged(props.document, () => props.document.change((next) => resizeHorizon(next, texts.length))),
    });
  }
}
</script>

<template>
  <div class="forecast">
    <div class="settings">
      <DraftNumber v-bind="declaredControl(['scenario', 'reserve', 'percent'])" />
      <DraftSelect :path="RULE_PATH" :label="ruleWords.label" :options="RULES" :title="ruleWords.hint" />
      <SeriesDialog :document />
    </div>
    <div class="values" :style="{ gridTemplateColumns: `min(${gridWidth}px, 58%) minmax(0, 1fr)` }">
      <DraftSheet :document :sheet label="Forecast" @pasted="afterPaste" @table="emit('table', $event)" />
      <div class="beside">
        <NoticeBar v-if="lacksDemand(scenario)">
          Does the plant only sell?
          <template #actions><AppButton @click="onlySell">No demand, only sell</AppButton></template>
        </NoticeBar>
        <ForecastChart :plant :scenario :times :currency />
      </div>
    </div>
  </div>
</template>

<style scoped>
.forecast {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: var(--space-3);
  height: 100%;
}
.settings {
  display: grid;
  grid-template-columns: 160px 140px 1fr;
  align-items: start;
  gap: var(--space-2);
}
.values {
  display: grid;
  grid-template-rows: minmax(0, 1fr);
  gap: var(--space-3);
}
.beside {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-height: 0;
}
.beside > :last-child {
  flex: 1;
}
</style>
