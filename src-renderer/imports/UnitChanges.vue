<script setup lang="ts">
import { computed } from 'vue';
import type { Plant } from '../../src-main/model/case';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { countOf, listOf } from '../../src-main/model/words';
import NoticeBar from '../ui/NoticeBar.vue';
import { describeChanges } from './unit-changes';

const props = defineProps<{ plant: PlantDraft; imported: Plant; removesOthers: boolean }>();

const MOST_SHOWN = 2_000;
const effects = computed(() => describeChanges(props.plant, props.imported));
const removed = computed(() => (props.removesOthers ? effects.value.otherUnits : []));
const summary = computed(() => {
  const { changes, newUnits, newFuels } = effects.value;
  const tell = (verb: string, noun: string, names: string[]) =>
    names.length > 0 ? [`${verb} ${countOf(names.length, noun)}: ${listOf(names)}.`] : [];
  return [
    ...tell('Adds', 'unit', newUnits),
    ...tell('Adds', 'fuel', newFuels),
    ...tell('Removes', 'unit', removed.value),
    changes.length > 0
      ? `Changes ${countOf(changes.length, 'value')}, and keeps the rest.`
      : 'Changes no value that the plant has.',
  ].join(' ');
});
</script>

<template>
  <NoticeBar :tone="removed.length > 0 ? 'warning' : 'info'">{{ summary }}</NoticeBar>
  <div
    v-if="effects.changes.length > 0"
    class="import-scroller changes"
    tabindex="0"
    role="region"
    aria-label="Changes"
  >
    <table class="table small">
      <thead>
        <tr>
          <th scope="col">Changed</th>
          <th scope="col">Value</th>
          <th scope="col">Old → new</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ owner, field, before, after }, index) in effects.changes.slice(0, MOST_SHOWN)" :key="index">
          <th scope="row">{{ owner }}</th>
          <td>{{ field }}</td>
          <td class="values">
            <span class="muted">{{ before }}</span> → <strong>{{ after }}</strong>
          </td>
        </tr>
        <tr v-if="effects.changes.length > MOST_SHOWN">
          <td colspan="3" class="muted">and {{ countOf(effects.changes.length - MOST_SHOWN, 'more value') }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.import-scroller.changes {
  flex-grow: 2;
}
.values {
  white-space: normal;
}
</style>
