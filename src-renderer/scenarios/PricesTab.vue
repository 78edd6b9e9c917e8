<script setup lang="ts">
import { computed } from 'vue';
import type { PlantDraft } from '../../src-main/model/case/draft';
import type { PeriodTime } from '../../src-main/model/time';
import { declaredControl } from '../editing/declared';
import type { ScenarioDocument } from '../editing/documents';
import DraftNumber from '../editing/DraftNumber.vue';
import DraftSheet from '../editing/DraftSheet.vue';
import PartTabs from '../editing/PartTabs.vue';
import EmptyState from '../ui/EmptyState.vue';
import { FUEL_KEYS, fuelParts } from './fuel-parts';
import { fuelPriceSheet, fuelSpanSheet, periodPriceSheet } from './fuel-sheets';

const props = defineProps<{
  document: ScenarioDocument;
  plant: PlantDraft;
  plantId: number;
  times: PeriodTime[];
  currency: string;
}>();

const scenario = computed(() => props.document.draft.value);
const parts = computed(() => fuelParts(scenario.value));
const sheet = computed(() => fuelPriceSheet(props.plant, scenario.value, props.currency));
const byPeriod = computed(() => periodPriceSheet(props.plant, props.times, props.currency));
const caps = computed(() => fuelSpanSheet('fuelCaps', props.plant, props.times, props.currency));
const contracts = computed(() => fuelSpanSheet('takeOrPay', props.plant, props.times, props.currency));
const hasFuels = computed(
  () =>
    !!props.plant.fuels?.length ||
    Object.entries(scenario.value).some(([key, list]) => FUEL_KEYS.includes(key) && Array.isArray(list) && list.length),
);
</script>

<template>
  <div class="prices stack">
    <div class="fields">
      <DraftNumber v-bind="declaredControl(['scenario', 'co2Price'], currency)" />
      <DraftNumber v-bind="declaredControl(['scenario', 'co2CapTonnes'])" />
    </div>
    <PartTabs
      v-if="hasFuels"
      class="fuels"
      :document
      :parts
      :under="['scenario']"
      label="Fuels"
      add-label="Add fuel rule"
    >
      <template #day><DraftSheet :document :sheet label="Fuel prices and caps" /></template>
      <template #byPeriod><DraftSheet :document :sheet="byPeriod" label="Fuel prices by period" /></template>
      <template #fuelCaps>
        <DraftSheet :document :sheet="caps" label="Caps on spans" noun="cap">
          <p class="muted small">Several caps may name one fuel, and all of them hold.</p>
        </DraftSheet>
      </template>
      <template #takeOrPay>
        <DraftSheet :document :sheet="contracts" label="Take-or-pay contracts" noun="contract">
          <p class="muted small">What is burnt short of the amount is paid for all the same.</p>
        </DraftSheet>
      </template>
    </PartTabs>
    <EmptyState v-else title="This plant has no fuels">
      To price or cap a fuel here,
      <RouterLink :to="{ path: `/plants/${plantId}`, query: { field: 'plant.fuels' } }">add it to the plant</RouterLink>
      and give its units heat curves. Market prices are in the forecast.
    </EmptyState>
  </div>
</template>

<style scoped>
.prices {
  height: 100%;
}
.fuels {
  flex: 1;
}
.sheet {
  max-height: 100%;
}
</style>
