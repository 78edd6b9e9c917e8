<script setup lang="ts">
import { ChevronDown, ChevronRight, Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import type { PlantSummary, ScenarioSummary } from '../api';
import ActionMenu from '../ui/ActionMenu.vue';
import AppButton from '../ui/AppButton.vue';
import { askForNewDay, plantMenu, scenarioMenu } from './library-actions';

const props = defineProps<{ plant: PlantSummary & { scenarios: ScenarioSummary[] } }>();

/** A plant gains a scenario each day, so only the latest are listed until more are asked for. */
const FIRST_LISTED = 7;
const MORE_LISTED = 50;

const route = useRoute();
const expanded = ref(true);
const listedCount = ref(FIRST_LISTED);
const listed = computed(() =>
  props.plant.scenarios.filter(({ id }, index) => index < listedCount.value || String(id) === route.params.scenarioId),
);
const unlisted = computed(() => props.plant.scenarios.length - listed.value.length);
</script>

<template>
  <li>
    <div class="side-item side-plant">
      <AppButton
        variant="quiet"
        :icon="expanded ? ChevronDown : ChevronRight"
        :label="`Scenarios of ${plant.name}`"
        :aria-expanded="expanded"
        @click="expanded = !expanded"
      />
      <RouterLink class="truncate" :to="`/plants/${plant.id}`" :title="plant.name">{{ plant.name }}</RouterLink>
      <div class="side-tools"><ActionMenu :label="`More for ${plant.name}`" :items="plantMenu(plant)" /></div>
    </div>
    <ul v-if="expanded">
      <li v-for="scenario in listed" :key="scenario.id" class="side-item side-scenario">
        <RouterLink class="truncate" :to="`/scenarios/${scenario.id}`" :title="scenario.name">{{
          scenario.name
        }}</RouterLink>
        <div class="side-tools">
          <ActionMenu :label="`More for ${scenario.name}`" :items="scenarioMenu(scenario)" />
        </div>
      </li>
      <li v-if="unlisted > 0" class="side-more">
        <AppButton variant="quiet" @click="listedCount += MORE_LISTED">{{ unlisted }} older…</AppButton>
      </li>
      <li v-if="listed.length === 0" class="side-more">
        <AppButton variant="quiet" :icon="Plus" @click="askForNewDay(plant.id)">Plan a first day</AppButton>
      </li>
    </ul>
  </li>
</template>
