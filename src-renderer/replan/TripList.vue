<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Case } from '../../src-main/model/case';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { formatMw } from '../../src-main/model/words';
import TextField from '../ui/TextField.vue';

const MOST_WITHOUT_SEARCH = 15;

const props = defineProps<{ plant: Case['plant']; initial: ScenarioDraft['initial']; unitsOut: string[] }>();
const tripped = defineModel<string[]>({ required: true });

const words = ref('');
const rows = computed(() => {
  const states = new Map(props.initial?.map((state) => [state.unit, state]));
  const sought = words.value.trim().toLowerCase();
  return props.plant.units
    .filter(({ name }) => name.toLowerCase().includes(sought) || tripped.value.includes(name))
    .map(({ name }) => {
      const { on, mw, onInHours } = states.get(name) ?? {};
      const running = typeof mw === 'number' ? formatMw(mw, 0) : 'on';
      const state = on ? running : onInHours == null ? 'off' : 'running up';
      return { name, state: props.unitsOut.includes(name) ? 'already out' : state };
    });
});
</script>

<template>
  <fieldset class="stack">
    <legend class="small">What has tripped</legend>
    <TextField v-if="plant.units.length > MOST_WITHOUT_SEARCH" v-model="words" label="Find a unit" />
    <div class="units">
      <label v-for="{ name, state } in rows" :key="name" :title="name">
        <input v-model="tripped" type="checkbox" :value="name" />
        <span class="truncate">{{ name }}</span>
        <span class="muted small">{{ state }}</span>
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0;
}
.units {
  max-height: 200px;
  overflow: auto;
}
label {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: center;
  gap: var(--space-2);
  min-height: 26px;
  cursor: pointer;
}
</style>
