<script setup lang="ts">
import { ref } from 'vue';
import { LIMITS } from '../../src-main/model/basics/limits';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import TextField from '../ui/TextField.vue';
import { messageOf } from '../ui/toasts';
import type { NameQuestion } from './library-actions';

const props = defineProps<{ question: NameQuestion }>();
const emit = defineEmits<{ close: [] }>();

const name = ref(props.question.name);
const fault = ref<string>();
let isAnswering = false;

async function answer(): Promise<void> {
  fault.value = name.value.trim() ? undefined : 'Give it a name.';
  if (fault.value || isAnswering) return;
  isAnswering = true;
  try {
    await props.question.answer(name.value.trim());
    emit('close');
  } catch (error) {
    fault.value = messageOf(error);
    isAnswering = false;
  }
}
</script>

<template>
  <AppDialog open :title="question.title" @update:open="emit('close')" @submit="answer">
    <TextField v-model="name" label="Name" :fault :maxlength="LIMITS.nameLength" />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>{{ question.action }}</AppButton>
    </template>
  </AppDialog>
</template>
