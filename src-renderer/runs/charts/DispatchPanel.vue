<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../../src-main/model/case';
import type { Result } from '../../../src-main/model/result';
import { sum } from '../../../src-main/model/sum';
import { BOUGHT_COLOR, renewableColor } from '../../../src-main/model/unit-colors';
import { groupUnits } from '../../../src-main/model/unit-groups';
import ChartCanvas from '../../ui/ChartCanvas.vue';
import PanelCard from '../../ui/PanelCard.vue';
import { token } from '../../ui/theme';
import type { TimeAxis } from '../tables/time-axis';
import { line } from './axes';
import { levels, periodChart } from './period-chart';

const MOST_UNIT_LAYERS = 14;
const MOST_RENEWABLE_LAYERS = 3;

const { scenario, result, axis } = defineProps<{ scenario: Scenario; result: Result; axis: TimeAxis }>();

const sumOf = (series: number[][]) => scenario.demandMw.map((_, at) => sum(series.map((mw) => mw[at])));
const hasAny = (mw: number[] | undefined): mw is number[] => mw?.some((value) => value > 0) ?? false;

const layers = computed(() => {
  const { units = [], renewables = [], boughtMw } = result;
  const green =
    renewables.length > MOST_RENEWABLE_LAYERS
      ? [{ name: `${renewables.length} renewables`, mw: sumOf(renewables.map(({ mw }) => mw)) }]
      : renewables;
  return [
    ...groupUnits(units, MOST_UNIT_LAYERS),
    ...green.map(({ name, mw }, index) => ({ label: name, color: renewableColor(index), mw })),
    ...(hasAny(boughtMw) ? [{ label: 'Bought', color: BOUGHT_COLOR, mw: boughtMw }] : []),
  ];
});

const config = computed(() => {
  const datasets = layers.value.map(({ label, color, mw }, index) =>
    line(label, color, levels(mw), {
      fill: index === 0 ? 'origin' : '-1',
      borderWidth: 0,
      pointStyle: 'rect',
      stack: 'supply',
      order: 1,
    }),
  );
  const outline = (label: string, mw: number[], borderDash: number[]) =>
    line(label, token('--text'), levels(mw), { stack: label, borderWidth: 1.5, borderDash });
  if (hasAny(scenario.demandMw)) datasets.push(outline('Demand', scenario.demandMw, []));
  if (hasAny(result.soldMw))
    datasets.push(
      outline(
        hasAny(scenario.demandMw) ? 'Demand and sales' : 'Sales',
        sumOf([scenario.demandMw, result.soldMw]),
        [4, 3],
      ),
    );
  return periodChart({ axis, datasets, unit: 'MW', mostLabels: 14, stacked: true });
});
</script>

<template>
  <PanelCard title="Dispatch">
    <ChartCanvas :config :height="layers.length > 8 ? 320 : 240" label="Output of the units, stacked against demand" />
  </PanelCard>
</template>
