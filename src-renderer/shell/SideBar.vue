<script setup lang="ts">
import { DatabaseBackup, Factory, FileUp, History, Plus, Settings, Zap } from '@lucide/vue';
import { ref } from 'vue';
import RunQueue from '../runs/RunQueue.vue';
import ActionMenu from '../ui/ActionMenu.vue';
import logo from '../ui/favicon.svg?no-inline';
import { addExampleStation } from './example-station';
import { useLibrary } from './library';
import { askForNewPlant, importCase } from './library-actions';
import PlantBranch from './PlantBranch.vue';
import SettingsDialog from './SettingsDialog.vue';
import './side-bar.css';

const library = useLibrary();
const showingSettings = ref(false);
const ADDITIONS = [
  { label: 'New plant…', icon: Factory, run: askForNewPlant },
  { label: 'Import case file…', icon: FileUp, run: importCase },
  { label: 'Example station', icon: Zap, run: addExampleStation },
];
</script>

<template>
  <nav class="side" aria-label="Plants and scenarios">
    <div class="side-brand">
      <img :src="logo" alt="" width="22" height="22" />
      <strong>Stoker</strong>
      <ActionMenu label="Add" :icon="Plus" show-label :items="ADDITIONS" />
    </div>
    <ul class="side-plants">
      <PlantBranch v-for="plant in library.plants" :key="plant.id" :plant />
    </ul>
    <RunQueue />
    <div class="side-foot">
      <div class="side-item">
        <RouterLink to="/history"><History :size="15" aria-hidden="true" /> History</RouterLink>
      </div>
      <div class="side-item">
        <RouterLink to="/backups"><DatabaseBackup :size="15" aria-hidden="true" /> Backups</RouterLink>
      </div>
      <div class="side-item">
        <button type="button" @click="showingSettings = true">
          <Settings :size="15" aria-hidden="true" /> Settings
        </button>
      </div>
    </div>
    <SettingsDialog v-model:open="showingSettings" />
  </nav>
</template>
