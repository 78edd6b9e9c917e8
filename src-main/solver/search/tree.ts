import { Bounder, type Effort } from '../dual/bounder';
import type { Bundle } from '../dual/bundle';
import type { Goal } from '../goal/goal';
import { tryMending } from '../heuristics/mend';
import { areEqual } from '../math/vectors';
import { pricedCost, type Schedule } from '../problem/schedule';
import { Brancher, NODE_EFFORT, type Pseudocosts } from './brancher';
import { findCandidates, likeliestSchedules, type Candidate } from './candidates';

/** A child is followed while its lead over the lowest bound is under this share of its way to the cutoff. */
const PLUNGE_SHARE = 0.3;
/** Of the work: for plunges that go to the bottom, however far their bound strays. Only they find a hard case's best plans. */
const DEEP_SHARE = 0.3;
/** After the cuts. A best plan further off than this is probably a poor one, and must not make the nodes careless. */
const LIKELY_GAP = 0.003;
/** With no more candidates than this, the likeliest commitment is worth a dispatch. */
const FEW_CANDIDATES = 2;
/** Those with the lowest bounds are taken up again soon, and are quicker for their idle columns. The others only wait. */
const NODES_KEPT_WHOLE = 20;
/** A leaf cannot be split, so its bound has to be worked out finely. */
const LEAF_EFFORT: Effort = { rounds: 6, share: 1e-3 };
const LEAF_TRIES = 8;
/** A leaf with no dispatch is usually infeasible, which only prices far away can prove. */
const LEAF_STEP_GROWTH = 8;

/** Branch, cut and price: splits the decisions until the dual bound of every part reaches the cutoff. */
export class Tree {
  /** The highest bound first. */
  readonly open: Bundle[] = [];
  /** The least bound of the parts that are closed, or that have nothing left to decide. */
  protected closedBound = Infinity;
  /** The open node at which a plunge ran out of work. On a large case one plunge takes many turns. */
  private paused?: Bundle;
  private isDeep = false;
  /** The work that deep plunges may still take. */
  private deepCredit = 0;
  private readonly bounder: Bounder;
  private readonly brancher: Brancher;

  constructor(
    private readonly goal: Goal,
    pseudocosts: Pseudocosts = new Map(),
  ) {
    this.bounder = new Bounder(goal, undefined, LIKELY_GAP);
    this.brancher = new Brancher(goal.problem, this.bounder, pseudocosts);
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
    this.open[Math.min(at, this.open.length - 1 - NODES_KEPT_WHOLE)]?.shed();
  }

  /** Takes the lowest bound first, but follows a child down while it stays near that: plans lie at the bottom. */
  explore(work: number): void {
    const { goal } = this;
    const endWork = goal.work + work;
    let plunging = this.paused && this.open.includes(this.paused) ? this.take(this.paused) : undefined;
    while (goal.work < endWork && !goal.isOver) {
      const node = plunging ?? this.open.pop();
      if (!node) break;
      if (!plunging) this.isDeep = this.deepCredit > 0;
      const workBefore = goal.work;
      const children = this.expand(node).sort((a, b) => a.value - b.value);
      this.deepCredit += (DEEP_SHARE - Number(this.isDeep)) * (goal.work - workBefore);
      const lowest = this.open.at(-1)?.value ?? Infinity;
      const isNear =
        children.length > 0 && children[0].value - lowest < PLUNGE_SHARE * (goal.cutoff - children[0].value);
      plunging = isNear || this.isDeep ? children.shift() : undefined;
      for (const child of children) this.add(child);
    }
    this.paused = plunging;
    if (plunging) this.add(plunging);
    while (this.open.length > 0 && this.bounder.isClosed(this.open[0])) this.close(this.open.splice(0, 1)[0]);
  }

  /** Takes out the nodes with the lowest bounds, the lowest first. */
  takePressing(count: number): Bundle[] {
    const pressing = this.open.filter((node) => node !== this.paused).slice(-count);
    return pressing.reverse().map((node) => this.take(node));
  }

  private take(node: Bundle): Bundle {
    this.open.splice(this.open.lastIndexOf(node), 1);
    return node;
  }

  /** One step on the lowest node, with no plunge. */
  expandLowest(): void {
    const node = this.open.pop();
    if (node) for (const settled of this.expand(node)) this.add(settled);
  }

  protected close(node: Bundle): void {
    this.closedBound = Math.min(this.closedBound, node.value);
  }

  private expand(node: Bundle): Bundle[] {
    const { goal, bounder } = this;
    if (!node.isSettled) {
      bounder.settle(node, NODE_EFFORT);
      return [node];
    }
    // A second round of cuts seldom gains what a branch would.
    bounder.tighten(node, NODE_EFFORT);
    let candidates = bounder.isClosed(node) ? [] : findCandidates(node);
    if (candidates.length === 0) candidates = this.workOutLeaf(node);
    else if (candidates.length <= FEW_CANDIDATES || goal.cost === Infinity)
      tryMending(goal, likeliestSchedules(node), node.centre);
    if (candidates.length > 0 && !bounder.isClosed(node)) return this.brancher.split(node, candidates);
    this.close(node);
    return [];
  }

  /** The mix is all but one commitment. Its dispatch's prices, or bolder steps, close the node or find a candidate. */
  private workOutLeaf(node: Bundle): Candidate[] {
    let tried: Schedule[] = [];
    let deviations: Candidate[] = [];
    for (let tries = 0; tries < LEAF_TRIES && !this.bounder.isClosed(node); tries++) {
      const schedules = likeliestSchedules(node);
      if (tries === 0 || schedules.some(({ state }, i) => !areEqual(state, tried[i].state))) {
        const multipliers = this.goal.tryCommitment((tried = schedules), node.centre).dispatched?.multipliers;
        if (multipliers) node.tryCentre(multipliers);
        deviations = multipliers ? findDeviations(node, schedules, multipliers) : [];
      }
      if (deviations.length === 0) node.proximalStep *= LEAF_STEP_GROWTH;
      this.bounder.settle(node, LEAF_EFFORT);
      const candidates = findCandidates(node, 1e-8);
      if (candidates.length + deviations.length > 0) return candidates.length > 0 ? candidates : deviations;
    }
    return [];
  }
}

/** Where a resource, paid the prices of a dispatch, would rather keep another commitment. */
function findDeviations(node: Bundle, schedules: Schedule[], multipliers: Float64Array): Candidate[] {
  return node.mixes.flatMap((mix, resource): Candidate[] => {
    const columns = mix.map((entry) => entry.column);
    const wanted = columns.reduce((best, other) =>
      pricedCost(other, multipliers) < pricedCost(best, multipliers) ? other : best,
    );
    const kept = schedules[resource];
    const period = wanted.state.findIndex((mode, t) => mode !== kept.state[t]);
    if (period < 0) return [];
    const own = node.problem.scheduled[resource];
    const shareOf = (schedule: Schedule, upper: number) => (own.regionsAt(schedule, period) & upper ? 1 : 0);
    const branching = own.branchings.find(
      ({ upper, isSwitch }) => isSwitch && shareOf(wanted, upper) !== shareOf(kept, upper),
    );
    return branching
      ? [{ ...branching, resource, period, share: shareOf(kept, branching.upper), moves: [1, 1], score: 0 }]
      : [];
  });
}
