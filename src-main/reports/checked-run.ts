import type { Case } from '../model/case';
import { checkPlan, type Finding } from '../model/checker';
import { explainDay, explainPlan } from '../model/explain';
import type { Explanation } from '../model/explain/explanation';
import { InputError } from '../model/basics/input-error';
import type { Plan } from '../model/plan';
import { keptCase, keptPlan } from '../model/plan/kept';
import { planIn } from '../model/plan/parts';
import { planDay, type PlanDay } from '../model/plan/plan-day';
import { revisedDay, type Revised } from '../model/replan/changes';
import { partsOf, withLastFor, type Part, type Past } from '../model/replan/parts';
import { wholeResultOf } from '../model/replan/whole-day';
import { timeGrid, type PeriodTime } from '../model/time';
import { looksAhead } from '../model/time/look-ahead';
import { describeStatus } from '../model/result/words';
import { formatMoney } from '../model/words';
import type { ReportedRun } from './reported-run';

/** A run whose plan has just passed the checker, with the checker's own figures. Every report starts from one. */
export interface CheckedRun extends ReportedRun, Explanation {
  plan: Plan;
  day: PlanDay;
  cost: number;
  grid: PeriodTime[];
  /** Where it has been cut to the periods before its look-ahead: all of it. `result` keeps the whole's cost and bound. */
  whole?: CheckedRun;
  /** For a revision. Its case, plan and cost are then those of the whole day, and its result's proof that of the rest. */
  revised?: Revised & { solvedCase: Case };
}

const COST_TOLERANCE = 1e-6;

/** The ordered periods of a run, once all of it has passed. Throws as `checkWholeRun` does. */
export function checkRun(run: ReportedRun): CheckedRun {
  const whole = checkOwnPlan(run);
  const parts = partsOf(run);
  if (run.past && parts) return joinRevision(run, run.past, parts, whole);
  if (!looksAhead(run.case.scenario)) return whole;
  const [part, plan] = [keptCase(run.case), keptPlan(run.case, whole.plan)];
  const cut = <Value>(values: Value[]) => values.slice(0, part.scenario.demandMw.length);
  const { marginalPrice } = run.result;
  return {
    ...run,
    ...explainPlan(part, plan),
    // The ramp into the look-ahead may hold a unit in the last ordered period, which only the whole shows.
    heldBy: whole.heldBy.map(cut),
    case: part,
    result: { ...run.result, ...plan, marginalPrice: marginalPrice && cut(marginalPrice) },
    plan,
    day: planDay(part, plan),
    cost: whole.keptCost ?? whole.cost,
    grid: timeGrid(part.scenario),
    whole,
  };
}

/** Throws InputError for a run with no plan, or with one that the checker refuses or prices otherwise. */
export function checkWholeRun(run: ReportedRun): CheckedRun {
  const own = checkOwnPlan(run);
  const parts = partsOf(run);
  return run.past && parts ? joinRevision(run, run.past, withLastFor(parts, own.grid.length), own) : own;
}

/** Each earlier plan passes in its own case before it is joined to the revision's `own`. */
function joinRevision(run: ReportedRun, past: Past, parts: Part[], own: CheckedRun): CheckedRun {
  for (const part of past.parts) assertValid(checkPlan(part.case, part.plan).findings);
  const revised = revisedDay(past, parts);
  const { case: joined, plan, day, cost } = revised.after;
  return {
    ...run,
    ...explainDay(day),
    firstPin: undefined,
    case: joined,
    result: { ...run.result, ...wholeResultOf(run.result, revised.after), cost: run.result.cost },
    plan,
    day,
    cost,
    grid: timeGrid(joined.scenario),
    whole: looksAhead(run.case.scenario) ? own : undefined,
    revised: { ...revised, solvedCase: run.case },
  };
}

function assertValid(findings: Finding[]): void {
  if (findings.length === 0) return;
  const faults = findings.map(({ message }) => ({ path: [], message }));
  throw InputError.fromFaults('This plan fails the check, so it is not exported:', faults);
}

function checkOwnPlan(run: ReportedRun): CheckedRun {
  const { units, cost: statedCost } = run.result;
  if (!units) throw new InputError(`This run has no plan to export. ${describeStatus(run.result)}`);
  const plan = planIn({ ...run.result, units });
  const { cost, findings } = checkPlan(run.case, plan);
  assertValid(findings);
  if (statedCost !== undefined && Math.abs(statedCost - cost) > COST_TOLERANCE * Math.max(Math.abs(cost), 1)) {
    throw new InputError(
      `This plan fails the check, so it is not exported: it costs ${formatMoney(cost)}, ` +
        `but the run says ${formatMoney(statedCost)}.`,
    );
  }
  const day = planDay(run.case, plan);
  return { ...run, ...explainPlan(run.case, plan), plan, day, cost, grid: timeGrid(run.case.scenario) };
}

/** The units with the scenario's own windows alone: one that is pinned off is not out of service. */
export function unpinnedUnits({ day, firstPin = Infinity }: CheckedRun): PlanDay['units'] {
  const pins = new Set(day.scenario.windows?.slice(firstPin));
  return day.units.map((unit) => ({ ...unit, windows: unit.windows.filter((window) => !pins.has(window)) }));
}
