<script setup lang="ts" generic="Draft extends { name: string }">
import { Plus, Trash } from '@lucide/vue';
import { computed, ref, shallowReactive, watchEffect } from 'vue';
import type { CasePath } from '../../src-main/model/case';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import TabSet from '../ui/TabSet.vue';
import type { EditedDocument } from './edited-document';
import { onSought, useEditor } from './editor-context';
import type { Part } from './parts';
import { pathsMeet } from './paths';
import { toastWithUndo } from './toast-actions';

/** Tabs for the parts of what lies `under` a path, with a menu of the rules that it lacks. Slots go by the parts' ids. */
const props = defineProps<{
  document: EditedDocument<Draft>;
  parts: Part<Draft>[];
  under: CasePath;
  label: string;
  /** Names the menu of rules. */
  addLabel?: string;
  /** Tells apart the things that the same tabs are shown for in turn. */
  subject?: string;
  first?: string;
}>();

const { faults } = useEditor();
const draft = computed(() => props.document.draft.value);
const ownerOf = (path: CasePath) => props.parts.find(({ owns }) => owns(path));

/** Rules that were asked for or looked at, so that their tabs stay while they are empty. */
const kept = shallowReactive(new Set<string>());
const keyOf = ({ id }: Part<Draft>) => `${props.subject} ${id}`;
function keep(part: Part<Draft>): void {
  if (part.rule && !part.isShown) kept.add(keyOf(part));
}

const shown = computed(() =>
  props.parts.filter((part) => kept.has(keyOf(part)) || ((part.isShown ?? part.rule?.isUsed)?.(draft.value) ?? true)),
);
const wanted = ref(props.first);
const current = computed(() => shown.value.find(({ id }) => id === wanted.value) ?? shown.value[0]);
watchEffect(() => keep(current.value));

const tabs = computed(() => {
  const owners = faults.value.filter(({ path }) => pathsMeet(path, props.under)).map(({ path }) => ownerOf(path));
  return shown.value.map((part) => ({
    id: part.id,
    label: part.label,
    count: part.count?.(draft.value),
    faults: owners.filter((owner) => owner === part).length,
  }));
});

function add(part: Part<Draft>): void {
  if (part.rule?.add) props.document.change(part.rule.add);
  keep(part);
  wanted.value = part.id;
}

const additions = computed(() =>
  props.parts
    .filter((part) => part.rule && !shown.value.includes(part))
    .map((part) => ({ label: part.label, run: () => add(part) })),
);

function remove(): void {
  const part = current.value;
  const before = draft.value;
  kept.delete(keyOf(part));
  if (part.rule) props.document.change(part.rule.remove);
  if (draft.value !== before) toastWithUndo(props.document, `Removed the ${part.label.toLowerCase()}.`);
}

onSought((path) => {
  const part = path[0] === props.under[0] ? ownerOf(path) : undefined;
  if (!part) return;
  if (pathsMeet(path, props.under)) keep(part);
  wanted.value = part.id;
});
</script>

<template>
  <TabSet :model-value="current.id" :label :tabs @update:model-value="wanted = $event">
    <template #actions>
      <AppButton
        v-if="current.rule"
        variant="quiet"
        :icon="Trash"
        :label="`Remove the ${current.label.toLowerCase()}`"
        @click="remove"
      />
      <ActionMenu
        v-if="addLabel && additions.length > 0"
        :label="addLabel"
        :icon="Plus"
        show-label
        quiet
        :items="additions"
      />
    </template>
    <template #[current.id]>
      <slot :name="current.id"><slot :part="current.id" /></slot>
    </template>
  </TabSet>
</template>
