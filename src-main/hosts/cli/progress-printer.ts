import type { Progress } from '../../model/result';
import { relativeGap } from '../../model/options/solve-options';
import { formatFixed } from '../../model/words';
import { formatGap } from '../../model/result/words';
import { printMessage } from './terminal';

const SECONDS_BETWEEN_LINES = 1;

/** Prints the first plan at once, and after that at most a line a second. */
export function progressPrinter(): (progress: Progress) => void {
  let printedAt = 0;
  let hasShownPlan = false;
  return ({ seconds, cost, lowerBound, isInfeasible }) => {
    const isFirstPlan = cost !== undefined && !hasShownPlan;
    if (!isFirstPlan && seconds - printedAt < SECONDS_BETWEEN_LINES) return;
    printedAt = seconds;
    hasShownPlan ||= isFirstPlan;
    const noPlan = isInfeasible ? 'no plan exists; finding what is missing' : 'no plan yet';
    const parts = [
      `${formatFixed(seconds, 1).padStart(6)} s`,
      cost === undefined ? noPlan : `cost ${formatFixed(cost, 2)}`,
    ];
    if (lowerBound !== undefined) parts.push(`bound ${formatFixed(lowerBound, 2)}`);
    if (cost !== undefined && lowerBound !== undefined) parts.push(`gap ${formatGap(relativeGap(cost, lowerBound))}`);
    printMessage(parts.join('   '));
  };
}
