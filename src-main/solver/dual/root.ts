import type { Goal } from '../goal/goal';
import { Bounder, type Effort } from './bounder';
import type { Bundle } from './bundle';

/** Enough for prices near which plans lie. The proof can wait for the first plan. */
const ROUGH: Effort = { rounds: 60, share: 0.01 };
/** On a very large problem, a first plan matters more than a better start. */
const MOST_ROUGH_WORK = 3e6;
const FEWEST_ROUGH_ROUNDS = 12;
/** A rough dual also ends once a round expects to gain less than this share of the bound. */
const NEGLIGIBLE_GAIN = 5e-5;
/** Cuts are only as good as the mix that they cut off, so the dual is settled well before them, and less between. */
const FINE: Effort = { rounds: 40, share: 0.02 };
const AFTER_CUTS: Effort = { rounds: 6, share: 0.03 };
/** A dual that expects to gain less than this share of itself gains little from more than a few rounds. */
const NEAR_GAIN = 2e-4;
const ROUNDS_WHEN_NEAR = 5;
const MOST_CUT_ROUNDS = 20;
/** After two rounds of cuts that each close less than this share of the room, branching pays better. */
const WEAK_SHARE = 0.05;

/** Brings the dual near enough to its maximum to start a search for plans from. */
export function roughDual(goal: Goal, root: Bundle): void {
  const bounder = new Bounder(goal);
  goal.raiseBound(root.value);
  for (let round = 0; round < ROUGH.rounds && !goal.isOver; round++) {
    if (round >= FEWEST_ROUGH_ROUNDS && goal.work > MOST_ROUGH_WORK) return;
    bounder.settle(root, { ...ROUGH, rounds: 1 });
    goal.raiseBound(root.value);
    if (
      round > 0 &&
      root.expectedGain < Math.max(ROUGH.share * bounder.roomOf(root), NEGLIGIBLE_GAIN * Math.abs(root.value))
    )
      return;
  }
}

/** Finishes the dual, then adds cuts while they help. It names each step once its bound is the goal's. */
export function* tightenRoot(goal: Goal, root: Bundle): Generator<'dual' | 'cuts'> {
  const bounder = new Bounder(goal);
  const isNear = root.expectedGain < NEAR_GAIN * Math.abs(root.value);
  bounder.settle(root, isNear ? { ...FINE, rounds: ROUNDS_WHEN_NEAR } : FINE);
  goal.raiseBound(root.value);
  yield 'dual';
  for (let round = 0, weakRounds = 0; round < MOST_CUT_ROUNDS && weakRounds < 2 && !goal.isOver; round++) {
    const before = root.value;
    if (!bounder.tighten(root, AFTER_CUTS)) return;
    goal.raiseBound(root.value);
    if (root.value - before < WEAK_SHARE * bounder.roomOf(root)) weakRounds++;
    yield 'cuts';
  }
}
