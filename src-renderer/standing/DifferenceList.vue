<script setup lang="ts">
import { computed, ref } from 'vue';
import type { InputDifference } from '../../src-main/model/compare/compare-inputs';

const FIRST_LISTED = 3;
const MOST_LISTED = 200;

const props = defineProps<{ differences: InputDifference[]; before: string; after: string }>();
const isWhole = ref(false);
const listed = computed(() => props.differences.slice(0, isWhole.value ? MOST_LISTED : FIRST_LISTED));
const unlisted = computed(() => props.differences.length - listed.value.length);
</script>

<template>
  <ul class="small" :tabindex="isWhole ? 0 : undefined">
    <li v-for="(difference, index) in listed" :key="index">
      {{ difference.label }}: <span class="muted">{{ before }}</span> {{ difference.before }};
      <span class="muted">{{ after }}</span> {{ difference.after }}
    </li>
    <li v-if="unlisted > 0">
      <template v-if="isWhole">and {{ unlisted }} more</template>
      <button v-else type="button" @click="isWhole = true">Show {{ unlisted }} more</button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  max-height: 160px;
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}
button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  outline-offset: -1px;
  text-decoration: underline;
  cursor: pointer;
}
</style>
