import type { Bundle } from '../../dual/bundle';
import type { Goal } from '../../goal/goal';
import { tryMending } from '../../heuristics/mend';
import { canKeep, pulledTowards } from '../../heuristics/nearest-schedule';
import { copyOf, type Schedule } from '../../problem/schedule';
import { anythingCarried, type Range, type Staging } from '../../problem/seam';
import type { PartnerLink } from '../partner-link';
import { ConflictFinder, type Conflict } from './conflicts';
import { PartGraph } from './part-graph';
import { chooseSeamPeriods, priceSeams } from './seams';
import { Stage, stagingsOf, type Ends, type Seam } from './stage';
import { StageSolver, type NewPart, type PartReport, type StagesTask } from './stage-solver';

/** With more, the ways to cross a seam are too many to tell apart, and each start matters too little to be worth it. */
const MOST_RESOURCES = 24;
/** Work between two meetings of the cores. */
const TURN_WORK = 40_000;
/** Of the gap that is asked for: what the stages may leave open together, and what the seams may. */
const STAGES_SHARE = 0.8;
const SEAMS_SHARE = 0.2;
/** When all is solved and agreed and the gap is still open, the tolerances shrink by this, down to the least share. */
const TIGHTENING = 0.5;
const LEAST_SHARE = 0.01;

/** Stages that do not yet agree seldom join into a better plan, and the other core waits meanwhile. So tries thin out. */
const MOST_MEETINGS_A_JOIN = 10;

interface KnownPart extends PartReport {
  ends: Ends;
}

/**
 * Proves a long horizon stage by stage, so that the gaps of distant hours are closed apart and not multiplied in one
 * tree. Where two stages assume different things at their seam, both are split on that until they agree.
 */
export class Chain {
  private readonly seams: Seam[];
  private readonly stages: Stage[];
  private readonly solver: StageSolver;
  private readonly conflictFinder: ConflictFinder;
  private readonly graph: PartGraph<KnownPart>;
  private splits: NewPart[][];
  private nextId = 0;
  private toleranceShare = 1;
  private triedCosts = '';
  private fruitlessJoins = 0;
  private meetingsToWait = 0;

  /** The goal must have a plan. Each of `seamPeriods` is the first of a stage. */
  constructor(
    private readonly goal: Goal,
    private readonly root: Bundle,
    private readonly stagings: Staging[],
    seamPeriods: number[],
  ) {
    const seams = (this.seams = priceSeams(root, stagings, seamPeriods));
    this.stages = Stage.between(goal.problem, stagings, seams);
    this.solver = new StageSolver(goal);
    this.conflictFinder = new ConflictFinder(this.stages);
    const open = stagings.map(anythingCarried);
    const wholeStages = this.stages.map((_, k): KnownPart => ({
      id: this.nextId++,
      ends: { head: k > 0 ? open : [], tail: k < seams.length ? open : [] },
      bound: -Infinity,
      isSolved: false,
      nodeCount: 0,
    }));
    this.graph = new PartGraph(wholeStages);
    this.splits = wholeStages.map(({ id, ends }) => [{ id, ends }]);
  }

  /** Undefined where the horizon has no good seam. */
  static over(goal: Goal, root: Bundle): Chain | undefined {
    const stagings = goal.problem.scheduled.length <= MOST_RESOURCES ? stagingsOf(goal.problem) : undefined;
    const periods = stagings && goal.best ? chooseSeamPeriods(root, stagings, goal.best.columns) : [];
    return stagings && periods.length > 0 ? new Chain(goal, root, stagings, periods) : undefined;
  }

  get stageCount(): number {
    return this.stages.length;
  }

  /** Of the nodes that the parts keep, in resource-periods. */
  get size(): number {
    const sizeOf = (parts: KnownPart[], { span }: Stage) =>
      parts.reduce((count, { nodeCount }) => count + nodeCount, 0) * (span.to - span.from) * this.stagings.length;
    return this.stages.reduce((size, stage, k) => size + sizeOf(this.graph.partsOf(k), stage), 0);
  }

  /** Yields after each meeting of the cores. It ends when it can gain no more. */
  async *search(partner: PartnerLink): AsyncGenerator<void> {
    const { goal, seams, root } = this;
    const plan = goal.best?.columns.map(copyOf) ?? [];
    await this.meet(partner, { start: { seams, prices: root.centre, plan }, work: 0 });
    while (this.toleranceShare >= LEAST_SHARE) {
      const { bound, path } = this.graph.cheapestPath();
      goal.raiseBound(bound);
      if (path.length === 0) return;
      const conflicts = this.conflictFinder.along(path, SEAMS_SHARE * this.toleranceAStage);
      if (--this.meetingsToWait < 0 || !conflicts.some(Boolean)) this.tryPlan(path);
      yield;
      conflicts.forEach((conflict, k) => conflict && this.splitAtSeam(k, path, conflict));
      if (this.splits.every((splits) => splits.length === 0) && path.every(({ isSolved }) => isSolved))
        this.toleranceShare *= TIGHTENING;
      await this.meet(partner, { work: TURN_WORK });
    }
  }

