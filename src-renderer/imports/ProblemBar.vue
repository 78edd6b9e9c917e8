<script setup lang="ts">
import type { Problem } from '../api';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import SelectField from '../ui/SelectField.vue';
import { useTableReading } from './table-reading';

defineProps<{ problem: Problem }>();

const MOST_BUTTONS = 10;
const { answer } = useTableReading();
</script>

<template>
  <NoticeBar :tone="problem.answers?.length ? 'warning' : 'danger'">
    <p class="message">{{ problem.message }}</p>
    <div v-if="problem.answers?.length" class="answers row" role="group" aria-label="Answers">
      <SelectField
        v-if="problem.answers.length > MOST_BUTTONS"
        :model-value="undefined"
        label="Choose one"
        :options="problem.answers"
        @update:model-value="$event !== undefined && answer(problem, $event)"
      />
      <template v-else>
        <AppButton v-for="{ value, label } in problem.answers" :key="value" @click="answer(problem, value)">
          <span class="truncate">{{ label }}</span>
        </AppButton>
      </template>
    </div>
  </NoticeBar>
</template>

<style scoped>
.message {
  white-space: pre-line;
}
.answers {
  margin-top: var(--space-2);
}
.answers > * {
  max-width: 100%;
}
</style>
