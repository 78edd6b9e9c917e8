<script setup lang="ts">
import { describeCopied } from '../../src-main/model/desk/copied-series';
import { capitalise } from '../../src-main/model/words';
import { call, type ScenarioStanding } from '../api';
import { fieldAddress } from '../runs/field-link';
import AppButton from '../ui/AppButton.vue';
import NoticeBar from '../ui/NoticeBar.vue';
import { useScenarioStanding } from './scenario-standing';

const { id: scenarioId, plantId, standing } = useScenarioStanding();

const confirm = (copied: ScenarioStanding['copied']) =>
  call('standing.confirmCopied', { scenarioId, paths: copied.map(({ path }) => path) });
</script>

<template>
  <NoticeBar v-if="standing?.copied.length" class="copied" tone="warning">
    <strong>Still copied from an earlier day</strong>
    <ul class="small">
      <li v-for="series in standing.copied" :key="series.path.join()">
        <RouterLink :to="fieldAddress([...series.path, 0], { plantId, scenarioId })">
          {{ capitalise(describeCopied([series])) }}
        </RouterLink>
      </li>
    </ul>
    <p class="small">Type, paste or drop the new values, or</p>
    <AppButton @click="confirm(standing.copied)">Confirm for this day</AppButton>
  </NoticeBar>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
p {
  margin: var(--space-1) 0;
}
</style>
