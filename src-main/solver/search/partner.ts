import type { Case } from '../../model/case';
import { Bundle, type BundleState } from '../dual/bundle';
import { prepare } from '../features';
import { Goal, type Incumbent } from '../goal/goal';
import type { Schedule } from '../problem/schedule';
import { startAfresh, type FreshStartTask } from './fresh-start';
import { StageSolver, type PartReport, type StagesTask } from './stages/stage-solver';
import { Tree } from './tree';
import { searchWindow, type WindowTask } from './window-search';

export interface PartnerSetup {
  /** Resources cannot cross to a thread, so the partner makes its own. */
  case: Case;
  gap: number;
  deadline: number;
}

export interface ExploreTask {
  nodes: BundleState[];
  /** Of the best plan anywhere. */
  cost: number;
  work: number;
}

export interface ExploreReport {
  /** The partner's most pressing nodes, to be shared out again. */
  nodes: BundleState[];
  /** Of all that it has closed or kept. */
  bound: number;
  keptNodes: number;
  found?: Incumbent;
}

/** Enough to keep both threads on the lowest bounds. Each one more must be copied at every meeting. */
export const NODES_EXCHANGED = 2;

/** What the second core does. Its answers depend only on its tasks, never on timing, wherever it runs. */
export class Partner {
  private readonly goal: Goal;
  private readonly tree: Tree;
  private readonly stages: StageSolver;

  constructor({ case: input, gap, deadline }: PartnerSetup) {
    this.goal = new Goal(prepare(input), gap, deadline);
    this.tree = new Tree(this.goal);
    this.stages = new StageSolver(this.goal);
  }

  explore({ nodes, cost, work }: ExploreTask): ExploreReport {
    const { goal, tree } = this;
    goal.cost = cost;
    goal.best = undefined;
    for (const state of nodes) tree.add(new Bundle(goal.problem, state));
    tree.explore(work);
    const handedBack = tree.takePressing(NODES_EXCHANGED).map((node) => node.state);
    return { nodes: handedBack, bound: tree.bound, keptNodes: tree.open.length, found: goal.best };
  }

  solveStages(task: StagesTask): PartReport[] {
    return this.stages.solve(task);
  }

  startAfresh(task: FreshStartTask): Incumbent | undefined {
    return startAfresh(this.goal, task);
  }

  searchWindow(task: WindowTask): Schedule[] | undefined {
    return searchWindow(this.goal, task);
  }
}
