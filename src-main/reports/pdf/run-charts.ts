import { seriesAt, type Series } from '../../model/case';
import { dispatchStack, floorUnder, type PowerStack } from '../../charts/dispatch-layers';
import { drawnLevels, levelGroups } from '../../charts/levels';
import type { ProductView } from '../../charts/product-holdings';
import type { CheckedRun } from '../checked-run';
import type { StepChart } from './step-chart';
import { INK } from './typesetter';

const MOST_UNITS_NAMED = 20;
/** Where most units go unnamed anyway, a long legend only takes room from the chart. */
const GROUPS_OF_LARGE_PLANT = 9;
const SOLID = { color: INK.text, width: 1.1 };
const DASHED = { ...SOLID, width: 0.8, dashed: true };

const priceUnit = (currency: string | undefined, per: string) =>
  currency && currency.length <= 4 ? `${currency}/${per}` : `per ${per}`;

export function stackChart({ layers, below, lines }: PowerStack): StepChart {
  const stroked = lines.map(({ label, values, isDashed, color = INK.text }) => ({
    label,
    values,
    stroke: { ...(isDashed ? DASHED : SOLID), color },
  }));
  return { unit: 'MW', layers, below, least: floorUnder(below), lines: stroked };
}

export function dispatchChart({ case: { plant, scenario }, result }: CheckedRun): StepChart {
  const mostGroups = plant.units.length > 2 * MOST_UNITS_NAMED ? GROUPS_OF_LARGE_PLANT : MOST_UNITS_NAMED;
  return stackChart(dispatchStack(result, scenario.demandMw, mostGroups));
}

/** Undefined where nothing in the plan holds energy. */
export function levelChart({ case: planned, plan, grid }: CheckedRun): StepChart | undefined {
  const levels = levelGroups(planned, plan).flatMap(drawnLevels);
  const lines = levels.flatMap(({ name, color, edgesMwh, capacityMwh }) => [
    { label: `${name}, level`, stroke: { color, width: 1.1 }, values: edgesMwh, atEdges: true },
    { label: `${name}, full`, stroke: { color, width: 0.5, dashed: true }, values: grid.map(() => capacityMwh) },
  ]);
  const most = 1.1 * Math.max(1, ...levels.map(({ capacityMwh }) => capacityMwh));
  return lines.length > 0 ? { unit: 'MWh', layers: [], lines, most } : undefined;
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
    unit: priceUnit(plant.currency, 'MWh'),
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

export function productPriceChart({ price, salePrice }: ProductView, currency: string | undefined): StepChart {
  return {
    unit: priceUnit(currency, 'MW·h'),
    layers: [],
    lines: [
      ...(price ? [{ label: 'Price', stroke: SOLID, values: price }] : []),
      ...(salePrice ? [{ label: 'Sale price', stroke: { ...DASHED, color: '#0072b2' }, values: salePrice }] : []),
    ],
  };
}
