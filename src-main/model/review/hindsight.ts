import type { Case } from '../case';
import { usualShortfallPrice, withShortfallPriced } from '../case/plan-anyway';
import { checkPlan } from '../checker';
import type { Plan } from '../plan';
import { planIn } from '../plan/parts';
import type { Result, Status } from '../result';
import { describeAllUnmet } from '../result/unmet-words';
import { describeStatus } from '../result/words';
import { Legs, passedPart } from './legs';
import type { DayReview } from './review-day';
import { joinSides, sideOf, type Side } from './sides';

/** The best plan for the day as it turned out. Without a plan it has only a status and a remark. */
export interface Hindsight extends Partial<Side> {
  status: Status;
  lowerBound?: number;
  gap?: number;
  remark?: string;
  /** The search was stopped, so a better plan may exist. */
  isStopped?: boolean;
}

type Solve = (validCase: Case) => Promise<Result>;

/**
 * Where no plan that keeps the rules gives what the plant gave, it is the nearest one. Its cost then leaves out the
 * prices that were put on what it misses, so it has no bound.
 */
async function bestPlanFor(turnedOut: Case, solve: Solve): Promise<Hindsight & { plan?: Plan }> {
  const strict = await solve(turnedOut);
  const isNearest = strict.status === 'infeasible' && strict.canPlanAnyway !== false;
  const solved = isNearest ? withShortfallPriced(turnedOut, usualShortfallPrice(turnedOut)) : turnedOut;
  const result = isNearest ? await solve(solved) : strict;
  const stopped = result.ending === 'stopped' && { isStopped: true };
  if (!result.units) {
    const causes = (strict.causes ?? []).map(({ message }) => message);
    return { status: strict.status, remark: [describeStatus(strict), ...causes].join(' '), ...stopped };
  }
  const plan = planIn({ ...result, units: result.units });
  const [finding] = checkPlan(solved, plan).findings;
  if (finding) return { status: 'no-solution', remark: `The plan that was found failed its check. ${finding.message}` };
  const { status, lowerBound, gap, unmet } = result;
  if (!isNearest) return { status, plan, lowerBound, gap, ...stopped };
  const remark = `No plan that keeps every rule delivers what the plant did, so this is the nearest. ${describeAllUnmet(unmet, solved.scenario)}`;
  return { status: 'infeasible', plan, remark, ...stopped };
}

/** It knows the demand and the weather all day, but a trip only as it happens. Planned in several legs, it has no bound. */
export async function findHindsight(
  { hindsightCase, unforeseen, periods }: Pick<DayReview, 'hindsightCase' | 'unforeseen' | 'periods'>,
  solve: Solve,
): Promise<Hindsight> {
  const legs = new Legs(hindsightCase, unforeseen, periods);
  const [outcomes, sides]: [Hindsight[], Side[]] = [[], []];
  for (let leg = legs.present; leg; leg = legs.present) {
    const { plan, ...outcome } = await bestPlanFor(leg.case, solve);
    if (!plan) return outcome;
    outcomes.push(outcome);
    sides.push(sideOf(passedPart(leg, plan)));
    legs.advance(plan);
  }
  if (outcomes.length === 1) return { ...outcomes[0], ...sides[0] };
  const nearest = outcomes.findLast(({ status }) => status === 'infeasible');
  const stopped = outcomes.some(({ isStopped }) => isStopped) && { isStopped: true };
  return { status: 'feasible', ...nearest, ...stopped, ...joinSides(sides) };
}
