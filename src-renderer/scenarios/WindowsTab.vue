<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import type { PlantDraft } from '../../src-main/model/case/draft';
import type { PeriodTime } from '../../src-main/model/time';
import type { ScenarioDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import ScenarioOutages from '../outages/ScenarioOutages.vue';
import { useScenarioStanding } from '../standing/scenario-standing';
import { KIND_LABELS, KINDS, needsOutput, type WindowDraft, type WindowKind, windowSheet } from './window-sheet';
import WindowTimeline from './WindowTimeline.vue';

const props = defineProps<{ document: ScenarioDocument; plant: PlantDraft; times: PeriodTime[] }>();

const { placed } = useScenarioStanding();
const list = useTemplateRef('list');
const scenario = computed(() => props.document.draft.value);
const unitNames = computed(() => props.plant.units.map(({ name }) => name));
const sheet = computed(() => windowSheet(unitNames.value, props.times));
const kind = ref<WindowKind>('off');
const selected = ref(0);

function draw(window: WindowDraft): void {
  const index = scenario.value.windows?.length ?? 0;
  props.document.change((next) => (next.windows ??= []).push(window));
  const outputColumn = sheet.value.columns.findIndex(({ unit }) => unit === 'MW');
  void list.value?.goTo(index, needsOutput(window.kind) ? outputColumn : 0);
}
</script>

<template>
  <div class="windows" :style="{ '--units': plant.units.length }">
    <div class="row">
      <div class="row" role="radiogroup" aria-label="What a drag marks">
        <label v-for="each in KINDS" :key="each" class="kind" :class="{ [`window-${each}`]: each === kind }">
          <input v-model="kind" type="radio" name="window-kind" :value="each" /> {{ KIND_LABELS[each] }}
        </label>
      </div>
      <p class="muted small">Drag along a unit, or click its name for the whole horizon.</p>
    </div>
    <WindowTimeline :plant :scenario :times :kind :selected :placed @draw="draw" @select="list?.goTo($event)" />
    <ScenarioOutages :scenario />
    <DraftSheet ref="list" v-model:row="selected" :document :sheet label="Windows" noun="window" />
  </div>
</template>

<style scoped>
.windows {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  height: 100%;
  overflow: auto;
}
.windows > .sheet {
  flex: 1 0 140px;
}
.windows > .lanes {
  /* Room for the axis and up to four units, however many outages are listed below. */
  min-height: calc((1 + min(var(--units), 4)) * var(--row-height) + 2px);
}
.kind {
  display: flex;
  align-items: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  cursor: pointer;
}
.kind input {
  margin: 0;
}
[role='radiogroup'] {
  gap: 0;
  margin-right: auto;
}
</style>
