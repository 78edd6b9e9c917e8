import { Bundle } from '../../dual/bundle';
import { roughDual, tightenRoot } from '../../dual/root';
import { Goal, type Incumbent } from '../../goal/goal';
import { canKeep } from '../../heuristics/nearest-schedule';
import type { Problem } from '../../problem/problem';
import type { Schedule } from '../../problem/schedule';
import type { Pseudocosts } from '../brancher';
import { likeliestSchedules } from '../candidates';
import { dive } from '../dive';
import { Tree } from '../tree';

/** A part's best guess at its solution. */
export interface Witness {
  schedules: Schedule[];
  prices: Float64Array;
  /** Infinity where the schedules are no plan. */
  cost: number;
}

class PartGoal extends Goal {
  /** In money. */
  tolerance = 0;
  /** A bound this high rules the part out, whatever the other stages do. */
  ruledOutAt = Infinity;
  multipliers?: Float64Array;

  override get cutoff(): number {
    return Math.min(this.cost - this.tolerance, this.ruledOutAt, this.ceiling);
  }

  override get isProven(): boolean {
    return this.lowerBound >= this.cutoff;
  }

  protected override keep(found: Incumbent & { multipliers?: Float64Array }): void {
    super.keep(found);
    this.multipliers = found.multipliers;
  }
}

/** A tree that keeps its closed nodes, since a narrower part may lose the plan that closed them. */
class KeepingTree extends Tree {
  closed: Bundle[] = [];

  constructor(
    private readonly partGoal: PartGoal,
    pseudocosts: Pseudocosts,
  ) {
    super(partGoal, pseudocosts);
  }

  reopen(): void {
    const { closed } = this;
    this.closed = [];
    this.closedBound = this.partGoal.ruledOutAt;
    for (const node of closed) this.add(node);
  }

  protected override close(node: Bundle): void {
    super.close(node);
    if (node.value >= this.partGoal.ruledOutAt) return;
    node.shed();
    this.closed.push(node);
  }
}

/** A stage with its ends narrowed in some way, and the search for its least cost. */
export class Part {
  readonly goal: PartGoal;
  private readonly tree: KeepingTree;
  private hasDived = false;

  constructor(
    problem: Problem,
    deadline: number,
    private readonly pseudocosts: Pseudocosts = new Map(),
  ) {
    this.goal = new PartGoal(problem, 0, deadline);
    this.tree = new KeepingTree(this.goal, pseudocosts);
  }

  get bound(): number {
    return Math.max(this.goal.lowerBound, this.tree.bound);
  }

  get isSolved(): boolean {
    return this.tree.open.length === 0 || this.goal.isProven;
  }

  get nodeCount(): number {
    return this.tree.open.length + this.tree.closed.length;
  }

  get witness(): Witness | undefined {
    const { best, multipliers } = this.goal;
    if (best && multipliers)
      return { schedules: best.columns.map(({ state, mw }) => ({ state, mw })), prices: multipliers, cost: best.cost };
    const lowest = this.tree.open.at(-1);
    return lowest && { schedules: likeliestSchedules(lowest), prices: lowest.centre, cost: Infinity };
  }

  start(prices: Float64Array, plan: Schedule[]): void {
    const { goal } = this;
    goal.tryCommitment(plan, prices);
    const root = Bundle.startingAt(goal.problem, prices);
    roughDual(goal, root);
    Array.from(tightenRoot(goal, root));
    this.tree.add(root);
    this.diveOnce();
  }

  /** This part in a problem that leaves resource i less. */
  narrowedTo(problem: Problem, i: number): Part {
    const { goal, tree } = this;
    const part = new Part(problem, goal.deadline, this.pseudocosts);
    Object.assign(part.goal, { tolerance: goal.tolerance, ruledOutAt: goal.ruledOutAt, lowerBound: this.bound });
    part.takeOverPlan(goal, i);
    part.hasDived = part.goal.cost <= goal.cost + goal.tolerance;
    part.tree.reopen();
    for (const node of [...tree.open, ...tree.closed]) part.tree.add(node.narrowedTo(problem, i));
    return part;
  }

  /** The wider part's plan stands as it is where resource i may still keep it. Else other outputs may save its commitment. */
  private takeOverPlan({ best, multipliers }: PartGoal, i: number): void {
    if (!best || !multipliers) return;
    const resource = this.goal.problem.scheduled[i];
    const own = best.columns[i];
    if (resource.columnOf(own).cost === own.cost) return this.goal.keepIfBetter(best);
    if (canKeep(resource, own.state, multipliers)) this.goal.tryCommitment(best.columns, multipliers);
  }

  setTolerance(tolerance: number): void {
    const isTighter = tolerance < 0.9 * this.goal.tolerance;
    this.goal.tolerance = tolerance;
    if (isTighter) this.tree.reopen();
  }

  /** Gives the work done. */
  explore(work: number): number {
    const before = this.goal.work;
    const lowest = this.tree.open.at(-1);
    if (lowest && !lowest.isSettled) this.tree.expandLowest();
    else if (!this.hasDived) this.diveOnce();
    else this.tree.explore(work);
    return Math.max(this.goal.work - before, this.goal.workARound);
  }

  private diveOnce(): void {
    const lowest = this.tree.open.at(-1);
    if (lowest) dive(this.goal, lowest);
    this.hasDived = true;
  }
}
