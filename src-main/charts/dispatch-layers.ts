import type { Plan } from '../model/plan';
import { sumByPeriod } from '../model/basics/sum';
import { BOUGHT_COLOR, renewableColor } from './colors';
import { groupUnits } from './unit-groups';
import { countOf } from '../model/words';

const MOST_RENEWABLE_LAYERS = 3;
const SMALLEST_DRAWN_MW = 1e-3;

export interface LabelledSeries {
  label: string;
  values: number[];
}

const isVisible = (mw: number[]) => mw.some((value) => Math.abs(value) > SMALLEST_DRAWN_MW);

/** Each renewable's output, or where there are more than `most`, that of all. */
export function renewableSeries({ renewables = [] }: Partial<Plan>, most: number): LabelledSeries[] {
  if (renewables.length <= most) return renewables.map(({ name, mw }) => ({ label: name, values: mw }));
  return [{ label: countOf(renewables.length, 'renewable'), values: sumByPeriod(renewables.map(({ mw }) => mw)) }];
}

/** What a dispatch chart stacks, from the bottom up. Whatever gives nothing is left out. */
export function supplyLayers(plan: Partial<Plan>, mostUnitLayers: number): (LabelledSeries & { color: string })[] {
  return [
    ...groupUnits(plan.units ?? [], mostUnitLayers).map(({ label, color, mw }) => ({ label, color, values: mw })),
    ...renewableSeries(plan, MOST_RENEWABLE_LAYERS).map((series, at) => ({ ...series, color: renewableColor(at) })),
    { label: 'Bought', color: BOUGHT_COLOR, values: plan.boughtMw ?? [] },
  ].filter(({ values }) => isVisible(values));
}

/** What the stack must reach: the demand, and above it the sales. */
export function demandLines(
  { soldMw = [] }: Partial<Plan>,
  demandMw: number[],
): (LabelledSeries & { hasSales: boolean })[] {
  const lines = isVisible(demandMw) ? [{ label: 'Demand', values: demandMw, hasSales: false }] : [];
  if (!isVisible(soldMw)) return lines;
  const label = lines.length > 0 ? 'Demand and sales' : 'Sales';
  return [...lines, { label, values: sumByPeriod([demandMw, soldMw]), hasSales: true }];
}
