import { Bounder, type Effort } from '../lagrangian/bounder';
import type { Bundle } from '../lagrangian/bundle';
import { pricedCost } from '../lagrangian/dual-function';
import { tryMending } from '../lagrangian/mend';
import { MAY_BE_ON } from '../problem/problem';
import type { Goal } from '../run/goal';
import { areEqual, type Schedule } from '../unit/schedule';
import { Brancher, NODE_EFFORT } from './brancher';
import { findDoubts, likeliestSchedules, type Doubt } from './doubts';

const PLUNGE_SHARE = 0.3;
const CUT_ROUNDS_A_NODE = 2;
const FEW_DOUBTS = 2;
const LEAF_EFFORT: Effort = { rounds: 6, share: 1e-3 };
const LEAF_TRIES = 8;

/** Branch, cut and price: splits the decisions until the dual bound of every part reaches the cutoff. */
export class Tree {
  /** The highest bound first. */
  readonly open: Bundle[] = [];
  /** The least bound of the parts that are closed, or that have nothing left to decide. */
  private closedBound = Infinity;
  private readonly bounder: Bounder;
  private readonly brancher: Brancher;

  constructor(private readonly goal: Goal) {
    this.bounder = new Bounder(goal);
    this.brancher = new Brancher(goal.problem, this.bounder);
  }

  /** Proven for all that was added and not taken out again. */
  get bound(): number {
    return Math.min(this.closedBound, this.open.at(-1)?.value ?? Infinity);
  }

  add(node: Bundle): void {
    if (this.bounder.isClosed(node)) return this.close(node);
    let at = this.open.length;
    while (at > 0 && this.open[at - 1].value < node.value) at--;
    this.open.splice(at, 0, node);
  }

  /** Takes the lowest bound first, but follows a child down while it stays near that: plans lie at the bottom. */
  explore(work: number): void {
    const { goal } = this;
    const endWork = goal.work + work;
    let plunging: Bundle | undefined;
    while (goal.work < endWork && !goal.isOver) {
      const node = plunging ?? this.open.pop();
      if (!node) break;
      const children = this.expand(node).sort((a, b) => a.value - b.value);
      const lowest = this.open.at(-1)?.value ?? Infinity;
      const isNear =
        children.length > 0 && children[0].value - lowest < PLUNGE_SHARE * (goal.cutoff - children[0].value);
      plunging = isNear ? children.shift() : undefined;
      for (const child of children) this.add(child);
    }
    if (plunging) this.add(plunging);
    while (this.open.length > 0 && this.bounder.isClosed(this.open[0])) this.close(this.open.splice(0, 1)[0]);
  }

  private close(node: Bundle): void {
    this.closedBound = Math.min(this.closedBound, node.value);
  }

  private expand(node: Bundle): Bundle[] {
    const { goal, bounder } = this;
    for (let k = 0; k < CUT_ROUNDS_A_NODE; k++) if (!bounder.tighten(node, NODE_EFFORT)) break;
    let doubts = bounder.isClosed(node) ? [] : findDoubts(node);
    if (doubts.length === 0) doubts = this.workOutLeaf(node);
    else if (doubts.length <= FEW_DOUBTS || goal.cost === Infinity)
      tryMending(goal, likeliestSchedules(node), node.centre);
    if (doubts.length > 0 && !bounder.isClosed(node)) return this.brancher.split(node, doubts);
    this.close(node);
    return [];
  }

  /** The mix is all but one commitment. Its dispatch's prices, or bolder steps, close the node or raise a doubt. */
  private workOutLeaf(node: Bundle): Doubt[] {
    let tried: Schedule[] = [];
    let dissent: Doubt[] = [];
    for (let tries = 0; tries < LEAF_TRIES && !this.bounder.isClosed(node); tries++) {
      const schedules = likeliestSchedules(node);
      if (tries === 0 || schedules.some(({ on }, i) => !areEqual(on, tried[i].on))) {
        const multipliers = this.goal.tryCommitment((tried = schedules)).dispatched?.multipliers;
        if (multipliers) node.tryCentre(multipliers);
        dissent = multipliers ? findDissent(node, schedules, multipliers) : [];
      }
      if (dissent.length === 0) node.reach *= 8;
      this.bounder.settle(node, LEAF_EFFORT);
      const doubts = findDoubts(node, 1e-8);
      if (doubts.length + dissent.length > 0) return doubts.length > 0 ? doubts : dissent;
    }
    return [];
  }
}

/** Where a unit, paid the prices of a dispatch, would rather keep another commitment. */
function findDissent(node: Bundle, schedules: Schedule[], multipliers: Float64Array): Doubt[] {
  return node.mixes.flatMap((mix, unit): Doubt[] => {
    const columns = mix.map((entry) => entry.column);
    const { on } = columns.reduce((best, other) =>
      pricedCost(other, multipliers) < pricedCost(best, multipliers) ? other : best,
    );
    const period = on.findIndex((isOn, t) => isOn !== schedules[unit].on[t]);
    return period < 0
      ? []
      : [{ unit, period, upper: MAY_BE_ON, share: schedules[unit].on[period], moves: [1, 1], stake: 0 }];
  });
}
