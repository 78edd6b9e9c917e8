<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import type { ScenarioDocument } from '../editing/documents';
import { setDraftValue } from '../editing/paths';
import { toastWithUndo } from '../editing/toast-actions';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import TextField from '../ui/TextField.vue';
import { unusedName } from '../../src-main/model/words/unused-name';
import { Columns3, Plus, Trash } from '@lucide/vue';
import { onSought, useEditor } from '../editing/editor-context';

/** A button and its dialog, which chooses which markets, imbalance prices and renewables the scenario has. Their values are typed in the grid. */
const props = defineProps<{ document: ScenarioDocument }>();
const open = ref(false);

const SIDES = [
  { side: 'buy', label: 'Buy from the market' },
  { side: 'sell', label: 'Sell to the market' },
] as const;

const { faultAt, sought, type } = useEditor();
const scenario = computed(() => props.document.draft.value);
const namePath = (index: number) => ['scenario', 'renewables', index, 'name'];

onSought((path) => {
  const [, key, side] = path;
  const isAbsentTrade = key === 'market' && !scenario.value.market?.[side === 'sell' ? 'sell' : 'buy'];
  const isName = key === 'renewables' && (path.length === 2 || path.at(-1) === 'name');
  const isAbsentImbalance = key === 'imbalance' && !scenario.value.imbalance;
  if (!isAbsentTrade && !isAbsentImbalance && !isName) return;
  open.value = true;
  sought.value = undefined;
});

function toggle(side: 'buy' | 'sell'): void {
  const had = scenario.value.market?.[side];
  props.document.change((next) => setDraftValue(next, ['scenario', 'market', side], had ? undefined : { price: null }));
  if (had?.price != null) toastWithUndo(props.document, `Removed the ${side} prices and limits.`);
}

function toggleImbalance(): void {
  const had = scenario.value.imbalance;
  props.document.change((next) => (next.imbalance = had ? undefined : {}));
  if ((had?.shortPrice ?? had?.surplusPrice) != null) toastWithUndo(props.document, 'Removed the imbalance prices.');
}

function toggleCost(index: number): void {
  const { name, costPerMwh: had } = scenario.value.renewables?.[index] ?? {};
  const path = ['scenario', 'renewables', index, 'costPerMwh'];
  props.document.change((next) => setDraftValue(next, path, had === undefined ? null : undefined));
  if (had != null) toastWithUndo(props.document, `Removed the cost of ${name}.`);
}

function addRenewable(next: ScenarioDraft): void {
  const renewables = (next.renewables ??= []);
  renewables.push({ name: unusedName('Renewable', renewables), maxMw: null });
}

function removeRenewable(index: number, name: string): void {
  props.document.change(({ renewables }) => renewables?.splice(index, 1));
  toastWithUndo(props.document, `Removed ${name}.`);
}
</script>

<template>
  <AppButton class="opener" :icon="Columns3" @click="open = true">Market and renewables</AppButton>
  <AppDialog
    v-model:open="open"
    title="Market and renewables"
    description="Each adds its columns to the forecast."
    @submit="open = false"
  >
    <label v-for="{ side, label } in SIDES" :key="side" class="row">
      <input type="checkbox" :checked="!!scenario.market?.[side]" @change="toggle(side)" /> {{ label }}
    </label>
    <label class="row">
      <input type="checkbox" :checked="!!scenario.imbalance" @change="toggleImbalance" /> Miss the demand, at imbalance
      prices
    </label>
    <div v-for="({ name, costPerMwh }, index) in scenario.renewables" :key="index" class="renewable">
      <TextField
        :model-value="name"
        :label="`Name of renewable ${index + 1}`"
        :fault="faultAt(namePath(index))"
        @update:model-value="type(namePath(index), $event)"
      />
      <label class="row">
        <input type="checkbox" :checked="costPerMwh !== undefined" @change="toggleCost(index)" /> Cost or subsidy
      </label>
      <AppButton variant="quiet" :icon="Trash" :label="`Remove ${name}`" @click="removeRenewable(index, name)" />
    </div>
    <div><AppButton :icon="Plus" @click="document.change(addRenewable)">Add renewable</AppButton></div>
    <p class="muted small">
      A renewable is free unless it is given a cost, and is curtailed where need be, down to its minimum.
    </p>
    <template #actions><AppButton variant="primary" submit>Done</AppButton></template>
  </AppDialog>
</template>

<style scoped>
.opener {
  justify-self: end;
  margin-top: var(--label-height);
}
.renewable {
  display: grid;
  grid-template-columns: 1fr auto auto;
  gap: var(--space-2);
}
.renewable > .button,
.renewable > .row {
  height: var(--control-height);
  margin-top: var(--label-height);
}
</style>
