import type { Goal } from '../../goal/goal';
import type { Schedule } from '../../problem/schedule';
import { Part, type Witness } from './part';
import { Stage, stagingsOf, type Ends, type Seam } from './stage';

/** A part is explored for this many rounds before another may take its turn. */
const ROUNDS_A_TURN = 20;

export interface NewPart {
  id: number;
  ends: Ends;
  /** The part that it was split from, and the resource that it leaves less. Absent for a whole stage. */
  from?: { id: number; resource: number };
}

interface LivePart {
  id: number;
  /** The least that all other stages add to it. */
  rest: number;
}

export interface StagesTask {
  /** With the first task only. */
  start?: { seams: Seam[]; prices: Float64Array; plan: Schedule[] };
  /** For each stage that this thread solves, the parts that still matter, and the new ones in the order of their splits. */
  orders: { stage: number; parts: LivePart[]; splits: NewPart[] }[];
  cutoff: number;
  tolerance: number;
  work: number;
}

export interface PartReport {
  id: number;
  bound: number;
  isSolved: boolean;
  nodeCount: number;
  witness?: Witness;
}

/** One thread's share of the stages. */
export class StageSolver {
  private stages: Stage[] = [];
  private parts = new Map<number, Part>();

  constructor(private readonly whole: Goal) {}

  /** Reports on the parts that it has worked on. */
  solve({ start, orders, cutoff, tolerance, work }: StagesTask): PartReport[] {
    const { problem, deadline } = this.whole;
    if (start) this.stages = Stage.between(problem, stagingsOf(problem) ?? [], start.seams);
    const touched = new Set<number>();
    for (const { stage: k, splits } of orders) {
      const stage = this.stages[k];
      for (const { id, ends, from } of splits) {
        const resourceOf = (i: number) => stage.resource(i, ends.head[i], ends.tail[i]);
        const parent = from && this.parts.get(from.id);
        if (parent) {
          const scheduled = parent.goal.problem.scheduled.map((same, i) =>
            i === from.resource ? resourceOf(i) : same,
          );
          this.parts.set(id, parent.narrowedTo(stage.problemOf(scheduled), from.resource));
        } else if (start) {
          const part = new Part(stage.problemOf(stage.stagings.map((_, i) => resourceOf(i))), deadline);
          part.setTolerance(tolerance);
          part.start(stage.pricesFrom(start.prices), stage.partOf(start.plan));
          this.parts.set(id, part);
        }
        touched.add(id);
      }
    }
    const kept = new Map<number, Part>();
    const byStage = orders.map(({ parts }) =>
      parts.flatMap(({ id, rest }) => {
        const part = this.parts.get(id);
        if (!part) return [];
        kept.set(id, part);
        part.goal.ruledOutAt = Math.min(part.goal.ruledOutAt, cutoff - rest);
        const wasSolved = part.isSolved;
        part.setTolerance(tolerance);
        if (wasSolved !== part.isSolved) touched.add(id);
        return { id, rest, part };
      }),
    );
    this.parts = kept;
    for (let left = work; left > 0 && this.whole.secondsLeft > 0;) {
      const lowest = byStage.flatMap((parts) => {
        if (parts.length === 0) return [];
        const first = parts.reduce((best, other) =>
          other.rest + other.part.bound < best.rest + best.part.bound ? other : best,
        );
        return first.part.isSolved ? (touched.add(first.id), []) : first;
      });
      if (lowest.length === 0) break;
      for (const { id, part } of lowest) {
        left -= part.explore(ROUNDS_A_TURN * part.goal.workARound);
        touched.add(id);
      }
    }
    return [...kept].flatMap(([id, { bound, isSolved, nodeCount }]) =>
      touched.has(id) ? { id, bound, isSolved, nodeCount, witness: kept.get(id)?.witness } : [],
    );
  }
}
