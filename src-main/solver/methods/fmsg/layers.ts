import type { LayerStatistics } from '../../../model/result';
import type { Bundle } from '../../dual/bundle';
import type { Run } from '../../goal/run';
import { tryMending } from '../../heuristics/mend';
import { PenalisedPoint } from '../../heuristics/penalised-point';
import { norm } from '../../math/vectors';
import { likeliestSchedules } from '../../search/candidates';
import type { SearchName } from '../../search/turns';
import type { Answer, FmsgProblem, Question } from './core';
import { descend } from './descent';

type LayerName = SearchName | 'descent' | 'best plan' | 'best bound';

/** Updates that fail to lessen ‖f‖ before a level's descent is given up. */
const MOST_IDLE_UPDATES = 4;
/** Fruitless levels before the descent is given up. Once there is a plan, a second try hardly ever betters it. */
const MOST_FRUITLESS_LEVELS = { withPlan: 1, without: 3 };
/** An update that leaves more than this share of the least ‖f‖ so far counts as idle. */
const NEARER_SHARE = 0.95;

/** The time spent in each layer, and how many questions it answered. */
export class LayerClock {
  private readonly layers = new Map<LayerName, LayerStatistics>();
  private markMs = performance.now();

  constructor(private readonly run: Run) {}

  /** Books the time since the last booking. */
  book(name: LayerName, answers = 0): void {
    const layer = this.layers.get(name) ?? { name, seconds: 0, answers: 0 };
    const nowMs = performance.now();
    this.layers.set(name, {
      name,
      seconds: layer.seconds + (nowMs - this.markMs) / 1000,
      answers: layer.answers + answers,
    });
    this.markMs = nowMs;
  }

  tell(): void {
    this.run.emit({ kind: 'layers', layers: [...this.layers.values()] });
  }
}

/** Unit commitment as F-MSG sees it: Step 3, answered by the cheapest layer that can. */
export class LayeredStep implements FmsgProblem {
  readonly dimension: number;
  private readonly basePrices: Float64Array;
  private readonly x: PenalisedPoint;
  private leastViolation = Infinity;
  private idleUpdates = 0;
  private fruitlessLevels = 0;
  private isExhausted = false;

  constructor(
    private readonly run: Run,
    root: Bundle,
    private readonly searches: AsyncGenerator<SearchName>,
    private readonly clock: LayerClock,
    private readonly violationToleranceMw: number,
  ) {
    const { problem } = run;
    this.dimension = problem.rows.count;
    this.basePrices = root.centre;
    const columns = likeliestSchedules(root).map((schedule, i) => problem.resources[i].columnOf(schedule));
    this.x = new PenalisedPoint(problem, columns, root.centre);
  }

  isFinished(): boolean {
    return this.isExhausted || this.run.isOver;
  }

  async answer(question: Question): Promise<Answer> {
    let by: LayerName = this.run.cost <= question.H ? 'best plan' : 'best bound';
    let answer = this.settled(question.H, by);
    if (!answer && this.fruitlessLevels < MOST_FRUITLESS_LEVELS[this.run.best ? 'withPlan' : 'without']) {
      answer = this.byDescent(question);
      this.clock.book((by = 'descent'));
    }
    while (!answer && !this.isFinished()) {
      const next = await this.searches.next();
      if (next.done) this.isExhausted = true;
      else this.clock.book((by = next.value));
      this.clock.tell();
      answer = this.settled(question.H, by);
    }
    this.clock.book(by, 1);
    if (answer?.kind !== 'point') this.clock.tell();
    return answer ?? { kind: 'none-found', by };
  }

  private settled(H: number, by: LayerName): Answer | undefined {
    if (this.run.cost <= H) return { kind: 'feasible', by, objective: this.run.cost };
    return this.run.lowerBound > H ? { kind: 'none-proved', by } : undefined;
  }

  private byDescent(question: Question): Answer | undefined {
    const { run } = this;
    const { point, L } = descend(this.x, this.basePrices, question);
    const violation = norm(point.f);
    const isNearer = question.k === 1 || violation < NEARER_SHARE * this.leastViolation;
    this.idleUpdates = isNearer ? 0 : this.idleUpdates + 1;
    if (isNearer) this.leastViolation = violation;
    const goesOn = L <= question.H && violation > 0 && question.mayUpdate && this.idleUpdates < MOST_IDLE_UPDATES;

    // ‖f‖ ≤ ε₁ is no valid plan yet: only the exact dispatch of its commitment, passed by the checker, counts.
    const isNear = violation <= this.violationToleranceMw && isNearer && L < run.cost;
    if (isNear || (!goesOn && !run.best)) tryMending(run, this.x.columns, this.basePrices);
    const answer = this.settled(question.H, 'descent');
    if (answer) return answer;
    if (goesOn && !run.isOver) return { kind: 'point', by: 'descent', point };
    this.fruitlessLevels++;
    return undefined;
  }
}
