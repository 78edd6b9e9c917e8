<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { PlantDocument } from '../editing/documents';
import DraftSelect from '../editing/DraftSelect.vue';
import DraftSheet from '../editing/DraftSheet.vue';
import { onSought } from '../editing/editor-context';
import PartTabs from '../editing/PartTabs.vue';
import SelectField from '../ui/SelectField.vue';
import CurveEditor from './CurveEditor.vue';
import { modeSheet } from './mode-sheets';
import type { CurveName } from './point-sheet';
import type { Measure } from './rates';
import { ambientSheet, forbiddenSheet, stepSheet } from './rule-sheets';
import RunUpEditor from './RunUpEditor.vue';
import { fuelOptions, unitPath } from './settings';
import { startFuelSheet, startTierSheet, tierNames } from './start-tier-sheet';
import TransitionGrids from './TransitionGrids.vue';
import { unitParts } from './unit-parts';
import UnitPlots from './UnitPlots.vue';

const props = defineProps<{ document: PlantDocument; unitIndex: number; currency: string }>();

const plant = computed(() => props.document.draft.value);
const unit = computed(() => plant.value.units[props.unitIndex]);
const parts = computed(() => unitParts(props.unitIndex));
const typedAs = reactive<Record<CurveName, Measure>>({ cost: 'total', heat: 'average' });

const modeOptions = computed(() => unit.value.modes?.map(({ name }, value) => ({ value, label: name })) ?? []);
const wantedMode = ref(0);
const mode = computed(() => Math.min(wantedMode.value, modeOptions.value.length - 1));
const curveOwner = computed(() => unitPath(props.unitIndex, ...(unit.value.modes ? ['modes', mode.value] : [])));
onSought(([, , , key, index]) => {
  if (key === 'modes' && typeof index === 'number') wantedMode.value = index;
});

/** The parts that are one sheet. */
const sheets = computed(() => {
  const { unitIndex, currency } = props;
  return {
    modes: {
      sheet: modeSheet(unitIndex),
      label: 'Modes',
      noun: 'mode',
      note: 'Each mode has its own curves and fuel, under Cost curve and Heat curve and fuel.',
    },
    startCosts: { sheet: startTierSheet(unitIndex, currency), label: 'Start costs', noun: 'tier', note: '' },
    startFuel: {
      sheet: startFuelSheet(unitIndex, tierNames(unit.value)),
      label: 'Start fuel by tier',
      noun: undefined,
      note: "It is paid at the day's price, on top of the start cost, and counts in CO2, caps and contracts.",
    },
    runDown: {
      sheet: stepSheet(unitPath(unitIndex, 'runDown')),
      label: 'Run-down',
      noun: 'step',
      note: 'The first step begins as the last period on ends. A trip has no run-down.',
    },
    forbiddenMw: {
      sheet: forbiddenSheet(unitIndex),
      label: 'Forbidden ranges',
      noun: 'range',
      note: 'The unit may ramp across a range, but does not stay inside it.',
    },
    ambient: {
      sheet: ambientSheet(unitIndex),
      label: 'Ambient table',
      noun: 'row',
      note: "The unit's Max is that of the coldest day. A scenario's forecast gives the temperature.",
    },
  };
});
const isSheet = (part: string): part is keyof typeof sheets.value => part in sheets.value;
</script>

<template>
  <section class="detail" aria-label="The selected unit">
    <PartTabs
      v-slot="{ part }"
      :document
      :parts
      :under="unitPath(unitIndex)"
      :subject="unit.key"
      :first="unit.heat ? 'heat' : undefined"
      label="Parts of the unit"
      add-label="Add rule"
    >
      <TransitionGrids v-if="part === 'transitions'" :key="unit.key" :document :unit-index :currency />
      <div v-else class="beside" :class="{ wide: unit.modes }">
        <div :key="unit.key" class="editor">
          <CurveEditor
            v-if="part === 'cost' || part === 'heat'"
            v-model:typed-as="typedAs[part]"
            :document
            :owner="curveOwner"
            :name="part"
            :currency
          >
            <SelectField
              v-if="unit.modes"
              :model-value="mode"
              label="Mode"
              :options="modeOptions"
              @update:model-value="wantedMode = $event"
            />
          </CurveEditor>
          <RunUpEditor v-else-if="part === 'runUp'" :document :unit-index />
          <template v-else-if="isSheet(part)">
            <div v-if="part === 'startFuel'" class="fields">
              <DraftSelect
                :path="unitPath(unitIndex, 'startFuel')"
                label="Starts burn"
                :options="fuelOptions(plant, unit.fuel ? `The unit's fuel` : 'None')"
              />
            </div>
            <DraftSheet
              :document
              :sheet="sheets[part].sheet"
              :label="sheets[part].label"
              :noun="sheets[part].noun"
              :compact="!!sheets[part].noun"
            />
            <p v-if="sheets[part].note" class="muted small">{{ sheets[part].note }}</p>
          </template>
        </div>
        <div class="plot">
          <h2 class="truncate">{{ unit.name }}</h2>
          <div class="plots"><UnitPlots :unit :fuels="plant.fuels" :currency :part /></div>
        </div>
      </div>
    </PartTabs>
  </section>
</template>

<style scoped>
.detail {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  padding: var(--space-1) var(--space-3) var(--space-3);
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.beside {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 430px) minmax(0, 1fr);
  gap: var(--space-5);
  height: 100%;
}
.wide {
  grid-template-columns: minmax(0, 520px) minmax(0, 1fr);
}
.editor,
.plot {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}
.plot {
  gap: 0;
}
.plots {
  display: flex;
  flex: 1;
  gap: var(--space-3);
  min-height: 0;
}
h2 {
  flex: none;
}
</style>
