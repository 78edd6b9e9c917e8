import { pricePlan } from '../checker/cost';
import { compareCosts, compareRuns, type CostChange, type RunComparison } from '../compare/compare-runs';
import { keptCase, keptPlan } from '../plan/kept';
import { planDay } from '../plan/plan-day';
import { looksAhead } from '../time/look-ahead';
import { partsOf, type PlannedRun } from './parts';
import { asWholeDay, partsToTheEnd, wholeDayOf } from './whole-day';

/** Its `cost` and `costByKind` are those of the ordered periods. */
export interface DayComparison extends RunComparison {
  /** Set where either plan has a look-ahead, which its costs then leave out. */
  leavesOutLookAhead?: boolean;
  /** Where both horizons are as long: the totals with it, which are what the bounds speak of. */
  withLookAhead?: CostChange;
}

/** What a run's orders cost over its whole day. Undefined without a plan. */
export function orderedCosts(run: PlannedRun) {
  const parts = partsOf(run);
  if (!parts) return undefined;
  return pricePlan(run.past ? wholeDayOf(parts).day : planDay(keptCase(run.case), keptPlan(run.case, parts[0].plan)));
}

/** Sets two runs side by side, a revision as its whole day. */
export function compareDays<Run extends PlannedRun>(first: Run, second: Run) {
  const [before, after] = [asWholeDay(first), asWholeDay(second)];
  const withParts = (run: Run, day: Run) => ({ ...day, case: { ...day.case, joinedFrom: partsToTheEnd(run) } });
  const whole = compareRuns(withParts(first, before), withParts(second, after));
  const [was, is] = [before.case.scenario, after.case.scenario];
  let comparison: DayComparison = whole;
  if (whole.cost && (looksAhead(was) || looksAhead(is))) {
    const [minutesBefore, minutesAfter] = [was, is].map(
      ({ demandMw, periodMinutes }) => demandMw.length * periodMinutes,
    );
    comparison = {
      ...whole,
      ...compareCosts(orderedCosts(first) ?? {}, orderedCosts(second) ?? {}),
      leavesOutLookAhead: true,
      withLookAhead: minutesBefore === minutesAfter ? whole.cost : undefined,
    };
  }
  return { before, after, comparison };
}
