import { Bundle, type BundleState } from '../lagrangian/bundle';
import type { Problem } from '../problem/problem';
import { Goal, type Incumbent } from '../run/goal';
import { Tree } from '../tree/tree';
import { searchWindow, type WindowTask } from '../tree/window-search';
import { UnitProgramme } from '../unit/programme';
import type { Schedule } from '../unit/schedule';

export interface PartnerSetup {
  problem: Problem;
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

export const NODES_EXCHANGED = 2;

/** What the second core does. Its answers depend only on its tasks, never on timing, wherever it runs. */
export class Partner {
  private readonly goal: Goal;
  private readonly tree: Tree;
  private readonly programme: UnitProgramme;

  constructor({ problem, gap, deadline }: PartnerSetup) {
    this.goal = new Goal(problem, gap, deadline);
    this.tree = new Tree(this.goal);
    this.programme = new UnitProgramme(problem.periods);
  }

  explore({ nodes, cost, work }: ExploreTask): ExploreReport {
    const { goal, tree } = this;
    goal.cost = cost;
    goal.best = undefined;
    for (const state of nodes) tree.add(new Bundle(goal.problem, this.programme, state));
    tree.explore(work);
    const handedBack = tree.open.splice(-NODES_EXCHANGED).map((node) => node.state);
    return { nodes: handedBack, bound: tree.bound, keptNodes: tree.open.length, found: goal.best };
  }

  searchWindow(task: WindowTask): Schedule[] | undefined {
    return searchWindow(this.goal, task);
  }
}
