<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { Fault } from '../../src-main/model/case';
import type { PlantDocument } from '../editing/documents';
import DraftSheet from '../editing/DraftSheet.vue';
import { onSought } from '../editing/editor-context';
import { countFaults } from '../editing/review';
import TabSet from '../ui/TabSet.vue';
import CurveEditor from './CurveEditor.vue';
import CurvePlot from './CurvePlot.vue';
import type { CurveName } from './point-sheet';
import type { Measure } from './rates';
import { startTierSheet } from './start-tier-sheet';
import { unitPath } from './unit-sheet';

const props = defineProps<{ document: PlantDocument; unitIndex: number; currency: string; faults: Fault[] }>();

type Part = CurveName | 'startCosts';
const unit = computed(() => props.document.draft.value.units[props.unitIndex]);
const fuel = computed(() => props.document.draft.value.fuels?.find(({ name }) => name === unit.value.fuel));
const part = ref<Part>(unit.value.heat ? 'heat' : 'cost');
const typedAs = reactive<Record<CurveName, Measure>>({ cost: 'total', heat: 'average' });
const tiers = computed(() => startTierSheet(props.unitIndex, props.currency));

const faultsIn = (key: string) => countFaults(props.faults, unitPath(props.unitIndex, key));
const tabs = computed(() => [
  { id: 'cost' as const, label: 'Cost curve', faults: faultsIn('cost') },
  { id: 'heat' as const, label: 'Heat curve and fuel', faults: faultsIn('heat') + faultsIn('fuel') },
  {
    id: 'startCosts' as const,
    label: 'Start costs',
    faults: faultsIn('startCosts'),
    count: unit.value.startCosts?.length,
  },
]);

onSought(([, , , key]) => {
  if (key === 'cost' || key === 'heat' || key === 'startCosts') part.value = key;
  if (key === 'fuel') part.value = 'heat';
});
</script>

<template>
  <section class="detail" aria-label="The selected unit">
    <TabSet v-model="part" label="Parts of the unit" :tabs>
      <template v-for="name in ['cost', 'heat'] as const" #[name] :key="name">
        <CurveEditor :key="unit.key" v-model:typed-as="typedAs[name]" :document :unit-index :name :currency />
      </template>
      <template #startCosts>
        <DraftSheet :key="unit.key" class="tiers" :document :sheet="tiers" label="Start costs" noun="tier" compact />
      </template>
    </TabSet>
    <div class="plot">
      <h2 class="truncate">{{ unit.name }}</h2>
      <div class="plots">
        <CurvePlot :unit :fuel :currency shows="cost" />
        <CurvePlot v-if="part === 'heat' && unit.heat" :unit :fuel :currency shows="heat" />
      </div>
    </div>
  </section>
</template>

<style scoped>
.detail {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 430px) minmax(0, 1fr);
  gap: var(--space-5);
  padding: var(--space-1) var(--space-3) var(--space-3);
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.tiers {
  max-height: 100%;
}
.plot {
  display: flex;
  flex-direction: column;
}
.plots {
  display: flex;
  flex: 1;
  gap: var(--space-3);
  min-height: 0;
}
h2 {
  flex: none;
  line-height: 32px;
}
</style>
