import type { Case } from '../case';
import { usualShortfallPrice, withShortfallPriced } from '../case/plan-anyway';
import { checkPlan } from '../checker';
import { planIn } from '../plan/parts';
import type { Result, Status } from '../result';
import { describeAllUnmet } from '../result/unmet-words';
import { describeStatus } from '../result/words';
import { sideOf, type Side } from './review-day';

/** The best plan for the day as it turned out. Without a plan it has only a status and a remark. */
export interface Hindsight extends Partial<Side> {
  status: Status;
  lowerBound?: number;
  gap?: number;
  remark?: string;
}

/**
 * Where no plan that keeps the rules gives what the plant gave, it is the nearest one. Its cost then leaves out the
 * prices that were put on what it misses, so it has no bound.
 */
export async function findHindsight(turnedOut: Case, solve: (validCase: Case) => Promise<Result>): Promise<Hindsight> {
  const strict = await solve(turnedOut);
  const isNearest = strict.status === 'infeasible' && strict.canPlanAnyway !== false;
  const solved = isNearest ? withShortfallPriced(turnedOut, usualShortfallPrice(turnedOut)) : turnedOut;
  const result = isNearest ? await solve(solved) : strict;
  if (!result.units) {
    const causes = (strict.causes ?? []).map(({ message }) => message);
    return { status: strict.status, remark: [describeStatus(strict), ...causes].join(' ') };
  }
  const plan = planIn({ ...result, units: result.units });
  const [finding] = checkPlan(solved, plan).findings;
  if (finding) return { status: 'no-solution', remark: `The plan that was found failed its check. ${finding.message}` };
  const { status, lowerBound, gap, unmet } = result;
  const side = sideOf(turnedOut, plan);
  if (!isNearest) return { status, ...side, lowerBound, gap };
  const remark = `No plan that keeps every rule delivers what the plant did, so this is the nearest. ${describeAllUnmet(unmet, solved.scenario)}`;
  return { status: 'infeasible', ...side, remark };
}
