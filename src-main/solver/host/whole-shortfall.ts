import type { Case } from '../../model/case';
import { DEFAULT_SOLVE_OPTIONS } from '../../model/options/solve-options';
import type { Plan } from '../../model/plan';
import { planDay } from '../../model/plan/plan-day';
import { unmetOf } from '../../model/plan/unmet';
import { findDirectCauses, isForbidden, nearestCase } from '../diagnosis';
import type { RunEvent } from '../goal/events';
import { Run } from '../goal/run';
import { HighsFailure } from '../math/highs';
import { solveByFmsg } from '../methods/fmsg/method';
import type { StartPartner } from '../search/partner-link';

/** The answer is known by now, and this only adds to it. */
const MOST_SECONDS = 10;
/** As a share of the shortfall. */
const NEAR_ENOUGH = 1e-3;

/** Solves for the plan that misses an infeasible case by least, and tells what each better checked plan misses. */
export async function findWholeShortfall(
  infeasible: Case,
  deadline: number,
  emit: (event: RunEvent) => void,
  startPartner: StartPartner,
): Promise<void> {
  if (Date.now() >= deadline) return;
  const relaxed = nearestCase(infeasible);
  if (findDirectCauses(relaxed).length > 0) return emit({ kind: 'shortfall' });

  let nearest: Plan | undefined;
  const tell = (isLeast: boolean) => {
    const unmet = nearest ? unmetOf(planDay(relaxed, nearest)).filter((line) => isForbidden(infeasible, line)) : [];
    if (unmet.length > 0) emit({ kind: 'shortfall', shortfall: { unmet, isLeast } });
  };
  const request = { case: relaxed, options: { ...DEFAULT_SOLVE_OPTIONS, gap: NEAR_ENOUGH } };
  const run = new Run(request, Math.min(deadline, Date.now() + MOST_SECONDS * 1000), (event) => {
    if (event.kind === 'refused') emit(event);
    if (event.kind !== 'plan') return;
    nearest = event.plan;
    tell(false);
  });
  try {
    await solveByFmsg(run, startPartner);
  } catch (error) {
    if (!(error instanceof HighsFailure)) throw error;
  }
  if (run.lowerBound === Infinity && !nearest) emit({ kind: 'shortfall' });
  else if (run.isProven) tell(true);
}
