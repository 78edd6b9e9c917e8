<script setup lang="ts">
import { ref } from 'vue';
import { call } from '../api';
import { useEvent, useLoaded } from '../ui/loaded';
import PanelCard from '../ui/PanelCard.vue';
import AppButton from '../ui/AppButton.vue';

const FIRST_LISTED = 8;
const MOST_LISTED = 1_000;

/** Lists the scenarios without a date, until words are typed to look among all. */
const props = defineProps<{ plantId: number }>();
const words = ref('');
const limit = ref(FIRST_LISTED);
const { value: found, reload } = useLoaded(
  () => ({ plantId: props.plantId, words: words.value.trim(), undated: !words.value.trim(), limit: limit.value }),
  async (search) => ({ ...(await call('scenarios.search', search)), undated: search.undated }),
);
useEvent('scenarios.changed', reload);
</script>

<template>
  <PanelCard title="Scenarios">
    <input
      v-model="words"
      class="control"
      type="search"
      maxlength="200"
      aria-label="Find a scenario"
      placeholder="Find by name"
    />
    <div v-if="found && (found.total > 0 || !found.undated)">
      <p v-if="found.undated || found.total === 0" class="muted small">
        {{ found.undated ? 'Without a date' : 'None has that in its name.' }}
      </p>
      <p v-for="{ id, name, day } in found.scenarios" :key="id" class="found">
        <RouterLink :to="`/scenarios/${id}`">{{ name }}</RouterLink>
        <span class="muted small">{{ day }}</span>
      </p>
      <AppButton v-if="found.total > limit && limit < MOST_LISTED" variant="quiet" @click="limit *= 5">
        {{ found.total - limit }} more…
      </AppButton>
    </div>
  </PanelCard>
</template>

<style scoped>
.found {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: var(--space-2);
  padding: 3px 0;
  overflow-wrap: anywhere;
}
.found span {
  flex: none;
}
</style>
