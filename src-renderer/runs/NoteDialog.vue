<script setup lang="ts">
import { ref, watch } from 'vue';
import { call, type RunSummary } from '../api';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import FormField from '../ui/FormField.vue';
import TextField from '../ui/TextField.vue';

const props = defineProps<{ run: RunSummary }>();
const open = defineModel<boolean>('open', { required: true });

const name = ref('');
const note = ref('');
watch(open, () => ([name.value, note.value] = [props.run.name, props.run.note]), { immediate: true });

async function save(): Promise<void> {
  await call('runs.annotate', {
    id: props.run.id,
    name: name.value.trim() || props.run.scenarioName,
    note: note.value,
  });
  open.value = false;
}
</script>

<template>
  <AppDialog v-model:open="open" title="Name and note" description="The history's search finds both." @submit="save">
    <TextField v-model="name" label="Name" maxlength="1000" :placeholder="run.scenarioName" />
    <FormField v-slot="{ control }" label="Note">
      <textarea v-model="note" v-bind="control" rows="5" maxlength="100000" />
    </FormField>
    <template #actions>
      <AppButton @click="open = false">Cancel</AppButton>
      <AppButton variant="primary" submit>Save</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
textarea {
  padding-block: var(--space-1);
  resize: vertical;
}
</style>
