<script setup lang="ts">
import { computed, defineAsyncComponent, useTemplateRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { call } from '../api';
import { outageQuestion } from '../outages/outage-actions';
import NewDayDialog from '../scenarios/NewDayDialog.vue';
import { useCommand } from '../ui/commands';
import { decimalMark } from '../ui/typed-number';
import { useCaseDrop } from './case-drop';
import { useLibrary } from './library';
import { askForNewDay, askForNewPlant, calendarPath, importCase, nameQuestion, newDayChoices } from './library-actions';
import NameDialog from './NameDialog.vue';
import SaveFailures from './SaveFailures.vue';
import { useShortcuts } from './shortcuts';
import SideBar from './SideBar.vue';

const OutageDialog = defineAsyncComponent(() => import('../outages/OutageDialog.vue'));

const route = useRoute();
const router = useRouter();
const library = useLibrary();
const page = useTemplateRef('page');

/** The plant that a command is about: the one on screen, or else that of the scenario last opened. */
const plantId = computed(
  () => Number(route.params.plantId) || (library.lastScenario?.plantId ?? library.plants?.at(0)?.id),
);

function newDay(): unknown {
  return plantId.value ? askForNewDay(plantId.value, Number(route.params.scenarioId) || undefined) : askForNewPlant();
}

async function showScenario(): Promise<unknown> {
  const last = library.lastScenario;
  const newest = async () => (await call('scenarios.search', { plantId: plantId.value, limit: 1 })).scenarios.at(0);
  const scenario = last?.plantId === plantId.value ? last : await newest();
  return scenario ? router.push(`/scenarios/${scenario.id}`) : newDay();
}

useShortcuts();
useCaseDrop();
useCommand('new-plant', askForNewPlant);
useCommand('new-scenario', newDay);
useCommand('import-case', importCase);
useCommand('show-history', () => router.push('/history'));
useCommand('show-backups', () => router.push('/backups'));
useCommand('show-plant', () => router.push(plantId.value ? `/plants/${plantId.value}` : '/'));
useCommand('show-calendar', () => router.push(plantId.value ? calendarPath(plantId.value) : '/'));
useCommand('show-scenario', showScenario);
</script>

<template>
  <div class="bench">
    <a class="skip" href="#page" @click.prevent="page?.focus()">Skip to the page</a>
    <SideBar />
    <main id="page" ref="page" tabindex="-1">
      <SaveFailures />
      <!-- A new decimal mark draws the page afresh, with its charts, fields and loaded sentences. -->
      <div :key="decimalMark" class="view"><RouterView /></div>
    </main>
    <NameDialog v-if="nameQuestion" :question="nameQuestion" @close="nameQuestion = undefined" />
    <NewDayDialog v-if="newDayChoices" v-bind="newDayChoices" @close="newDayChoices = undefined" />
    <OutageDialog v-if="outageQuestion" :question="outageQuestion" @close="outageQuestion = undefined" />
  </div>
</template>

<style scoped>
.bench {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(208px, 15vw, 260px) minmax(0, 1fr);
  height: 100%;
}
main {
  display: flex;
  flex-direction: column;
  outline: none;
}
.view {
  flex: 1;
  min-height: 0;
}
.skip {
  position: absolute;
  z-index: 10;
  top: -100px;
  left: var(--space-2);
  padding: var(--space-2);
  border-radius: var(--radius);
  background: var(--surface);
}
.skip:focus {
  top: var(--space-2);
}
</style>
