<script setup lang="ts">
import { CircleCheck, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Fault } from '../../src-main/model/case';
import { countOf } from '../../src-main/model/words';
import AppButton from '../ui/AppButton.vue';
import { useEditor } from './editor-context';
import { joinPath } from './paths';
import { type Review, screenWords } from './review';

/** Always there, and below all else, so that a fault never moves the cell being typed in. */
const props = defineProps<{ review: Review; plantId: number; allClear: string }>();

const MOST_LISTED = 100;
const { current } = useEditor();
const expanded = ref(false);
const blocking = computed(() => props.review.faults.length > 0);
const all = computed(() => (blocking.value ? props.review.faults : props.review.warnings));
const listed = computed(() => {
  if (expanded.value) return all.value.slice(0, MOST_LISTED);
  const here = current.value && joinPath(current.value);
  return [all.value.find(({ path }) => joinPath(path) === here) ?? all.value[0]];
});

const linkTo = ({ path }: Fault) => ({
  ...(path[0] === 'plant' && { path: `/plants/${props.plantId}` }),
  query: { field: joinPath(path) },
});
</script>

<template>
  <section class="bar" :class="{ blocking, warning: all.length > 0 }" aria-label="Faults and warnings">
    <component :is="all.length > 0 ? TriangleAlert : CircleCheck" class="icon" :size="15" aria-hidden="true" />
    <p role="status" :class="all.length > 0 ? 'count' : 'muted'">
      {{ all.length > 0 ? countOf(all.length, blocking ? 'fault' : 'warning') : allClear }}
    </p>
    <template v-if="all.length > 0">
      <ul>
        <li v-for="(fault, index) in listed" :key="index" :class="{ truncate: !expanded && all.length > 1 }">
          <RouterLink :to="linkTo(fault)" :title="screenWords(fault)">{{ screenWords(fault) }}</RouterLink>
        </li>
        <li v-if="expanded && all.length > MOST_LISTED" class="muted">and {{ all.length - MOST_LISTED }} more</li>
      </ul>
      <AppButton
        v-if="expanded || all.length > 1"
        variant="quiet"
        :aria-expanded="expanded"
        @click="expanded = !expanded"
      >
        {{ expanded ? 'Show less' : 'Show all' }}
      </AppButton>
    </template>
  </section>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
  align-items: flex-start;
  gap: var(--space-2);
  padding-left: var(--space-2);
  border-radius: var(--radius);
  line-height: var(--control-height);
  --tone: var(--success);
}
.warning {
  background: var(--warning-soft);
  --tone: var(--warning);
}
.blocking {
  background: var(--danger-soft);
  --tone: var(--danger);
}
.icon {
  margin-top: 6px;
  color: var(--tone);
}
.count {
  flex: none;
  color: var(--tone);
  font-weight: 600;
}
ul {
  flex: 1;
  min-width: 0;
  max-height: 150px;
  margin: 0;
  padding: 0 2px;
  overflow: auto;
  list-style: none;
}
li {
  padding: 4.5px 0;
  line-height: 19px;
}
a {
  color: var(--text);
  text-decoration-color: var(--border-strong);
  outline-offset: -1px;
}
</style>
