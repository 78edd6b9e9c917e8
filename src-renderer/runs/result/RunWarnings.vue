<script setup lang="ts">
import { computed } from 'vue';
import { countOf } from '../../../src-main/model/words';
import type { RunRecord } from '../../api';
import { screenWords } from '../../editing/review';
import CauseList from './CauseList.vue';

const MOST_LISTED = 50;

const { run } = defineProps<{ run: RunRecord }>();
const warnings = computed(() => (run.result?.warnings ?? []).map((one) => ({ ...one, message: screenWords(one) })));
const listed = computed(() =>
  warnings.value
    .slice(0, MOST_LISTED)
    .map(({ message, path }) => ({ message, fields: [{ label: 'Open the field', path }] })),
);
</script>

<template>
  <details v-if="warnings.length > 0">
    <summary class="small truncate">
      <strong>{{ countOf(warnings.length, 'warning') }}</strong> <span class="first">{{ warnings[0].message }}</span>
    </summary>
    <div class="list stack">
      <CauseList :run :causes="listed" />
      <p v-if="warnings.length > MOST_LISTED">And {{ warnings.length - MOST_LISTED }} more.</p>
    </div>
  </details>
</template>

<style scoped>
details {
  min-width: 0;
}
summary {
  color: var(--warning);
  cursor: pointer;
}
[open] .first {
  display: none;
}
.list {
  margin-top: var(--space-2);
}
</style>
