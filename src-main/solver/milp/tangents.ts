import type { Problem, SolverUnit } from '../problem/problem';
import type { Schedule } from '../unit/schedule';
import type { UnitBlock } from './unit-block';

const SAME_POINT_MW = 1e-5;

export function isCurved(unit: SolverUnit): boolean {
  return unit.cost.square > 0 || (unit.heat?.square ?? 0) > 0;
}

/** Evenly spaced outputs, enough that their tangents miss the cost by at most `tolerance` a period. */
export function evenTangents(unit: SolverUnit, tolerance: number, most: number): number[] {
  if (!isCurved(unit)) return [];
  const rangeMw = unit.maxMw - unit.minMw;
  if (rangeMw === 0) return [unit.minMw];
  const gaps = Math.min(
    most - 1,
    Math.max(1, Math.ceil(rangeMw / (2 * Math.sqrt(unit.cost.square > 0 ? tolerance / unit.cost.square : Infinity)))),
  );
  return Array.from({ length: gaps + 1 }, (_, k) => unit.minMw + (rangeMw * k) / gaps);
}

/** Every unit on its own, with the same tangents in each period. */
export function plainBlocks(problem: Problem, tangentsOf: (unit: SolverUnit) => number[]): UnitBlock[] {
  return problem.units.map((unit, i) => {
    const tangentsMw = tangentsOf(unit);
    return { unit, members: [i], allowed: unit.allowed, tangentsMw: Array.from(unit.allowed, () => [...tangentsMw]) };
  });
}

/** Adds a tangent at each output of a plan that the others miss by more than `tolerance`. Gives how many are new. */
export function addTangentsAt(blocks: UnitBlock[], schedules: Schedule[], tolerance = 0): number {
  let added = 0;
  for (const { unit, members, tangentsMw } of blocks) {
    if (!isCurved(unit)) continue;
    const nearMw = unit.heat ? SAME_POINT_MW : Math.max(SAME_POINT_MW, Math.sqrt(tolerance / unit.cost.square));
    for (const { on, mw } of members.map((i) => schedules[i])) {
      tangentsMw.forEach((points, t) => {
        if (!on[t] || points.some((point) => Math.abs(point - mw[t]) <= nearMw)) return;
        points.push(mw[t]);
        added++;
      });
    }
  }
  return added;
}
