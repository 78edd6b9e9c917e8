<script setup lang="ts">
import { computed } from 'vue';
import type { Plant, Unit } from '../../src-main/model/case';
import { curveAt } from '../../src-main/model/features/thermal/curve';
import { countOf, formatNumber } from '../../src-main/model/words';

const props = defineProps<{ plant: Plant }>();

const MOST_SHOWN = 200;

/** One figure that shows at a glance whether heat rates and prices were read in the right units. */
function fullLoadCost({ cost, heat, fuel, maxMw }: Unit): number {
  const pricePerGj = props.plant.fuels?.find(({ name }) => name === fuel)?.pricePerGj ?? 0;
  return ((cost ? curveAt(cost, maxMw) : 0) + (heat ? curveAt(heat, maxMw) * pricePerGj : 0)) / maxMw;
}

const shown = (...values: (number | undefined)[]) =>
  values.map((value) => (value === undefined ? '–' : formatNumber(value, 2))).join(' / ');

const ALL_COLUMNS: [title: string, textOf: (unit: Unit) => string][] = [
  ['Min / max MW', (unit) => shown(unit.minMw, unit.maxMw)],
  ['Fuel', (unit) => unit.fuel ?? '–'],
  ['A MWh at full load', (unit) => (unit.modes ? 'by mode' : shown(fullLoadCost(unit)))],
  ['Start costs', ({ startCosts }) => startCosts?.map(({ cost }) => formatNumber(cost, 0)).join(' / ') ?? '–'],
  [
    'Start heat GJ',
    ({ startCosts = [] }) =>
      startCosts.some(({ fuelGj }) => fuelGj)
        ? startCosts.map(({ fuelGj = 0 }) => formatNumber(fuelGj, 0)).join(' / ')
        : '–',
  ],
  ['Ramps MW/h', (unit) => shown(unit.rampUpMwPerHour, unit.rampDownMwPerHour)],
  ['Up / down h', (unit) => shown(unit.minUpHours, unit.minDownHours)],
];
const columns = computed(() =>
  ALL_COLUMNS.filter(([, textOf]) => props.plant.units.some((unit) => /[^–/ ]/.test(textOf(unit)))),
);
const hidden = computed(() => props.plant.units.length - MOST_SHOWN);
</script>

<template>
  <div class="import-scroller units" tabindex="0" role="region" aria-label="Units read">
    <table class="table small">
      <thead>
        <tr>
          <th scope="col">Unit</th>
          <th v-for="[title] in columns" :key="title" scope="col" class="number">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="unit in plant.units.slice(0, MOST_SHOWN)" :key="unit.name">
          <th scope="row">{{ unit.name }}</th>
          <td v-for="[title, textOf] in columns" :key="title" class="number">{{ textOf(unit) }}</td>
        </tr>
        <tr v-if="hidden > 0">
          <td :colspan="columns.length + 1" class="muted">and {{ countOf(hidden, 'more unit') }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.import-scroller.units {
  flex-grow: 2;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--surface);
}
</style>
