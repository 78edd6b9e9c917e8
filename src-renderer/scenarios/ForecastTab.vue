<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { CasePath } from '../../src-main/model/case';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { fieldAt } from '../../src-main/model/case/fields';
import { mapSeries } from '../../src-main/model/case/horizon';
import { lookAheadFiller } from '../../src-main/model/case/look-ahead';
import type { PeriodTime } from '../../src-main/model/time';
import { keptPeriods } from '../../src-main/model/time/look-ahead';
import { countOf } from '../../src-main/model/words';
import { declaredControl, editorWords } from '../editing/declared';
import type { ScenarioDocument } from '../editing/documents';
import DraftNumber from '../editing/DraftNumber.vue';
import DraftSelect from '../editing/DraftSelect.vue';
import DraftSheet from '../editing/DraftSheet.vue';
import { draftValue, setDraftValue } from '../editing/paths';
import { toastWithUndo, whileUnchanged } from '../editing/toast-actions';
import { useScenarioStanding } from '../standing/scenario-standing';
import type { CellBlock } from '../ui/grid/grid';
import AppButton from '../ui/AppButton.vue';
import { useElementWidth } from '../ui/element-width';
import NoticeBar from '../ui/NoticeBar.vue';
import { showToast } from '../ui/toasts';
import { forecastSheet } from './forecast-sheet';
import ForecastChart from './ForecastChart.vue';
import { resizeOrdered } from './horizon';
import { lacksDemand, sellOnly } from './sell-only';
import { forecastSeries } from './scenario-parts';
import SeriesDialog from './SeriesDialog.vue';

const props = defineProps<{ document: ScenarioDocument; plant: PlantDraft; times: PeriodTime[]; currency: string }>();

const emit = defineEmits<{ table: [text: string] }>();

const LEAST_CHART_WIDTH = 270;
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
const width = useElementWidth(useTemplateRef('values'));
/** The columns come first: where they leave the charts no room, those go below. */
const isStacked = computed(() => gridWidth.value + LEAST_CHART_WIDTH > width.value);

function onlySell(): void {
  props.document.change(sellOnly);
  toastWithUndo(props.document, 'The demand is 0 MW in every period, so the units run only where a sale pays.');
}

const lacksLookAhead = computed(() => {
  const { demandMw } = scenario.value;
  return demandMw.indexOf(null) >= keptPeriods(scenario.value);
});

function repeatDay(paths: CasePath[]): void {
  props.document.change((next) => {
    for (const path of paths) {
      const values = draftValue(next, path);
      if (Array.isArray(values)) setDraftValue(next, path, lookAheadFiller(next)(values.slice(0, keptPeriods(next))));
    }
  });
  toastWithUndo(props.document, "The look-ahead repeats the day's values that were pasted.");
}

/** A forecast of another length than the horizon is most often a mistake, so it never passes unremarked. */
function afterPaste({ row, column, texts }: CellBlock, periodsBefore: number): void {
  const periods = scenario.value.demandMw.length;
  const kept = keptPeriods(scenario.value);
  if (texts.length >= kept) {
    const pasted = forecastSeries(scenario.value, props.plant).slice(
      Math.max(column - 1, 0),
      column - 1 + texts[0].length,
    );
    const paths = pasted.map(({ path }) => path);
    void noteReplaced(paths);
    if (row === 0 && texts.length === kept && kept < periods) return repeatDay(paths);
  }
  if (periods > periodsBefore) {
    toastWithUndo(
      props.document,
      `The horizon grew from ${periodsBefore} to ${periods} periods, to hold what was pasted.`,
    );
  } else if (row === 0 && texts.length > 1 && texts.length < kept) {
    showToast(`Pasted ${countOf(texts.length, 'row')} into ${periods} periods. The rest are as they were.`, {
      label: `Cut to ${texts.length} periods`,
      run: whileUnchanged(props.document, () => props.document.change((next) => resizeOrdered(next, texts.length))),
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
    <div ref="values" class="values" :class="{ stacked: isStacked }" :style="{ '--grid-width': `${gridWidth}px` }">
      <DraftSheet :document :sheet label="Forecast" @pasted="afterPaste" @table="emit('table', $event)" />
      <div class="beside">
        <NoticeBar v-if="lacksDemand(scenario)">
          Does the plant only sell?
          <template #actions><AppButton @click="onlySell">No demand, only sell</AppButton></template>
        </NoticeBar>
        <NoticeBar v-if="lacksLookAhead">
          The look-ahead has no forecast yet.
          <template #actions>
            <AppButton @click="document.change((next) => mapSeries(next, lookAheadFiller(next)))"
              >Repeat the day</AppButton
            >
          </template>
        </NoticeBar>
        <ForecastChart :plant :scenario :times :currency :is-low="isStacked" />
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
  grid-template: minmax(0, 1fr) / var(--grid-width) minmax(0, 1fr);
  gap: var(--space-3);
}
.values.stacked {
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-2);
}
.stacked .beside > :last-child {
  flex: none;
  height: clamp(130px, 21vh, 260px);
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
