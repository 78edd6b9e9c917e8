import type { Schedule } from '../../../problem/schedule';
import type { SolverUnit } from '../solver-unit';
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

export function addTangentsAt({ unit, tangentsMw }: UnitBlock, { state, mw }: Schedule, tolerance: number): number {
  if (!isCurved(unit)) return 0;
  const nearMw = unit.heat ? SAME_POINT_MW : Math.max(SAME_POINT_MW, Math.sqrt(tolerance / unit.cost.square));
  let added = 0;
  tangentsMw.forEach((points, t) => {
    if (!state[t] || points.some((point) => Math.abs(point - mw[t]) <= nearMw)) return;
    points.push(mw[t]);
    added++;
  });
  return added;
}
