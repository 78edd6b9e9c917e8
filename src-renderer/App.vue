<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import { type AppStatus, call } from './api';
import WorkBench from './shell/WorkBench.vue';
import { loadPreferences } from './ui/preferences';
import ToastStack from './ui/ToastStack.vue';

const status = shallowRef<AppStatus>();

onMounted(async () => {
  const now = await call('app.status');
  if (!now.problem) await loadPreferences();
  status.value = now;
});
</script>

<template>
  <WorkBench v-if="status && !status.problem" />
  <ToastStack />
</template>
