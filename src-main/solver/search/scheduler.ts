import { relativeGap } from '../../model/options/solve-options';
import type { Bundle } from '../dual/bundle';
import { tightenRoot } from '../dual/root';
import type { Run } from '../goal/run';
import { tryMending } from '../heuristics/mend';
import { pump } from '../heuristics/pump';
import { likeliestSchedules } from './candidates';
import { dive } from './dive';
import type { PartnerLink, StartPartner } from './partner-link';
import { Chain } from './stages/chain';
import { MOST_OPEN_SIZE, StallWatch } from './stall';
import { Turns, type SearchName } from './turns';
import { searchWholeMilp } from './whole-milp';

/** Two in three attempts of the pump find a plan, if any does. Each takes some hundred rounds, too long on a large case. */
const FIRST_PUMP_ATTEMPTS = 4;
const MOST_PUMPED_SIZE = 5000;
/** A gap this wide is often met by the cuts and one dive. On a tighter one, the stages find a better plan as soon. */
const DIVED_GAP = 5e-4;
/** The more stages there are, the longer they take to agree on a plan, and the less one tree could do in their place. */
const FIRST_REVIEW_MEETING = 80;
const MEETINGS_A_STAGE = 20;
/** With more stages than this, one tree does better than stages that have stalled only if they stalled far from a proof. */
const MOST_STAGES_FOR_A_TREE = 5;
const FAR_STALL_GAP = 1e-3;

/**
 * The searches that prove a plan, the cheapest first. They improve the run's plan and bound whatever F-MSG's level, so
 * each level takes them up where the last left them. A name is yielded after each piece of work.
 */
export async function* deeperSearches(run: Run, root: Bundle, startPartner: StartPartner): AsyncGenerator<SearchName> {
  const plainPrices = root.centre;
  if (!run.best) {
    dive(run, root);
    yield 'dive';
  }
  const needsPump = !run.best && run.workARound <= MOST_PUMPED_SIZE;
  const plainSchedules = needsPump ? likeliestSchedules(root) : [];
  let attempt = 0;
  const pumpOnce = () => pump(run, plainSchedules, plainPrices, attempt++);
  while (needsPump && !run.best && attempt < FIRST_PUMP_ATTEMPTS) {
    pumpOnce();
    yield 'pump';
  }
  let link: PartnerLink | undefined;
  const partner = () => (link ??= startPartner({ case: run.request.case, gap: run.gap, deadline: run.deadline }));
  yield* tightenRoot(run, root);
  // The cuts often leave a mix that is all but a plan, and a better one than the descent's.
  tryMending(run, likeliestSchedules(root), plainPrices);
  yield 'dive';
  const chain = Chain.over(run, root);
  if (!chain || run.gap >= DIVED_GAP) {
    dive(run, root);
    yield 'dive';
  }
  if (chain) yield* proveByStages(run, chain, partner());
  yield* new Turns(run, root, plainPrices, partner, needsPump && run.best ? pumpOnce : undefined).take();
  await searchWholeMilp(run, root);
  yield 'MILP';
}

/** Goes on while the gap keeps closing and the nodes fit in memory. */
async function* proveByStages(run: Run, chain: Chain, partner: PartnerLink): AsyncGenerator<SearchName> {
  const meetings = chain.search(partner);
  const watch = new StallWatch(Math.max(FIRST_REVIEW_MEETING, MEETINGS_A_STAGE * chain.stageCount), 2);
  while (chain.size < MOST_OPEN_SIZE && !(await meetings.next()).done) {
    yield 'stages';
    if (!watch.hasStalled(run.cost - run.lowerBound)) continue;
    if (chain.stageCount <= MOST_STAGES_FOR_A_TREE || relativeGap(run.cost, run.lowerBound) > FAR_STALL_GAP) break;
  }
  await chain.release(partner);
}
