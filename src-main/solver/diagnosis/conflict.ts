import type { Case } from '../../model/case';
import type { PinnedCase } from './fields';
import { firstPeriods } from './first-periods';
import type { ViolationSolver } from './least-violation';
import { suspectsOf } from './suspects';
import { byFamily, lifting, type Suspect } from './suspects/suspect';

/** Enough to thin a plant's rules to the few in conflict; a larger conflict is told by family anyway. */
const MOST_QUESTIONS = 100;

/** Rules and earlier periods (from 0) that, with nothing else, still leave a period impossible to meet. */
export interface Conflict {
  rules: Suspect[];
  /** Empty where time ran out before they were found. */
  periods: number[];
  /** False where time ran out, so that some of the rules may be innocent. */
  isMinimal: boolean;
}

/** The first period, from 0, that no plan gets through; or, where time runs out, one that none gets past. */
export function firstBrokenPeriod(infeasible: Case, solver: ViolationSolver): { period: number; isFirst: boolean } {
  let met = 0;
  let broken = infeasible.scenario.demandMw.length;
  while (broken - met > 1) {
    // Short horizons are far cheaper, so the search doubles from the start before it halves.
    const count = Math.min(2 * met + 1, Math.floor((met + broken) / 2));
    const answer = solver.solve(firstPeriods(infeasible, count));
    if (answer === 'unknown') break;
    if (answer === 'infeasible') broken = count;
    else met = count;
  }
  return { period: broken - 1, isFirst: broken - met === 1 };
}

/** A deletion filter (Chinneck and Dravnieks 1991): whatever can be lifted with the case still infeasible is innocent. */
export function findConflict(infeasible: PinnedCase, period: number, solver: ViolationSolver): Conflict {
  const suspects = suspectsOf(infeasible, period);
  let questions = 0;
  let isMinimal = true;
  const staysInfeasible = (lifted: Suspect[], waived: number[]) => {
    const answer =
      questions++ < MOST_QUESTIONS
        ? solver.solve(firstPeriods(lifting(infeasible, lifted), period + 1), { waived: new Set(waived) })
        : 'unknown';
    isMinimal &&= answer !== 'unknown';
    return answer === 'infeasible';
  };

  const thinned = (givesOutput: boolean, before: Suspect[]) =>
    thinOut(byFamily(suspects.filter((suspect) => !!suspect.givesOutput === givesOutput)), (innocent) =>
      staysInfeasible([...before, ...innocent], []),
    );
  // The rest are judged with every run-up in place, or the loss of its output could make them look guilty.
  const lifted = thinned(false, []);
  const idle = thinned(true, lifted);
  const isMinimalInRules = isMinimal;
  [questions, isMinimal] = [0, true];
  const periods = Array.from({ length: period + 1 }, (_, index) => index);
  const waived = thinOut([periods], (innocent) => staysInfeasible(lifted, innocent));

  const [isLifted, isWaived] = [new Set([...lifted, ...idle]), new Set(waived)];
  return {
    rules: byFamily(suspects.filter((suspect) => !isLifted.has(suspect)))
      .reverse()
      .flat(),
    periods: periods.filter((earlier) => earlier < period && !isWaived.has(earlier) && isMinimal),
    isMinimal: isMinimalInRules,
  };
}

/** The items that can all be spared, found by trying whole groups first and halving those that cannot. */
function thinOut<Item>(groups: Item[][], canSpare: (items: Item[]) => boolean): Item[] {
  let spared: Item[] = [];
  const queue = [...groups];
  for (const group of queue) {
    const half = Math.ceil(group.length / 2);
    if (canSpare([...spared, ...group])) spared = [...spared, ...group];
    else if (group.length > 1) queue.push(group.slice(0, half), group.slice(half));
  }
  return spared;
}
