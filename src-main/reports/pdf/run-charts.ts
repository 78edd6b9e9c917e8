import { seriesAt, type Series } from '../../model/case';
import { sum } from '../../model/sum';
import { BOUGHT_COLOR, renewableColor } from '../../model/unit-colors';
import { groupUnits } from '../../model/unit-groups';
import { countOf } from '../../model/words';
import type { CheckedRun } from '../checked-run';
import type { StepChart } from './step-chart';
import { INK } from './typesetter';

const MOST_RENEWABLES_NAMED = 3;
const MOST_UNITS_NAMED = 20;
/** Where most units go unnamed anyway, a long legend only takes room from the chart. */
const GROUPS_OF_LARGE_PLANT = 9;
const SMALLEST_DRAWN_MW = 1e-3;
const SOLID = { color: INK.text, width: 1.1 };

/** A renewable's output, or where there are many, that of all. */
export function renewableSeries({ day }: CheckedRun, most: number): { label: string; values: number[] }[] {
  const { renewables = [], demandMw } = day.scenario;
  if (renewables.length <= most)
    return renewables.map(({ name }, at) => ({ label: name, values: day.renewablesMw[at] }));
  const values = demandMw.map((_, period) => sum(day.renewablesMw.map((mw) => mw[period])));
  return [{ label: countOf(renewables.length, 'renewable'), values }];
}

export function dispatchChart(run: CheckedRun): StepChart {
  const { units, boughtMw, soldMw, scenario } = run.day;
  const schedules = units.map(({ unit, on, mw }) => ({ name: unit.name, on, mw }));
  const groups = groupUnits(schedules, units.length > 2 * MOST_UNITS_NAMED ? GROUPS_OF_LARGE_PLANT : MOST_UNITS_NAMED);
  const layers = [
    ...groups.map(({ label, color, mw }) => ({ label, color, values: mw })),
    ...renewableSeries(run, MOST_RENEWABLES_NAMED).map((series, at) => ({ ...series, color: renewableColor(at) })),
    { label: 'Bought', color: BOUGHT_COLOR, values: boughtMw },
  ];
  const shows = ({ values }: { values: number[] }) => values.some((mw) => Math.abs(mw) > SMALLEST_DRAWN_MW);
  const demand = { label: 'Demand', stroke: SOLID, values: scenario.demandMw };
  const withSales = {
    label: shows(demand) ? 'Demand and sales' : 'Sales',
    stroke: { ...SOLID, width: 0.8, dashed: true },
    values: soldMw.map((mw, period) => mw + scenario.demandMw[period]),
  };
  const lines = [...(shows(demand) ? [demand] : []), ...(shows({ values: soldMw }) ? [withSales] : [])];
  return { unit: 'MW', layers: layers.filter(shows), lines };
}

export function reserveChart({ reserve }: CheckedRun): StepChart {
  return {
    unit: 'MW',
    layers: [{ label: 'Reserve held', color: '#a9cbe3', values: reserve.heldMw }],
    lines: [{ label: 'Reserve needed', stroke: SOLID, values: reserve.neededMw }],
  };
}

export function priceChart({ case: { plant, scenario }, result }: CheckedRun): StepChart {
  const trade = (label: string, color: string, price: Series | undefined) => {
    if (price === undefined) return [];
    const values = scenario.demandMw.map((_, period) => seriesAt(price, period));
    return [{ label, stroke: { color, width: 0.8, dashed: true }, values }];
  };
  const marginal = result.marginalPrice ?? [];
  return {
    unit: plant.currency && plant.currency.length <= 4 ? `${plant.currency}/MWh` : 'per MWh',
    layers: [],
    lines: [
      ...(marginal.some((price) => price !== null)
        ? [{ label: 'Marginal price', stroke: SOLID, values: marginal }]
        : []),
      ...trade('Purchase price', '#d55e00', scenario.market?.buy?.price),
      ...trade('Sale price', '#0072b2', scenario.market?.sell?.price),
    ],
  };
}
