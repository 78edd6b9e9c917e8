import { checkPlan } from '../model/checker';
import { explainPlan } from '../model/explain';
import type { Explanation } from '../model/explain/explanation';
import { InputError } from '../model/basics/input-error';
import type { Plan } from '../model/plan';
import { planIn } from '../model/plan/parts';
import { planDay, type PlanDay } from '../model/plan/plan-day';
import { timeGrid, type PeriodTime } from '../model/time';
import { describeStatus } from '../model/result/words';
import { formatMoney } from '../model/words';
import type { ReportedRun } from './reported-run';

/** A run whose plan has just passed the checker, with the checker's own figures. Every report starts from one. */
export interface CheckedRun extends ReportedRun, Explanation {
  plan: Plan;
  day: PlanDay;
  cost: number;
  grid: PeriodTime[];
}

const COST_TOLERANCE = 1e-6;

/** Throws InputError for a run with no plan, or with one that the checker refuses or prices otherwise. */
export function checkRun(run: ReportedRun): CheckedRun {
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
