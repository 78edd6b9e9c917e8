<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { sum } from '../../src-main/model/basics/sum';
import { countOf, formatMw } from '../../src-main/model/words';
import { call, type UnitChoices } from '../api';
import type { PlantDocument } from '../editing/documents';
import { toastWithUndo } from '../editing/toast-actions';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import SelectField from '../ui/SelectField.vue';
import { showToast } from '../ui/toasts';
import { applyUnits, describeEffects } from './apply-units';
import ChoiceField from './ChoiceField.vue';
import ImportDialog from './ImportDialog.vue';
import { provideTableReading } from './table-reading';
import { useTableSource } from './table-source';
import UnitRows from './UnitRows.vue';

const props = defineProps<{ document: PlantDocument }>();

const MODES = [
  { value: false, label: 'Keep them' },
  { value: true, label: 'Remove them' },
];
const MOST_COLUMNS = 100;

const source = useTableSource();
defineExpose({ paste: source.paste });
const removesOthers = ref(false);
watch(source.open, () => (removesOthers.value = false));
const { preview, choices, choose } = provideTableReading(source.file, (file, choices: UnitChoices) =>
  call('imports.units', { ...file, choices }),
);

const plant = computed(() => props.document.draft.value);
const imported = computed(() => preview.value?.plant);
const effects = computed(() =>
  imported.value ? describeEffects(plant.value, imported.value, removesOthers.value) : [],
);
const capacityMw = computed(() => sum(imported.value?.units.map(({ maxMw }) => maxMw) ?? []));
const doubts = computed(() =>
  (['rampUnit', 'heatRateUnit', 'squared'] as const).filter(
    (name) => (preview.value?.used[name] ?? choices.value[name]) !== undefined,
  ),
);

/** A column has one meaning, and a meaning one column. */
function giveMeaning(column: string, meaning: string): void {
  const isSuperseded = (entry: string) =>
    entry.replace(/^\w+=/, '') === column || (meaning !== 'ignore' && entry.startsWith(`${meaning}=`));
  choose('map', [...(choices.value.map ?? []).filter((entry) => !isSuperseded(entry)), `${meaning}=${column}`]);
}

async function saveTemplate(): Promise<void> {
  const { csvDialect } = await call('preferences.get');
  const saved = await call('imports.template', { csvDialect });
  if (saved) showToast(`Saved ${saved.fileName}. Fill it in with Excel, and import it.`);
}

function accept(): void {
  const units = imported.value;
  if (!units) return;
  props.document.change((next) => applyUnits(next, units, removesOthers.value));
  toastWithUndo(props.document, `Imported ${countOf(units.units.length, 'unit')}.`);
}
</script>

<template>
  <ImportDialog
    title="Import units"
    advice="A table from CSV, text or Excel with a row for each unit: its name, its limits, and its cost or its heat rate and fuel price. The template shows every column."
    :source
    @accept="accept"
  >
    <template #choices>
      <SelectField
        v-if="plant.units.length > 0"
        v-model="removesOthers"
        label="Units not in the table"
        :options="MODES"
      />
      <ChoiceField v-for="name in doubts" :key="name" :name />
    </template>
    <template v-if="preview?.meanings.length" #columns>
      <h3>What each column means</h3>
      <SelectField
        v-for="(column, index) in preview.columns.slice(0, MOST_COLUMNS)"
        :key="column"
        :model-value="preview.meanings[index]"
        :label="column"
        :options="preview.fields"
        @update:model-value="giveMeaning(column, String($event))"
      />
    </template>
    <template v-if="imported" #default>
      <h3 role="status">{{ countOf(imported.units.length, 'unit') }} · {{ formatMw(capacityMw, 1) }} in all</h3>
      <UnitRows :plant="imported" />
      <NoticeBar v-if="effects.length > 0" tone="warning">{{ effects.join(' ') }}</NoticeBar>
    </template>
    <template #actions><AppButton :icon="FileDown" @click="saveTemplate">Save the template</AppButton></template>
  </ImportDialog>
</template>
