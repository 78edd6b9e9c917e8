<script setup lang="ts">
import type { ChartConfiguration, ChartDataset } from 'chart.js';
import { computed } from 'vue';
import type { PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import type { PeriodTime } from '../../src-main/model/time';
import { dischargeLimitMw } from '../stores/store-sheets';
import { useScenarioStanding } from '../standing/scenario-standing';
import { lookAheadShade } from '../ui/chart-shade';
import ChartCanvas from '../ui/ChartCanvas.vue';
import { token } from '../ui/theme';
import { demandWithReserveMw, plotted, renewablesMw, unitCapacityMw } from './capacity';
import type { DraftSeries } from './series';

const { solved } = useScenarioStanding();
const props = defineProps<{
  plant: PlantDraft;
  scenario: ScenarioDraft;
  times: PeriodTime[];
  currency: string;
  isLow?: boolean;
}>();

type Line = ChartDataset<'line', { x: number; y: number }[]>;

/** A value holds through its period, so the line steps, and runs on to the end of the last. */
function line(label: string, values: number[], color: string, style: Partial<Line> = {}): Line {
  const data = [...values, values[values.length - 1]].map((y, x) => ({ x, y }));
  return { label, data, borderColor: color, backgroundColor: color, stepped: true, ...style };
}

function chart(datasets: Line[], unit: string, beginAtZero: boolean): ChartConfiguration {
  const { times } = props;
  const labelAt = (period: unknown) => times[Number(period)]?.label ?? '';
  const ticks = { callback: labelAt, maxRotation: 0, autoSkipPadding: 12, stepSize: Math.ceil(times.length / 8) };
  return {
    type: 'line',
    data: { datasets },
    options: {
      parsing: false,
      normalized: true,
      interaction: { mode: 'index', intersect: false },
      plugins: {
        shade: lookAheadShade(times),
        legend: { labels: { boxWidth: props.isLow ? 10 : 18, boxHeight: 0, padding: props.isLow ? 5 : 10 } },
        tooltip: { callbacks: { title: ([item]) => labelAt(Math.min(item.dataIndex, times.length - 1)) } },
      },
      scales: {
        x: { type: 'linear', min: 0, max: times.length, ticks },
        y: { beginAtZero, grace: '5%', ticks: { maxTicksLimit: 6 }, title: { display: true, text: unit } },
      },
    },
  };
}

const valuesOf = (series: DraftSeries) => props.scenario.demandMw.map((_, period) => plotted(series, period));

const power = computed(() => {
  const { plant, scenario } = props;
  const renewables = renewablesMw(scenario);
  const capacity = unitCapacityMw(plant, solved.value).map((mw, period) => mw + renewables[period]);
  const lines = [line('Demand', valuesOf(scenario.demandMw), token('--series-1'))];
  const withReserve = demandWithReserveMw(scenario);
  if (withReserve.some((mw, period) => mw > plotted(scenario.demandMw, period))) {
    lines.push(
      line('With reserve', withReserve, token('--series-2'), {
        borderDash: [4, 3],
        borderWidth: 1.5,
      }),
    );
  }
  if (scenario.renewables?.length) lines.push(line('Renewables', renewables, token('--series-3')));
  const filled = { fill: 'origin', backgroundColor: token('--surface-muted'), borderWidth: 1 };
  lines.push(line('Available capacity', capacity, token('--text-muted'), filled));
  const storesMw = dischargeLimitMw(plant);
  if (storesMw > 0) {
    const withStores = capacity.map((mw) => mw + storesMw);
    lines.push(line('With stores', withStores, token('--text-muted'), { borderDash: [2, 3], borderWidth: 1 }));
  }
  return chart(lines, 'MW', true);
});

const prices = computed(() => {
  const { buy, sell } = props.scenario.market ?? {};
  const lines = [
    ...(buy ? [line('Buy price', valuesOf(buy.price), token('--series-4'))] : []),
    ...(sell ? [line('Sell price', valuesOf(sell.price), token('--series-3'))] : []),
  ];
  return lines.length > 0 ? chart(lines, `${props.currency}/MWh`, false) : undefined;
});
</script>

<template>
  <div class="charts" :class="{ low: isLow }">
    <ChartCanvas class="power" :config="power" label="Demand and reserve against the available capacity, by period" />
    <ChartCanvas v-if="prices" :config="prices" label="Market prices by period" />
  </div>
</template>

<style scoped>
.charts {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-width: 0;
  padding: var(--space-2);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}
.charts.low {
  flex-direction: row;
  padding-block: var(--space-1) 0;
}
.charts > .power {
  flex: 1.7;
}
</style>
