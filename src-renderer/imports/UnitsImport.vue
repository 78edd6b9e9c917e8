<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { sum } from '../../src-main/model/basics/sum';
import { countOf, formatMw } from '../../src-main/model/words';
import { call, type UnitChoices } from '../api';
import type { PlantDocument } from '../editing/documents';
import { screenWords } from '../editing/review';
import { toastWithUndo } from '../editing/toast-actions';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import SelectField from '../ui/SelectField.vue';
import { showToast } from '../ui/toasts';
import { applyUnits } from './apply-units';
import ChoiceField from './ChoiceField.vue';
import ColumnMeanings from './ColumnMeanings.vue';
import GivenAnswers from './GivenAnswers.vue';
import ImportDialog from './ImportDialog.vue';
import { provideTableReading } from './table-reading';
import { useTableSource } from './table-source';
import UnitChanges from './UnitChanges.vue';
import UnitRows from './UnitRows.vue';

const props = defineProps<{ document: PlantDocument }>();

const MODES = [
  { value: false, label: 'Keep them' },
  { value: true, label: 'Remove them' },
];

const source = useTableSource();
defineExpose({ paste: source.paste });
const removesOthers = ref(false);
watch(source.open, () => (removesOthers.value = false));
const plant = computed(() => props.document.draft.value);
const { preview } = provideTableReading(source.file, (file, choices: UnitChoices) =>
  call('imports.units', { ...file, choices, plant: plant.value }),
);

const imported = computed(() => preview.value?.plant);
const isEmpty = computed(() => plant.value.units.length === 0 && !plant.value.fuels?.length);
const capacityMw = computed(() => sum(imported.value?.units.map(({ maxMw }) => maxMw) ?? []));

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
    advice="A table from CSV, text or Excel with a row for each unit: its name, its limits, and its cost or its heat rate. Stoker asks for what the table lacks, and changes only what it states."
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
      <ChoiceField v-if="preview?.used.squared" name="squared" />
      <GivenAnswers :preview />
    </template>
    <template v-if="preview?.meanings.length" #columns>
      <ColumnMeanings :preview />
    </template>
    <template v-if="imported" #default>
      <h3 role="status">{{ countOf(imported.units.length, 'unit') }} · {{ formatMw(capacityMw, 1) }} in all</h3>
      <NoticeBar v-if="preview?.warnings.length" tone="warning">
        <ul class="warnings" tabindex="0" aria-label="Warnings">
          <li v-for="warning in preview.warnings" :key="warning.message">
            {{ screenWords({ ...warning, path: [] }) }}
          </li>
        </ul>
      </NoticeBar>
      <UnitRows :plant="imported" />
      <UnitChanges v-if="!isEmpty" :plant :imported :removes-others />
    </template>
    <template #actions><AppButton :icon="FileDown" @click="saveTemplate">Save the template</AppButton></template>
  </ImportDialog>
</template>

<style scoped>
.warnings {
  max-height: 120px;
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}
.warnings > li + li {
  margin-top: var(--space-1);
}
</style>
