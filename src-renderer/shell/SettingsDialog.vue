<script setup lang="ts">
import type { Preferences } from '../api';
import AppDialog from '../ui/AppDialog.vue';
import { savePreferences } from '../ui/preferences';
import SelectField from '../ui/SelectField.vue';
import { chosenTheme } from '../ui/theme';
import { chosenDecimalMark } from '../ui/typed-number';
import { SHORTCUTS } from './shortcuts';

const open = defineModel<boolean>('open', { required: true });

const THEMES: { value: Preferences['theme']; label: string }[] = [
  { value: 'system', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];
const MARKS: { value: Preferences['decimalMark']; label: string }[] = [
  { value: 'system', label: 'As the system' },
  { value: '.', label: 'Point: 1,234.5' },
  { value: ',', label: 'Comma: 1.234,5' },
];
const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
const GRID_KEYS = [
  ['Edit the cell', 'F2'],
  ['Next choice', 'Space'],
  ['Fill down', `${CONTROL}+D`],
  ['Fill the selection with what was typed', `${CONTROL}+Enter`],
];
const COMMAND_KEYS = SHORTCUTS.map(({ does, key, shift }) => [does, `${CONTROL}+${shift ? 'Shift+' : ''}${key}`]);
</script>

<template>
  <AppDialog v-model:open="open" title="Settings" :width="600">
    <div class="halves">
      <SelectField
        :model-value="chosenTheme"
        label="Theme"
        :options="THEMES"
        @update:model-value="savePreferences({ theme: $event })"
      />
      <SelectField
        :model-value="chosenDecimalMark"
        label="Decimal mark"
        hint="On screen, in PDFs and in what is copied. Both are read."
        :options="MARKS"
        @update:model-value="savePreferences({ decimalMark: $event })"
      />
      <section v-for="(keys, title) in { Shortcuts: COMMAND_KEYS, 'In a grid': GRID_KEYS }" :key="title">
        <h3>{{ title }}</h3>
        <table class="table small">
          <tbody>
            <tr v-for="[does, key] in keys" :key="key">
              <td>{{ does }}</td>
              <td class="number muted">{{ key }}</td>
            </tr>
          </tbody>
        </table>
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-4);
}
.table td {
  padding-inline: 0;
}
</style>
