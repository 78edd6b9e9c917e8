import { valueAt } from '../basics/partly';
import type * as declared from '../declarations/plan-part';
import type { Plan, PlantAndScenario } from '../features';
import { PLAN_RULES } from '../features/plan-rules';

export type PlanPart = declared.PlanPart<PlantAndScenario>;
export type PlanList = declared.PlanList<PlantAndScenario>;
export type PlanSeries = declared.PlanSeries<PlantAndScenario>;

/** What a plan may hold beside its units. */
export const PLAN_PARTS: PlanPart[] = PLAN_RULES.flatMap(({ planParts = [] }) => planParts);

export const isList = (part: PlanPart): part is PlanList => 'parts' in part;

export const mayBeLeftOut = ({ isIn, isDerived }: PlanSeries): boolean => !!(isIn || isDerived);

/** One series of a plan: that of one entry, where it stands in a list. */
export interface PlanLine {
  series: PlanSeries;
  /** The key of the plan under which it stands. */
  planKey: string;
  /** The names of the entries that hold it, the outermost first. */
  owners: string[];
  label: string;
  /** Its header in an exported schedule. */
  column: string;
}

export type FilledLine = PlanLine & { values: number[] };

function lineOf(series: PlanSeries, planKey: string, owners: string[]): PlanLine {
  // Quotation marks keep "A, B" with "C" apart from "A" with "B, C".
  const owner = owners.map((name) => (owners.length > 1 && name.includes(',') ? `"${name}"` : name)).join(', ');
  return { series, planKey, owners, label: series.label(owner), column: series.column + owner };
}

/** The series that a plan of the right shape holds, in its own order. */
export function linesInPlan(plan: Partial<Plan>): FilledLine[] {
  const linesIn = (part: PlanPart, holder: unknown, planKey: string, owners: string[]): FilledLine[] => {
    const held = valueAt(holder, [part.key]);
    if (!Array.isArray(held)) return [];
    if (!isList(part)) return [{ ...lineOf(part, planKey, owners), values: held }];
    return held.flatMap((entry) =>
      part.parts.flatMap((inner) => linesIn(inner, entry, planKey, [...owners, entry.name])),
    );
  };
  return PLAN_PARTS.flatMap((part) => linesIn(part, plan, part.key, []));
}

/** Those that are power given or taken. */
export function powerLines<Line extends PlanLine>(lines: Line[]): Line[] {
  return lines.filter(({ series }) => series.balance !== undefined);
}

/** A series that a plan of the case may hold. It is not needed where the case lacks what it is about. */
export type ExpectedLine = PlanLine & { isNeeded: boolean };

/** The parts beside the units, in the case's order, with the values that `valuesOf` gives. */
export function buildPlanParts(
  planned: PlantAndScenario,
  valuesOf: (line: ExpectedLine) => number[] | undefined,
): Omit<Plan, 'units'> {
  const build = (parts: PlanPart[], owners: string[], outerKey?: string): object =>
    Object.fromEntries(
      parts.flatMap((part) => {
        const planKey = outerKey ?? part.key;
        const value = isList(part)
          ? part
              .entriesIn(planned, owners)
              ?.map(({ name }) => ({ name, ...build(part.parts, [...owners, name], planKey) }))
          : valuesOf({ ...lineOf(part, planKey, owners), isNeeded: part.isIn?.(planned, owners) ?? true });
        return value ? [[part.key, value]] : [];
      }),
    );
  return build(PLAN_PARTS, []);
}

export function expectedLines(planned: PlantAndScenario): ExpectedLine[] {
  const lines: ExpectedLine[] = [];
  buildPlanParts(planned, (line) => void lines.push(line));
  return lines;
}

/** The series that the case needs, in its order. What the plan leaves out is zero. */
export function linesOfCase(planned: PlantAndScenario, plan: Plan): FilledLine[] {
  const held = new Map(linesInPlan(plan).map(({ column, values }) => [column, values]));
  const zeros = planned.scenario.demandMw.map(() => 0);
  return expectedLines(planned)
    .filter(({ isNeeded }) => isNeeded)
    .map((line) => ({ ...line, values: held.get(line.column) ?? zeros }));
}

/** The decisions alone, out of a result. */
export function planIn(result: Plan): Plan {
  const parts = PLAN_PARTS.map(({ key }) => [key, valueAt(result, [key])]);
  return { units: result.units, ...Object.fromEntries(parts) };
}

type Powered = { name: string; mw: number[] };

/** The lists whose entries hold energy, and so carry a state, with each entry's output changed. */
export function mapLevelled(plan: Plan, change: (entry: Powered, key: string) => number[]): Partial<Plan> {
  const levelled = PLAN_PARTS.filter((part) => isList(part) && part.parts.some((inner) => 'level' in inner));
  return Object.fromEntries(
    levelled.flatMap(({ key }) => {
      const entries = poweredIn(plan, key);
      return entries ? [[key, entries.map((entry) => ({ ...entry, mw: change(entry, key) }))]] : [];
    }),
  );
}

export const poweredIn = (plan: Partial<Plan>, key: string) => valueAt(plan, [key]) as Powered[] | undefined;
