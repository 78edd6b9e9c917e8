import { sumByPeriod } from '../model/basics/sum';
import type { Plan } from '../model/plan';
import { isList, linesInPlan, PLAN_PARTS, powerLines, type FilledLine } from '../model/plan/parts';
import { capitalise, countOf, listOf } from '../model/words';
import { partColor } from './colors';
import { groupUnits } from './unit-groups';

const MOST_LAYERS_OF_A_LIST = 3;
const SMALLEST_DRAWN_MW = 1e-3;

export interface LabelledSeries {
  label: string;
  values: number[];
}

type Layer = LabelledSeries & { color: string };

const isVisible = (mw: number[]) => mw.some((value) => Math.abs(value) > SMALLEST_DRAWN_MW);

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

/** What a dispatch chart stacks, from the bottom up. Whatever gives nothing is left out. */
export function supplyLayers(plan: Partial<Plan>, mostUnitLayers: number): Layer[] {
  const giving = linesInPlan(plan).filter(({ series }) => series.balance === 1);
  return [
    ...groupUnits(plan.units ?? [], mostUnitLayers).map(({ label, color, mw }) => ({ label, color, values: mw })),
    ...gatherLines(giving, MOST_LAYERS_OF_A_LIST),
  ].filter(({ values }) => isVisible(values));
}

/** What the stack must reach: the demand, and above it whatever else takes power, such as sales. */
export function demandLines(plan: Partial<Plan>, demandMw: number[]): (LabelledSeries & { hasSales: boolean })[] {
  const lines = isVisible(demandMw) ? [{ label: 'Demand', values: demandMw, hasSales: false }] : [];
  const taking = linesInPlan(plan).filter(({ series, values }) => series.balance === -1 && isVisible(values));
  if (taking.length === 0) return lines;
  const names = [
    ...lines.map(({ label }) => label),
    ...taking.map(({ series, label }) => series.besideDemand ?? label),
  ];
  const values = sumByPeriod([demandMw, ...taking.map((line) => line.values)]);
  return [...lines, { label: capitalise(listOf(names)), values, hasSales: true }];
}
