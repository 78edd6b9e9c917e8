<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import NewDayDialog from '../scenarios/NewDayDialog.vue';
import { useCommand } from '../ui/commands';
import { preferences } from '../ui/preferences';
import { decimalMark } from '../ui/typed-number';
import { useCaseDrop } from './case-drop';
import { useLibrary } from './library';
import { askForNewDay, askForNewPlant, importCase, nameQuestion, newDayChoices } from './library-actions';
import NameDialog from './NameDialog.vue';
import SaveFailures from './SaveFailures.vue';
import { useShortcuts } from './shortcuts';
import SideBar from './SideBar.vue';

const route = useRoute();
const router = useRouter();
const library = useLibrary();
const page = useTemplateRef('page');

/** The plant and scenario that a command is about: those on screen, or else those last opened. */
const subject = computed(() => {
  const last = library.scenarios.find(({ id }) => id === preferences.lastScenarioId);
  const plantId = Number(route.params.plantId) || (last?.plantId ?? library.plants?.at(0)?.id);
  const scenario = last?.plantId === plantId ? last : library.scenarios.find((other) => other.plantId === plantId);
  return { plantId, scenarioId: scenario?.id };
});

function newDay(): unknown {
  const { plantId, scenarioId } = subject.value;
  return plantId ? askForNewDay(plantId, route.params.scenarioId ? scenarioId : undefined) : askForNewPlant();
}

useShortcuts();
useCaseDrop();
useCommand('new-plant', askForNewPlant);
useCommand('new-scenario', newDay);
useCommand('import-case', importCase);
useCommand('show-history', () => router.push('/history'));
useCommand('show-backups', () => router.push('/backups'));
useCommand('show-plant', () => router.push(subject.value.plantId ? `/plants/${subject.value.plantId}` : '/'));
useCommand('show-scenario', () =>
  subject.value.scenarioId ? router.push(`/scenarios/${subject.value.scenarioId}`) : newDay(),
);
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
