import { valueAt } from '../../../math/curve';
import type { MilpRequest } from '../../../problem/resource';
import type { SolverMode } from '../solver-unit';

const SAME_POINT_MW = 1e-5;

/** For each period of one mode, the outputs at which tangents bound the square from below. */
export class Tangents {
  readonly pointsMw: number[][];
  readonly isCurved: boolean;

  constructor(
    private readonly mode: SolverMode,
    { tolerance, mostTangents }: MilpRequest,
  ) {
    const steepest = mode.cost.reduce((most, curve) => (curve.square > most.square ? curve : most));
    this.isCurved = steepest.square > 0 || !!mode.heat?.some((curve) => curve.square > 0);
    const missed = tolerance * Math.abs(valueAt(steepest, mode.maxMw));
    const widestMw = 2 * Math.sqrt(steepest.square > 0 ? missed / steepest.square : Infinity);
    const even = this.isCurved ? evenPoints(mode, widestMw, mostTangents) : [];
    this.pointsMw = mode.cost.map(() => [...even]);
  }

  /** False where the tangents that it has already miss that output by no more than `tolerance` in money. */
  addAt(t: number, mw: number, tolerance: number): boolean {
    const { heat, cost } = this.mode;
    if (!this.isCurved || (!heat && cost[t].square === 0)) return false;
    const nearMw = heat ? SAME_POINT_MW : Math.max(SAME_POINT_MW, Math.sqrt(tolerance / cost[t].square));
    if (this.pointsMw[t].some((point) => Math.abs(point - mw) <= nearMw)) return false;
    this.pointsMw[t].push(mw);
    return true;
  }
}

function evenPoints({ minMw, maxMw }: SolverMode, widestMw: number, most: number): number[] {
  const rangeMw = maxMw - minMw;
  if (rangeMw === 0) return [minMw];
  const gaps = Math.min(most - 1, Math.max(1, Math.ceil(rangeMw / widestMw)));
  return Array.from({ length: gaps + 1 }, (_, k) => minMw + (rangeMw * k) / gaps);
}