  /** Frees the parts' nodes on both threads, for the search that takes over. A task keeps only the parts that it names. */
  async release(partner: PartnerLink): Promise<void> {
    const nothing: StagesTask = { orders: [], cutoff: Infinity, tolerance: 0, work: 0 };
    this.solver.solve(nothing);
    await partner.solveStages(nothing);
  }

  private get toleranceAStage(): number {
    return (this.toleranceShare * (this.goal.cost - this.goal.cutoff)) / this.stages.length;
  }

  private async meet(partner: PartnerLink, task: Pick<StagesTask, 'start' | 'work'>): Promise<void> {
    const { cutoff } = this.goal;
    const live = this.graph.keepBelow(cutoff);
    const orders = live.map((parts, stage) => ({
      stage,
      splits: this.splits[stage],
      parts: parts.map(({ part, rest }) => ({ id: part.id, rest })),
    }));
    this.splits = this.stages.map(() => []);
    const taskOf = (thread: number): StagesTask => ({
      ...task,
      orders: orders.filter(({ stage }) => stage % 2 === thread),
      cutoff,
      tolerance: STAGES_SHARE * this.toleranceAStage,
    });
    const answer = partner.solveStages(taskOf(1));
    const reports = new Map([...this.solver.solve(taskOf(0)), ...(await answer)].map((report) => [report.id, report]));
    for (const { part } of live.flat()) {
      const report = reports.get(part.id);
      if (report) Object.assign(part, report, { bound: Math.max(part.bound, report.bound) });
    }
  }

  private splitAtSeam(k: number, path: KnownPart[], conflict: Conflict): void {
    const { resource } = conflict;
    const firstOn = this.stagings[resource].firstPlace[1];
    const mayBeOff = Math.min(path[k].ends.tail[resource].place[0], path[k + 1].ends.head[resource].place[0]) < firstOn;
    // Only a resource that runs has an output, so the parts must agree that it does before they split that.
    const cut =
      conflict.coordinate === 'mw' && mayBeOff
        ? { ...conflict, coordinate: 'place' as const, at: firstOn - 0.5 }
        : conflict;
    this.split(k, path[k], 'tail', cut);
    this.split(k + 1, path[k + 1], 'head', cut);
  }

  private split(k: number, part: KnownPart, side: keyof Ends, { resource, coordinate, at }: Conflict): void {
    const [least, most] = part.ends[side][resource][coordinate];
    if (at <= least || at >= most) return;
    const [below, above] = coordinate === 'place' ? [at - 0.5, at + 0.5] : [at, at + 1e-9];
    const halves = (
      [
        [least, below],
        [above, most],
      ] as Range[]
    ).map((range): KnownPart => {
      const narrowed = part.ends[side].map((carried, i) =>
        i === resource ? { ...carried, [coordinate]: range } : carried,
      );
      return { ...part, id: this.nextId++, ends: { ...part.ends, [side]: narrowed } };
    });
    if (!this.graph.replace(k, part, halves)) return;
    for (const { id, ends } of halves) this.splits[k].push({ id, ends, from: { id: part.id, resource } });
  }

  /** Joins the witnesses of a path into a plan. A resource that cannot do all that they say does what is nearest. */
  private tryPlan(path: KnownPart[]): void {
    const { goal, stages, root } = this;
    const costs = path.map(({ witness }) => witness?.cost ?? Infinity);
    if (!goal.best || costs.join() === this.triedCosts) return;
    if (costs.reduce((sum, cost) => sum + cost) >= goal.cost - 1e-3 * (goal.cost - goal.cutoff)) return;
    this.triedCosts = costs.join();
    const costBefore = goal.cost;
    const plan = goal.best.columns.map((column, i): Schedule => {
      const resource = goal.problem.scheduled[i];
      if (!resource) return column;
      const joined = copyOf(column);
      stages.forEach(({ span, ownFrom }, k) => {
        const { state, mw } = path[k].witness?.schedules[i] ?? column;
        joined.state.set(state.subarray(ownFrom - span.from), ownFrom);
        joined.mw.set(mw.subarray(ownFrom - span.from), ownFrom);
      });
      if (canKeep(resource, joined.state, root.centre)) return joined;
      return copyOf(pulledTowards(goal.problem, resource, joined.state, root.centre) ?? column);
    });
    tryMending(goal, plan, root.centre);
    this.fruitlessJoins = goal.cost < costBefore ? 0 : this.fruitlessJoins + 1;
    this.meetingsToWait = Math.min(this.fruitlessJoins, MOST_MEETINGS_A_JOIN);
  }
}
