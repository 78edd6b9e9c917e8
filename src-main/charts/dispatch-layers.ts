import { sumByPeriod } from '../model/basics/sum';
import type { Plan } from '../model/plan';
import { isList, linesInPlan, PLAN_PARTS, powerLines, type FilledLine } from '../model/plan/parts';
import { capitalise, countOf, listOf } from '../model/words';
import { partColor, tint } from './colors';
import { groupUnits } from './unit-groups';

export const MOST_LAYERS_OF_A_LIST = 3;
const SMALLEST_DRAWN_MW = 1e-3;

export interface LabelledSeries {
  label: string;
  values: number[];
}

export type Layer = LabelledSeries & { color: string };

export const isVisible = (mw: number[]) => mw.some((value) => Math.abs(value) > SMALLEST_DRAWN_MW);

/** Each line with its colour; or for a list with more than `most` entries, the sum of them all. */
export function gatherLines(lines: FilledLine[], most = Infinity): Layer[] {
  return PLAN_PARTS.flatMap((part) => {
    const own = lines.filter(({ planKey }) => planKey === part.key);
    const shown =
      isList(part) && own.length > most
        ? [{ label: countOf(own.length, part.noun), values: sumByPeriod(own.map(({ values }) => values)) }]
        : own;
    return shown.map(({ label, values }, at) => ({ label, values, color: partColor(part.key, at) }));
  });
}

/** What a plan gives and takes beside its units, for a table of outputs. */
export function outputLines(plan: Partial<Plan>): Layer[] {
  return gatherLines(powerLines(linesInPlan(plan)));
}

function givingLines(plan: Partial<Plan>, side: 1 | -1): Layer[] {
  const giving = linesInPlan(plan).filter(({ series }) => series.balance === 1);
  const onSide = giving.map((line) => ({ ...line, values: line.values.map((mw) => (side * mw > 0 ? mw : 0)) }));
  return gatherLines(onSide, MOST_LAYERS_OF_A_LIST);
}

/** What a dispatch chart stacks, from the bottom up. Whatever gives nothing is left out. */
export function supplyLayers(plan: Partial<Plan>, mostUnitLayers: number): Layer[] {
  return [
    ...groupUnits(plan.units ?? [], mostUnitLayers).map(({ label, color, mw }) => ({ label, color, values: mw })),
    ...givingLines(plan, 1),
  ].filter(({ values }) => isVisible(values));
}

/** What it stacks from the axis down: the negative output of whatever gives power at other times. */
function chargingLayers(plan: Partial<Plan>): Layer[] {
  return givingLines(plan, -1)
    .filter(({ values }) => isVisible(values))
    .map(({ label, color, values }) => ({ label: `${label}, charging`, color: tint(color, 0.45), values }));
}

export interface TargetLine extends LabelledSeries {
  isDashed: boolean;
  /** Absent: that of the text. */
  color?: string;
}

/** What the stack must reach: the demand, and above it one more line for each other taker of power, such as sales. */
export function demandLines(plan: Partial<Plan>, demandMw: number[]): TargetLine[] {
  const lines = isVisible(demandMw) ? [{ label: 'Demand', values: demandMw, isDashed: false }] : [];
  const taking = linesInPlan(plan).filter(({ series, values }) => series.balance === -1 && isVisible(values));
  const above = taking.map(({ planKey }, at): TargetLine => {
    const upToHere = taking.slice(0, at + 1);
    const names = upToHere.map(({ series, label }) => series.besideDemand ?? label);
    return {
      label: capitalise(listOf([...lines.map(({ label }) => label), ...names])),
      values: sumByPeriod([demandMw, ...upToHere.map(({ values }) => values)]),
      isDashed: true,
      color: at > 0 ? partColor(planKey, 0) : undefined,
    };
  });
  return [...lines, ...above];
}

/** Layers of power against what they must reach. Those of `below` hang from the axis. */
export interface PowerStack {
  layers: Layer[];
  below: Layer[];
  lines: TargetLine[];
}

/** Where the axis ends under what hangs from it. Charging is often far less than one step of the scale. */
export function floorUnder(below: Layer[]): number | undefined {
  return below.length > 0 ? 1.5 * Math.min(...sumByPeriod(below.map(({ values }) => values))) : undefined;
}

export function dispatchStack(plan: Partial<Plan>, demandMw: number[], mostUnitLayers: number): PowerStack {
  return {
    layers: supplyLayers(plan, mostUnitLayers),
    below: chargingLayers(plan),
    lines: demandLines(plan, demandMw),
  };
}
