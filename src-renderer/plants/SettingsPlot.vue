<script setup lang="ts">
import { computed } from 'vue';
import { GJ_PER_MWH } from '../../src-main/model/basics/heat-units';
import type { FuelDraft, UnitDraft } from '../../src-main/model/case/draft';
import { preferences } from '../ui/preferences';
import { sampleCost, sampleHeat } from './curve-samples';
import LinePlot from './LinePlot.vue';
import { settingsOf } from './settings';

/** The curves of all of a unit's modes on one plot, with its forbidden ranges. */
const props = defineProps<{ unit: UnitDraft; fuels?: FuelDraft[]; currency: string; shows: 'cost' | 'heat' }>();

const isHeat = computed(() => props.shows === 'heat');
const lines = computed(() =>
  settingsOf(props.unit).flatMap((setting, colorIndex) => {
    const samples = isHeat.value
      ? sampleHeat(setting, GJ_PER_MWH[preferences.heatRateUnit])
      : sampleCost(setting, props.fuels);
    return samples?.average.length ? { label: setting.name, data: samples.average, colorIndex } : [];
  }),
);
const bands = computed(() =>
  (props.unit.forbiddenMw ?? []).flatMap(({ from, to }) =>
    typeof from === 'number' && typeof to === 'number' && from < to ? { from, to } : [],
  ),
);
const costTitle = computed(
  () => `${props.currency}/MWh${settingsOf(props.unit).some(({ heat }) => heat) ? ' before CO2' : ''}`,
);
</script>

<template>
  <LinePlot
    :label="`Average ${isHeat ? 'heat rate' : 'cost'} of ${unit.name} against its output`"
    :lines
    :bands
    x-title="Output (MW)"
    :y-title="isHeat ? preferences.heatRateUnit : costTitle"
  >
    A line appears once it has its limits and a whole {{ isHeat ? 'heat curve' : 'curve' }}.
  </LinePlot>
</template>
