<script setup lang="ts">
import { computed } from 'vue';
import { rangeIn, termsOf } from '../../../src-main/model/result/profit';
import type { CostChange } from '../../../src-main/model/compare/compare-runs';
import { changeText } from '../run-words';

/** Where either plan is short of its proof, the difference between the two says less than it seems to. */
const props = defineProps<{ cost: CostChange; currency: string | null }>();

const doubt = computed(() => {
  const range = props.cost.provenRange;
  if (!range) return 'A bound is missing, so the difference between the best possible plans is not proven.';
  if (range.most - range.least < 0.02) return '';
  const terms = termsOf([props.cost.before, props.cost.after]);
  const [least, most] = rangeIn(terms, range).map((change) => changeText(change, props.currency));
  return `Allowing for both gaps, the best possible plans differ in ${terms.noun} by ${least} to ${most}.`;
});
</script>

<template>
  <p v-if="doubt" class="small muted">{{ doubt }}</p>
</template>
