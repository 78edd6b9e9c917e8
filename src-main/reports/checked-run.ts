import { checkPlan } from '../model/checker';
import { explainPlan } from '../model/explain';
import type { Explanation } from '../model/explain/explanation';
import { InputError } from '../model/basics/input-error';
import type { Plan } from '../model/plan';
import { keptCase, keptPlan } from '../model/plan/kept';
import { planIn } from '../model/plan/parts';
import { planDay, type PlanDay } from '../model/plan/plan-day';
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
}

const COST_TOLERANCE = 1e-6;

/** The ordered periods of a run, once all of it has passed. Throws as `checkWholeRun` does. */
export function checkRun(run: ReportedRun): CheckedRun {
  const whole = checkWholeRun(run);
  if (!looksAhead(run.case.scenario)) return whole;
  const [part, plan] = [keptCase(run.case), keptPlan(run.case, whole.plan)];
  const cut = <Value>(values: Value[]) => values.slice(0, part.scenario.demandMw.length);
  const { marginalPrice } = run.result;
  return {
    ...run,
    ...explainPlan(part, plan),
    // A stop just after the last ordered period limits the unit in that period, which only the whole shows.
    reserve: { neededMw: cut(whole.reserve.neededMw), heldMw: cut(whole.reserve.heldMw) },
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
  const { units, cost: statedCost } = run.result;
  if (!units) throw new InputError(`This run has no plan to export. ${describeStatus(run.result)}`);
  const plan = planIn({ ...run.result, units });
  const { cost, findings } = checkPlan(run.case, plan);
  if (findings.length > 0) {
    const faults = findings.map(({ message }) => ({ path: [], message }));
    throw InputError.fromFaults('This plan fails the check, so it is not exported:', faults);
  }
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
