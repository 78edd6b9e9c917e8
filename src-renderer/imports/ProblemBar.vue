<script setup lang="ts">
import { computed } from 'vue';
import type { Answer, ChoiceName, Problem } from '../api';
import { screenWords } from '../editing/review';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import SelectField from '../ui/SelectField.vue';
import ProblemBlanks from './ProblemBlanks.vue';
import { useTableReading } from './table-reading';

const props = defineProps<{ problem: Problem }>();

const MOST_BUTTONS = 10;
/** The choices of a unit table to which each answer adds an entry. */
const LISTS = ['map', 'measure', 'set', 'fuelPrice', 'heatingValue'] as const;
const { answer, choices, choose } = useTableReading();
const isQuestion = computed(() => Boolean(props.problem.answers?.length || props.problem.blanks?.length));

function give(choice: ChoiceName | undefined, values: Answer['value'][]): void {
  const list = LISTS.find((name) => name === choice);
  if (list) choose(list, [...(choices.value[list] ?? []), ...values]);
  else answer({ ...props.problem, choice }, values[0]);
}

function pick(value: Answer['value']): void {
  give(props.problem.answers?.find((other) => other.value === value)?.choice ?? props.problem.choice, [value]);
}
</script>

<template>
  <NoticeBar :tone="isQuestion ? 'warning' : 'danger'">
    <p class="message">{{ screenWords({ path: [], message: problem.message }) }}</p>
    <div v-if="problem.answers?.length" class="answers row" role="group" aria-label="Answers">
      <SelectField
        v-if="problem.answers.length > MOST_BUTTONS"
        :model-value="undefined"
        label="Choose one"
        :options="problem.answers"
        @update:model-value="$event !== undefined && pick($event)"
      />
      <template v-else>
        <AppButton v-for="{ value, label } in problem.answers" :key="value" @click="pick(value)">
          <span class="truncate">{{ label }}</span>
        </AppButton>
      </template>
    </div>
    <ProblemBlanks
      v-if="problem.blanks?.length"
      :key="JSON.stringify(problem.blanks)"
      :blanks="problem.blanks"
      @filled="give(problem.choice, $event)"
    />
  </NoticeBar>
</template>

<style scoped>
.message {
  white-space: pre-line;
}
.answers {
  flex-wrap: wrap;
  margin-top: var(--space-2);
}
.answers > * {
  max-width: 100%;
}
</style>
