<script setup lang="ts">
import { describeKind, type OutageTerms } from '../../src-main/model/desk/outages';
import { capitalise } from '../../src-main/model/words';
import '../scenarios/window-timeline.css';

defineProps<{ outage: OutageTerms }>();
</script>

<template>
  <span class="kind small" :class="`window-${outage.kind}`">{{ capitalise(describeKind(outage)) }}</span>
</template>

<style scoped>
.kind {
  padding: 1px 6px;
  border-radius: 3px;
  white-space: nowrap;
}
</style>
