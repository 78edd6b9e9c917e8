<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js';
import { computed } from 'vue';
import type { FuelDraft, UnitDraft } from '../../src-main/model/case/draft';
import ChartCanvas from '../ui/ChartCanvas.vue';
import EmptyState from '../ui/EmptyState.vue';
import { preferences } from '../ui/preferences';
import { token } from '../ui/theme';
import { leastRange, type Sample, sampleCost, sampleHeat } from './curve-samples';
import { GJ_PER_MWH } from '../../src-main/model/basics/heat-units';

const props = defineProps<{ unit: UnitDraft; fuels?: FuelDraft[]; currency: string; shows: 'cost' | 'heat' }>();

interface Line {
  label: string;
  data: Sample[];
  axis: 'y' | 'right';
}

function costLines(): Line[] | undefined {
  const samples = sampleCost(props.unit, props.fuels);
  if (!samples) return undefined;
  return [
    { label: props.unit.heat ? 'Cost before CO2' : 'Cost', data: samples.total, axis: 'y' },
    { label: 'Incremental', data: samples.incremental, axis: 'right' },
  ];
}

function heatLines(): Line[] | undefined {
  const samples = sampleHeat(props.unit, GJ_PER_MWH[preferences.heatRateUnit]);
  if (!samples) return undefined;
  return [
    { label: 'Average heat rate', data: samples.average, axis: 'y' },
    { label: 'Incremental', data: samples.incremental, axis: 'y' },
  ];
}

const titled = (text: string) => ({ title: { display: true, text } });

const config = computed((): ChartConfiguration | undefined => {
  const isHeat = props.shows === 'heat';
  const lines = isHeat ? heatLines() : costLines();
  if (!lines) return undefined;
  const datasets = lines.map(({ label, data, axis }, index) => {
    const color = token(`--series-${index + 1}`);
    const pointRadius = data.length === 1 ? 3 : 0;
    // Dashed, so that it shows where it lies on the average, as with a constant heat rate.
    const dashed = isHeat && index > 0 && { segment: { borderDash: [6, 6] }, order: -1 };
    return {
      label,
      data,
      ...dashed,
      yAxisID: axis,
      borderColor: color,
      backgroundColor: color,
      pointRadius,
    };
  });
  const rangeOf = (wanted: Line['axis']) => {
    const samples = lines.flatMap(({ axis, data }) => (axis === wanted ? data : []));
    return samples.length > 0 ? leastRange(samples) : {};
  };
  return {
    type: 'line',
    data: { datasets },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: {
          type: 'linear',
          bounds: 'data',
          ticks: { maxRotation: 0, includeBounds: false },
          ...titled('Output (MW)'),
        },
        y: { ...rangeOf('y'), ...titled(isHeat ? preferences.heatRateUnit : `${props.currency}/h`) },
        right: {
          display: !isHeat,
          position: 'right',
          grace: '25%',
          ...rangeOf('right'),
          grid: { display: false },
          ...titled(`${props.currency}/MWh`),
        },
      },
    },
  };
});
</script>

<template>
  <ChartCanvas
    v-if="config"
    :config
    :label="`${shows === 'heat' ? 'Heat rates' : 'Cost and incremental cost'} of ${unit.name} against its output`"
  />
  <EmptyState v-else title="Nothing to plot yet">
    The plot appears once the unit has its limits and a whole {{ shows === 'heat' ? 'heat curve' : 'curve' }}.
  </EmptyState>
</template>
