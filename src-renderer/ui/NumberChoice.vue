<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import AppButton from './AppButton.vue';
import { answerWords, type NumberQuestion, questionWords } from './number-questions';

/** It never takes the keyboard, so that typing goes on and no stray Enter answers it. */
const props = defineProps<{ question: NumberQuestion }>();

const READINGS = ['thousands', 'decimal'] as const;

function onKey(event: KeyboardEvent): void {
  // AltGr arrives as Ctrl with Alt, and types a character.
  const reading = event.altKey && !event.ctrlKey && READINGS.find((_, index) => event.code === `Digit${index + 1}`);
  if (!reading) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  props.question.answer(reading);
}
addEventListener('keydown', onKey, true);
onBeforeUnmount(() => removeEventListener('keydown', onKey, true));
</script>

<template>
  <div class="question" role="group" aria-label="Which number is meant">
    <p role="alert">{{ questionWords(question) }}</p>
    <div class="row">
      <AppButton
        v-for="(reading, index) in READINGS"
        :key="reading"
        :aria-keyshortcuts="`Alt+${index + 1}`"
        :title="`Alt+${index + 1}`"
        @mousedown.prevent
        @click="question.answer(reading)"
      >
        {{ answerWords(question, reading) }}
      </AppButton>
    </div>
  </div>
</template>

<style scoped>
.question {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--warning);
  border-radius: var(--radius-large);
  background: var(--warning-soft);
  overflow-wrap: anywhere;
  pointer-events: auto;
}
.row {
  flex-wrap: wrap;
}
</style>
