import { Bundle } from '../dual/bundle';
import type { Goal } from '../goal/goal';
import { Tree } from './tree';
import type { PartnerLink } from './partner-link';
import { NODES_EXCHANGED } from './partner';

/** One tree on two cores. Both explore for the same work, then trade plans and their most pressing nodes. */
export class SharedTree {
  private readonly tree: Tree;
  private partnerBound = Infinity;
  private partnerNodes = 0;

  constructor(
    private readonly goal: Goal,
    root: Bundle,
  ) {
    this.tree = new Tree(goal);
    this.tree.add(root.fork());
  }

  get openNodes(): number {
    return this.tree.open.length + this.partnerNodes;
  }

  async explore(work: number, partner?: PartnerLink): Promise<void> {
    const { goal, tree } = this;
    const pressing = partner ? tree.takePressing(2 * NODES_EXCHANGED) : [];
    pressing.filter((_, k) => k % 2 === 0).forEach((node) => tree.add(node));
    const nodes = pressing.filter((_, k) => k % 2 === 1).map((node) => node.state);
    const answer = partner?.explore({ nodes, cost: goal.cost, work });
    tree.explore(work);
    const report = await answer;
    if (report) {
      if (report.found) goal.keepIfBetter(report.found);
      for (const state of report.nodes) tree.add(new Bundle(goal.problem, state));
      this.partnerBound = report.bound;
      this.partnerNodes = report.keptNodes;
    }
    goal.raiseBound(Math.min(tree.bound, this.partnerBound));
  }
}
