<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { shownMark } from '../../src-main/model/words/shown-mark';
import type { UnitsPreview } from '../api';
import AppButton from '../ui/AppButton.vue';
import { useTableReading } from './table-reading';

/** The answers given so far, each of which can be taken back. */
const props = defineProps<{ preview?: UnitsPreview }>();
const { choices, choose } = useTableReading();

const LISTS = { set: '', fuelPrice: 'Price of ', heatingValue: 'Heating value of ', measure: 'Measure of ' } as const;
const SINGLES = { rampUnit: 'Ramps', heatRateUnit: 'Heat rates', concave: 'Curves that bend down' } as const;

function wordsFor(entry: string): string {
  const at = entry.lastIndexOf('=');
  const [meaning, scope] = entry.slice(0, at).split('@');
  const label = props.preview?.fields.find(({ value }) => value === meaning)?.label ?? meaning;
  const value = entry.slice(at + 1).replace(/^(-?\d+)\./, `$1${shownMark()}`);
  return `${label}${scope ? ` of ${scope}` : ''}: ${value}`;
}

const answers = computed(() => [
  ...(Object.keys(LISTS) as (keyof typeof LISTS)[]).flatMap((name) =>
    (choices.value[name] ?? []).map((entry, index, entries) => ({
      words: LISTS[name] + wordsFor(entry),
      takeBack: () =>
        choose(
          name,
          entries.filter((_, other) => other !== index),
        ),
    })),
  ),
  ...(Object.keys(SINGLES) as (keyof typeof SINGLES)[]).flatMap((name) =>
    choices.value[name]
      ? { words: `${SINGLES[name]}: ${choices.value[name]}`, takeBack: () => choose(name, undefined) }
      : [],
  ),
]);
</script>

<template>
  <section v-if="answers.length > 0" class="wide" aria-label="Your answers">
    <h3>Your answers</h3>
    <p v-for="({ words, takeBack }, index) in answers" :key="index" class="row small">
      <span>{{ words }}</span>
      <AppButton variant="quiet" :icon="X" :label="`Take back: ${words}`" @click="takeBack" />
    </p>
  </section>
</template>

<style scoped>
span {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
