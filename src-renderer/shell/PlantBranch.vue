<script setup lang="ts">
import { CalendarDays, Factory, FileText, Gauge, Wrench } from '@lucide/vue';
import { dateOf } from '../../src-main/model/desk/days';
import type { ScenarioSummary } from '../api';
import { reviewsPath } from '../review/review-paths';
import { dayName } from '../scenarios/horizon';
import ActionMenu from '../ui/ActionMenu.vue';
import type { ListedPlant } from './library';
import { calendarPath, plantMenu, scenarioMenu } from './library-actions';

defineProps<{ plant: ListedPlant }>();

/** A scenario that is named after its day would be cut off. */
function shortName({ name, day }: ScenarioSummary): string {
  return day && name === dayName({ start: day }) ? dateOf(day).toFormat('ccc d LLL yyyy') : name;
}
</script>

<template>
  <li>
    <div class="side-item side-plant">
      <RouterLink :to="calendarPath(plant.id)" :title="`Calendar of ${plant.name}`">
        <CalendarDays :size="15" aria-hidden="true" /> <span class="truncate">{{ plant.name }}</span>
      </RouterLink>
      <div class="side-tools"><ActionMenu :label="`More for ${plant.name}`" :items="plantMenu(plant)" /></div>
    </div>
    <ul :aria-label="plant.name">
      <li class="side-item side-part">
        <RouterLink :to="`/plants/${plant.id}`"><Factory :size="14" aria-hidden="true" /> Units</RouterLink>
      </li>
      <li class="side-item side-part">
        <RouterLink :to="`/plants/${plant.id}/outages`"><Wrench :size="14" aria-hidden="true" /> Outages</RouterLink>
      </li>
      <li class="side-item side-part">
        <RouterLink :to="reviewsPath(plant.id)"><Gauge :size="14" aria-hidden="true" /> Reviews</RouterLink>
      </li>
      <li v-for="scenario in plant.scenarios" :key="scenario.id" class="side-item side-part">
        <RouterLink :to="`/scenarios/${scenario.id}`" :title="scenario.name">
          <FileText :size="14" aria-hidden="true" /> <span class="truncate">{{ shortName(scenario) }}</span>
        </RouterLink>
        <div class="side-tools">
          <ActionMenu :label="`More for ${scenario.name}`" :items="scenarioMenu(scenario)" />
        </div>
      </li>
    </ul>
  </li>
</template>
