<script setup lang="ts">
import { onMounted, ref } from 'vue';
import { call } from '../api';

/** What becomes of a scenario when a file is of another day. `ownDay` is absent where it has no date yet. */
const props = defineProps<{ scenarioId: number; fileDay: string; ownDay?: string; newName?: string }>();
const moves = defineModel<boolean>({ required: true });

const isApproved = ref(false);
onMounted(async () => {
  const { runs } = await call('runs.list', { filter: { scenarioId: props.scenarioId, approved: true }, limit: 1 });
  isApproved.value = runs.length > 0;
});
</script>

<template>
  <div v-if="ownDay" role="radiogroup" aria-label="The scenario's day">
    <p>
      <strong>The file is for {{ fileDay }}, but this scenario is for {{ ownDay }}.</strong>
      <template v-if="isApproved"> It has an approved plan: to plan another day, cancel and press New day.</template>
    </p>
    <label class="row">
      <input v-model="moves" type="radio" name="scenario-day" :value="false" />
      Keep the scenario's day, and use these values for it
    </label>
    <label class="row">
      <input v-model="moves" type="radio" name="scenario-day" :value="true" />
      Move the scenario to the file's day{{ newName ? `, and rename it "${newName}"` : '' }}
    </label>
  </div>
  <label v-else class="row">
    <input v-model="moves" type="checkbox" />
    Give the scenario the file's date: {{ fileDay }}
  </label>
</template>

<style scoped>
input {
  margin: 0;
}
</style>
