<script setup lang="ts">
import type { FuelDraft, UnitDraft } from '../../src-main/model/case/draft';
import CurvePlot from './CurvePlot.vue';
import LinePlot from './LinePlot.vue';
import { ambientLines, runDownLines, runUpLines } from './plot-lines';
import SettingsPlot from './SettingsPlot.vue';

/** What is drawn beside a part of a unit. */
defineProps<{ unit: UnitDraft; fuels?: FuelDraft[]; currency: string; part: string }>();
</script>

<template>
  <LinePlot
    v-if="part === 'runUp'"
    :label="`Run-up of ${unit.name} for each start tier`"
    :lines="runUpLines(unit)"
    x-title="Hours after the order to start"
    y-title="Output (MW)"
    from-zero
  >
    Give each step its hours and its mean output, from the order to start until the unit is at its minimum.
  </LinePlot>
  <LinePlot
    v-else-if="part === 'runDown'"
    :label="`Run-down of ${unit.name}`"
    :lines="runDownLines(unit)"
    x-title="Hours after its last period on"
    y-title="Output (MW)"
    from-zero
  >
    Give each step its hours and its mean output, from the unit's minimum until it is off the grid.
  </LinePlot>
  <LinePlot
    v-else-if="part === 'ambient'"
    :label="`Factors of ${unit.name} against the temperature`"
    :lines="ambientLines(unit)"
    x-title="Temperature (°C)"
    y-title="Factor"
  >
    Give a row for each temperature, from cold to warm.
  </LinePlot>
  <template v-else-if="unit.modes || part === 'forbiddenMw'">
    <SettingsPlot :unit :fuels :currency shows="cost" />
    <SettingsPlot v-if="part === 'heat'" :unit :currency shows="heat" />
  </template>
  <template v-else>
    <CurvePlot :unit :fuels :currency shows="cost" />
    <CurvePlot v-if="part === 'heat' && unit.heat" :unit :currency shows="heat" />
  </template>
</template>
