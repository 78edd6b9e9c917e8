import { relativeGap } from '../../model/options/solve-options';
import type { Bundle } from '../dual/bundle';
import type { Run } from '../goal/run';
import { startAfresh } from './fresh-start';
import type { PartnerLink } from './partner-link';
import { SharedTree } from './shared-tree';
import { MOST_OPEN_SIZE, StallWatch } from './stall';
import { searchWholeMilp } from './whole-milp';
import { passOverWindows } from './window-pass';

export type SearchName = 'dual' | 'cuts' | 'dive' | 'pump' | 'stages' | 'windows' | 'tree' | 'MILP';

/** Work between two meetings of the cores; about a twentieth of a second. */
const TURN_WORK = 40_000;
/** Most small trees close in their first turn. The second thread is started after that, and is ready by this one. */
const TURNS_ALONE = 3;
/** Above this many unit-periods, a better plan comes sooner from windows than from the tree, and HiGHS is no rival. */
const LARGE_ABOVE = 1000;
/** On a small case the tree has usually closed before these turns, and the help would be wasted. */
const FIRST_WINDOWS_TURN = 8;
const TWINS_TURN = 15;
/** Before this, a slow start could pass for a stall. */
const FIRST_REVIEW_TURN = 40;
/** Gives HiGHS about as much time as the tree has had. */
const MILP_NODES_A_TURN = 50;
/** By then the case is probably infeasible, which HiGHS proves far sooner than prices can. */
const TURNS_WITHOUT_A_PLAN = 20;
/** A turn is at least this many rounds, so that a large case gets through a node in it. */
const LEAST_ROUNDS_A_TURN = 30;
/** Its plans are rough, so it is tried again only while the gap is this wide, and not for ever. */
const PUMPED_GAP = 0.02;
const LAST_PUMP_TURN = 40;
/** A pass of windows that closes this share of the gap is followed at once by another. */
const GOOD_PASS_SHARE = 0.1;
/** A fresh start takes about half as long as these turns. It is for a gap that the tree is far from closing. */
const TURNS_A_FRESH_START = 80;
const FRESH_START_GAPS = 5;

/** Explores the tree turn by turn, and between turns, ever more rarely, lets the windows and HiGHS help. */
export class Turns {
  private turn = 0;
  private pass = 0;
  private nextPassTurn: number;
  private readonly watch = new StallWatch(FIRST_REVIEW_TURN, 4);

  constructor(
    private readonly run: Run,
    private readonly root: Bundle,
    private readonly prices: Float64Array,
    /** Starts the second thread when first called. */
    private readonly partner: () => PartnerLink,
    private readonly pumpOnce?: () => void,
  ) {
    this.nextPassTurn = run.workARound > LARGE_ABOVE ? 0 : FIRST_WINDOWS_TURN;
  }

  async *take(): AsyncGenerator<SearchName> {
    const { run } = this;
    const tree = new SharedTree(run, this.root);
    const work = Math.max(TURN_WORK, LEAST_ROUNDS_A_TURN * run.workARound);
    do {
      yield* this.countTwins();
      yield* this.pumpAgain();
      yield* this.improveWindows();
      yield* this.startAfresh();
      const partner = this.turn > 0 ? this.partner() : undefined;
      await tree.explore(work, this.turn < TURNS_ALONE ? undefined : partner);
      yield 'tree';
      yield* this.review();
      if (++this.turn > TURNS_WITHOUT_A_PLAN && !run.best) return;
    } while (tree.openNodes > 0 && tree.openNodes * run.workARound < MOST_OPEN_SIZE);
  }

  /** Branching cannot tell many twins apart, and HiGHS is quick once it may count them. */
  private async *countTwins(): AsyncGenerator<SearchName> {
    const { scheduled } = this.run.problem;
    if (this.turn !== (this.run.workARound > LARGE_ABOVE ? 0 : TWINS_TURN)) return;
    const groups = this.run.problem.twins.flatMap((twins) =>
      scheduled[twins[0]].countsExactly ? [twins] : twins.map((i) => [i]),
    );
    if (groups.length > scheduled.length / 2) return;
    await searchWholeMilp(this.run, this.root, groups);
    yield 'MILP';
  }

  /** Where only the pump found a plan, the tree seldom finds a better one. */
  private *pumpAgain(): Generator<SearchName> {
    const { run, turn } = this;
    if (!this.pumpOnce || turn > LAST_PUMP_TURN || relativeGap(run.cost, run.lowerBound) < PUMPED_GAP) return;
    this.pumpOnce();
    yield 'pump';
  }

  private async *improveWindows(): AsyncGenerator<SearchName> {
    const { run, turn } = this;
    if (turn < this.nextPassTurn || !run.best) return;
    const before = { cost: run.cost, gap: run.cost - run.lowerBound };
    const windows = passOverWindows(run, this.partner(), this.prices, this.pass++);
    while (!(await windows.next()).done) yield 'windows';
    this.nextPassTurn = before.cost - run.cost > GOOD_PASS_SHARE * before.gap ? turn + 1 : 4 * turn + 10;
  }

  private async *startAfresh(): AsyncGenerator<SearchName> {
    const { run, turn } = this;
    if (turn === 0 || turn % TURNS_A_FRESH_START > 0 || !run.best) return;
    if (relativeGap(run.cost, run.lowerBound) < FRESH_START_GAPS * run.gap) return;
    const [root, attempt] = [this.root.state, (2 * turn) / TURNS_A_FRESH_START];
    const answer = this.partner().startAfresh({ root, attempt: attempt - 1 });
    const costBefore = run.cost;
    for (const found of [startAfresh(run, { root, attempt }), await answer]) if (found) run.keepIfBetter(found);
    if (run.cost < costBefore) this.nextPassTurn = turn + 1;
    yield 'windows';
  }

  /** A small tree that has stalled lets HiGHS have a go. */
  private async *review(): AsyncGenerator<SearchName> {
    const { run, turn } = this;
    if (!this.watch.hasStalled(run.cost - run.lowerBound) || run.workARound > LARGE_ABOVE) return;
    await searchWholeMilp(run, this.root, undefined, MILP_NODES_A_TURN * turn);
    yield 'MILP';
  }
}
