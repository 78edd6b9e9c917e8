import { InputError } from '../../src-main/model/basics/input-error';
import type { Case } from '../../src-main/model/case';
import { checkPlan, type Finding } from '../../src-main/model/checker';
import type { Plan } from '../../src-main/model/plan';
import { planDay } from '../../src-main/model/plan/plan-day';
import { startOf } from '../../src-main/model/time';
import { quote } from '../../src-main/model/words';
import { joinPlans, joinScenarios } from '../../src-main/model/replan/join';
import { layParts, partsOf, withLastFor, type Part, type PlannedRun } from '../../src-main/model/replan/parts';
import { usedUpKeys } from '../../src-main/model/replan/whole-day';

export interface JoinedSchedule {
  case: Case;
  plan: Plan;
  /** Empty where it is valid. Periods count from the first day's first. */
  findings: Finding[];
  /** The rules that trips broke, for which no plan is to blame. */
  excused: Finding[];
}

/** What would have kept a unit on, had it been free to choose. */
const WAIVED_BY_A_TRIP = new Set(['minimum-up', 'stop-limit', 'mode-stop', 'mode-time']);

const startMsOf = ({ case: { scenario } }: Part) => startOf(scenario)?.toMillis() ?? NaN;

/** Each plan holds until the next begins, which may be before its own end but not after. */
function inTurn(runs: PlannedRun[]): Part[] {
  return runs.reduce((earlier: Part[], run) => {
    const parts = partsOf(run);
    const name = quote(run.case.scenario.name);
    if (!parts) throw new InputError(`${name} has no plan.`);
    const last = earlier.at(-1);
    if (!last) return parts;
    const periods = (startMsOf(parts[0]) - startMsOf(last)) / (last.case.scenario.periodMinutes * 60_000);
    if (!Number.isInteger(periods) || periods < 0 || periods > last.periods) {
      throw new InputError(`${name} does not follow on from ${quote(last.case.scenario.name)}.`);
    }
    return [...withLastFor(earlier, periods), ...parts];
  }, []);
}

/**
 * Joins consecutive plans, revisions included, and checks them as one schedule, which knows nothing of the states
 * that were handed over. Caps and contracts belong to their days, so each plan is also checked in its own case.
 */
export function joinSchedule(runs: PlannedRun[]): JoinedSchedule {
  const parts = layParts(inTurn(runs));
  const last = parts[parts.length - 1];
  const scenario = joinScenarios(parts);
  for (const key of usedUpKeys(last)) delete scenario[key];
  const [whole, plan] = [{ ...last.case, scenario }, joinPlans(parts)];

  const trips = parts.flatMap(({ case: own, plan, offset }) =>
    planDay(own, plan).units.flatMap(({ unit, tripped }) => (tripped ? [{ unit: unit.name, period: offset + 1 }] : [])),
  );
  const { units } = planDay(whole, plan);
  function isExcused({ rule, unit, period = NaN }: Finding): boolean {
    const passages = units.find((day) => day.unit.name === unit)?.passages ?? [];
    const givenUp = (name: string, before: number) =>
      parts.some(({ case: own, plan, offset, periods }) => {
        const passage = planDay(own, plan)
          .units.find((day) => day.unit.name === name)
          ?.passageIn.get(period - 1 - offset);
        return offset + periods === before && passage?.kind === 'run-up' && passage.end >= periods;
      });
    return trips.some((trip) => {
      if (trip.unit !== unit) return false;
      if (WAIVED_BY_A_TRIP.has(rule)) return period === trip.period;
      if (period < trip.period) return givenUp(unit, trip.period - 1);
      const isCutShort = ({ kind, first, end }: (typeof passages)[number]) =>
        kind === 'run-down' && first < trip.period && period <= end;
      return rule === 'run-down' && passages.some(isCutShort);
    });
  }
  const { findings } = checkPlan(whole, plan);
  const ofParts = parts.flatMap(({ case: own, plan }) =>
    checkPlan(own, plan).findings.map(({ rule, unit, message }) => ({
      rule,
      unit,
      message: `${own.scenario.name}: ${message}`,
    })),
  );
  return {
    case: whole,
    plan,
    findings: [...findings.filter((finding) => !isExcused(finding)), ...ofParts],
    excused: findings.filter(isExcused),
  };
}
