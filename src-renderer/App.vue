<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import WorkBench from './shell/WorkBench.vue';
import { loadPreferences } from './ui/preferences';
import ToastStack from './ui/ToastStack.vue';

const isReady = shallowRef(false);

onMounted(async () => {
  await loadPreferences();
  isReady.value = true;
});
</script>

<template>
  <WorkBench v-if="isReady" />
  <ToastStack />
</template>
