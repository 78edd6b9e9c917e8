<script setup lang="ts">
import { computed, ref } from 'vue';
import { isContainer } from '../../src-main/model/basics/partly';
import type { CasePath } from '../../src-main/model/case';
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

/** A button and its dialog, which chooses which markets, prices of a shortfall and renewables the scenario has. Their values are typed in the grid. */
const props = defineProps<{ document: ScenarioDocument }>();
const open = ref(false);

/** Each gives its columns by being there, as `empty` at first. */
interface Addition {
  path: CasePath;
  empty: unknown;
  /** As in "Removed the buy prices and limits." */
  holds: string;
}

const ADDITIONS: (Addition & { label: string })[] = [
  ...[
    ['buy', 'Buy from the market'],
    ['sell', 'Sell to the market'],
  ].map(([side, label]) => ({
    label,
    path: ['scenario', 'market', side],
    empty: { price: null },
    holds: `the ${side} prices and limits`,
  })),
  {
    label: 'Miss the demand, at imbalance prices',
    path: ['scenario', 'imbalance'],
    empty: {},
    holds: 'the imbalance prices',
  },
  {
    label: 'Miss the reserve, at a price',
    path: ['scenario', 'reserve', 'shortfallPrice'],
    empty: null,
    holds: 'the price of reserve not held',
  },
];

const costOf = (index: number, name: string): Addition => ({
  path: ['scenario', 'renewables', index, 'costPerMwh'],
  empty: null,
  holds: `the cost of ${name}`,
});

const { faultAt, read, sought, type } = useEditor();
const scenario = computed(() => props.document.draft.value);
const namePath = (index: number) => ['scenario', 'renewables', index, 'name'];

const has = ({ path }: Addition) => read(path) !== undefined;
const holdsNumbers = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).some(holdsNumbers) : (value ?? null) !== null;

onSought((path) => {
  const [, key, side = 'buy'] = path;
  const wanted = key === 'market' ? ['scenario', key, side] : path;
  const isAbsent = ADDITIONS.some((each) => each.path.every((step, depth) => step === wanted[depth]) && !has(each));
  const isName = key === 'renewables' && (path.length === 2 || path.at(-1) === 'name');
  if (!isAbsent && !isName) return;
  open.value = true;
  sought.value = undefined;
});

function toggle({ path, empty, holds }: Addition): void {
  const had = read(path);
  props.document.change((next) => setDraftValue(next, path, had === undefined ? empty : undefined));
  if (holdsNumbers(had)) toastWithUndo(props.document, `Removed ${holds}.`);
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
    <label v-for="each in ADDITIONS" :key="each.label" class="row">
      <input type="checkbox" :checked="has(each)" @change="toggle(each)" /> {{ each.label }}
    </label>
    <div v-for="({ name }, index) in scenario.renewables" :key="index" class="renewable">
      <TextField
        :model-value="name"
        :label="`Name of renewable ${index + 1}`"
        :fault="faultAt(namePath(index))"
        @update:model-value="type(namePath(index), $event)"
      />
      <label class="row">
        <input type="checkbox" :checked="has(costOf(index, name))" @change="toggle(costOf(index, name))" /> Cost or
        subsidy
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
