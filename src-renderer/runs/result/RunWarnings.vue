<script setup lang="ts">
import { computed } from 'vue';
import type { CasePath } from '../../../src-main/model/case';
import { countOf } from '../../../src-main/model/words';
import type { RunRecord } from '../../api';
import { screenWords } from '../../editing/review';
import CauseList from './CauseList.vue';

const MOST_LISTED = 50;

const { run } = defineProps<{ run: RunRecord }>();
/** That a unit which is out for the rest of the day cannot run is what a replan is about, and no news. */
function isOfUnitOut({ path: [, list, index, ...inner] }: { path: CasePath }): boolean {
  const { plant, scenario } = run.case;
  const name = run.revision && list === 'units' && inner.length === 0 && plant.units[Number(index)].name;
  return !!scenario.windows?.some(
    ({ unit, kind, from, to }) => unit === name && kind === 'off' && from === 1 && to === scenario.demandMw.length,
  );
}
const warnings = computed(() =>
  (run.result?.warnings ?? []).filter((one) => !isOfUnitOut(one)).map((one) => ({ ...one, message: screenWords(one) })),
);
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
