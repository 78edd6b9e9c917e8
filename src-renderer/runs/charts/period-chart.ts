import type { ChartConfiguration, Point } from 'chart.js';
import { formatFixed } from '../../../src-main/model/words';
import { lookAheadShade } from '../../ui/chart-shade';
import type { TimeAxis } from '../tables/time-axis';
import { titledAxis, type Line } from './axes';

/** Keeps a period's two points inside it, so that the point nearest to the pointer is always of the period under it. */
const INSET = 1e-3;
/** Charts that stand one above another line up. */
const VALUE_AXIS_WIDTH = 68;

/** A value held across each period. A null leaves a gap. */
export function levels(values: readonly (number | null)[]): Point[] {
  return values.flatMap((value, period) => [
    { x: period + INSET, y: value ?? NaN },
    { x: period + 1 - INSET, y: value ?? NaN },
  ]);
}

/** A value that moves steadily through each period, given at the start and then at each period's end. */
export function slopes(atEdges: readonly number[]): Point[] {
  return levels(atEdges.slice(1)).map((point, at) => (at % 2 === 0 ? { ...point, y: atEdges[at / 2] } : point));
}

interface PeriodChart {
  axis: TimeAxis;
  datasets: Line[];
  unit: string;
  mostLabels: number;
  decimals?: number;
  stacked?: boolean;
  fromZero?: boolean;
  /** The lower end of the axis, where a round one would waste room. */
  least?: number;
}

export function periodChart(chart: PeriodChart): ChartConfiguration<'line'> {
  const { axis, datasets, unit, mostLabels, decimals = 1, stacked = false, fromZero = true, least } = chart;
  const periods = axis.times.length;
  const step = axis.labelStep(periods / mostLabels);
  const labelled = Array.from({ length: Math.ceil(periods / step) }, (_, index) => ({ value: index * step }));
  const { periodsPast } = axis;
  const mark = periodsPast ? { at: periodsPast, label: `Replanned from ${axis.times[periodsPast].clock}` } : undefined;
  return {
    type: 'line',
    data: { datasets },
    options: {
      normalized: true,
      interaction: { mode: 'index', intersect: false },
      elements: { line: { borderJoinStyle: 'round' }, point: { hoverRadius: 0, pointStyle: 'line' } },
      scales: {
        x: {
          type: 'linear',
          min: 0,
          max: periods,
          afterBuildTicks: (scale) => (scale.ticks = [...labelled]),
          ticks: { maxRotation: 0, callback: (period) => axis.labelLines(Number(period), step) },
        },
        y: {
          ...titledAxis(unit),
          stacked,
          beginAtZero: fromZero,
          min: least,
          ...(least !== undefined && { ticks: { maxTicksLimit: 10, includeBounds: false } }),
          afterFit: (scale) => (scale.width = Math.max(scale.width, VALUE_AXIS_WIDTH)),
        },
      },
      plugins: {
        shade: { ...lookAheadShade(axis.times), mark },
        legend: { display: datasets.length > 1, labels: { usePointStyle: true } },
        tooltip: {
          bodySpacing: stacked ? 0 : 2,
          filter: ({ parsed: { y } }) => Number.isFinite(y) && !(stacked && y === 0),
          itemSort: (a, b) => (stacked ? b.datasetIndex - a.datasetIndex : 0),
          callbacks: {
            title: (items) =>
              items.slice(0, 1).map(({ dataIndex }) => {
                const period = Math.floor(dataIndex / 2) + 1;
                return axis.describe({ from: period, to: period });
              }),
            label: ({ dataset, parsed }) => `${dataset.label}: ${formatFixed(parsed.y ?? 0, decimals)} ${unit}`,
          },
        },
      },
    },
  };
}
