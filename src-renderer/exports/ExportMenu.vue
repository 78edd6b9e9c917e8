<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, onMounted, ref, type Component } from 'vue';
import { DEFAULT_EXPORT_OPTIONS, type ExportOptions } from '../../src-main/model/options/export-options';
import { call, type MenuCommand, type SavedFile } from '../api';
import ActionMenu from '../ui/ActionMenu.vue';
import { useCommand } from '../ui/commands';
import { showToast } from '../ui/toasts';
import MenuChoice from './MenuChoice.vue';
import { isExporting, runExport } from './running-export';

export interface Export {
  label: string;
  icon: Component;
  /** The native menu's item, and shortcut, that does the same. */
  command?: MenuCommand;
  startsGroup?: boolean;
  disabled?: boolean;
  save: (options: ExportOptions) => Promise<SavedFile>;
}

/** `warning` is a reason to think again before any of them. */
const { exports, choices, warning } = defineProps<{
  exports: Export[];
  choices: (keyof ExportOptions)[];
  warning?: string;
}>();

const CHOICES: Record<keyof ExportOptions, { title: string; labels: Record<string, string> }> = {
  paper: { title: 'Paper', labels: { a4: 'A4', letter: 'Letter' } },
  csvDialect: {
    title: 'Numbers in CSV',
    labels: { comma: 'Comma and point (1.5, 2.5)', semicolon: 'Semicolon and decimal comma (1,5; 2,5)' },
  },
};

const options = ref(DEFAULT_EXPORT_OPTIONS);

async function savedOptions(): Promise<ExportOptions> {
  const { paper, csvDialect } = await call('preferences.get');
  return { paper, csvDialect };
}

onMounted(async () => (options.value = await savedOptions()));

async function choose(choice: keyof ExportOptions, value: string): Promise<void> {
  await call('preferences.save', { [choice]: value });
  options.value = await savedOptions();
}

async function run({ label, save }: Export): Promise<void> {
  const chosen = await savedOptions();
  if (!isExporting.value) await runExport(label, () => save(chosen));
}

// A command for what cannot be exported goes through, so that its refusal says why.
for (const [index, { command }] of exports.entries()) {
  if (!command) continue;
  useCommand(command, () => {
    if (warning) showToast(warning);
    return run(exports[index]);
  });
}

const items = computed(() =>
  exports.map((item) => ({ ...item, disabled: item.disabled || isExporting.value, run: () => run(item) })),
);
</script>

<template>
  <ActionMenu :label="isExporting ? 'Exporting…' : 'Export'" :icon="Download" :items show-label>
    <template v-if="warning" #lead
      ><p class="warning small">{{ warning }}</p></template
    >
    <MenuChoice
      v-for="choice in choices"
      :key="choice"
      v-bind="CHOICES[choice]"
      :chosen="options[choice]"
      @choose="choose(choice, $event)"
    />
  </ActionMenu>
</template>

<style scoped>
.warning {
  max-width: 340px;
  margin-bottom: var(--space-1);
  padding: var(--space-2);
  border-left: 3px solid var(--warning);
  background: var(--warning-soft);
}
</style>
