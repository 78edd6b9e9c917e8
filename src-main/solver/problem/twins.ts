import type { SolverUnit } from './problem';

/** The units in groups that nothing tells apart. One whose curve or cap a count cannot express stays alone. */
export function groupTwins(units: SolverUnit[]): number[][] {
  const groups = new Map<string | number, number[]>();
  units.forEach((unit, i) => {
    const canBeCounted = unit.convexStretches.length === 1 && unit.maxStarts === Infinity;
    const key = canBeCounted
      ? JSON.stringify(unit, (_, value) => (ArrayBuffer.isView(value) ? String(value) : value))
      : i;
    groups.set(key, [...(groups.get(key) ?? []), i]);
  });
  return [...groups.values()];
}
