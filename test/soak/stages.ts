import type { Case } from '../../src-main/model/case';
import { Bundle } from '../../src-main/solver/dual/bundle';
import { meritOrderPrices } from '../../src-main/solver/dual/merit-order';
import { roughDual } from '../../src-main/solver/dual/root';
import { Run } from '../../src-main/solver/goal/run';
import { dive } from '../../src-main/solver/search/dive';
import { partnerOnThisThread } from '../../src-main/solver/search/partner-link';
import { Chain } from '../../src-main/solver/search/stages/chain';
import { stagingsOf } from '../../src-main/solver/search/stages/stage';

/** Seams in the worst places can take many more to agree, and each meeting's bound is judged anyway. */
const MOST_MEETINGS = 25;

/**
 * Drawn cases are too short for `fmsg` to cut them into stages, so this cuts them every so many periods, whatever that
 * ties. Undefined for a case that cannot be cut, or in which a dive finds no plan to start from.
 */
export async function boundByStages(input: Case, stagePeriods: number) {
  const deadline = Date.now() + 10_000;
  const run = new Run(
    { case: input, options: { method: 'fmsg', gap: 1e-6, timeLimitSeconds: 10 } },
    deadline,
    (event) => {
      if (event.kind === 'refused') throw new Error(`the checker refuses its plan: ${event.reason}`);
    },
  );
  const { problem } = run;
  const stagings = stagingsOf(problem);
  const seams = input.scenario.demandMw.flatMap((_, t) => (t > 0 && t % stagePeriods === 0 ? t : []));
  if (!stagings || seams.length === 0) return undefined;
  const root = Bundle.startingAt(problem, meritOrderPrices(problem));
  roughDual(run, root);
  dive(run, root);
  if (!run.best) return undefined;
  run.lowerBound = -Infinity;
  const partner = partnerOnThisThread({ case: input, gap: run.gap, deadline });
  const meetings = new Chain(run, root, stagings, seams).search(partner);
  for (let k = 0; k < MOST_MEETINGS && !run.isOver && !(await meetings.next()).done; k++);
  return { lowerBound: run.lowerBound, isProven: run.isProven };
}
