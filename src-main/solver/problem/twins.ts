import type { SolverUnit } from './problem';

/** Whether a count of such units can be shared out again at the same cost, which a ramp that binds may prevent. */
export function countsExactly(unit: SolverUnit): boolean {
  return Math.min(unit.rampUpMw, unit.rampDownMw) >= unit.maxMw - unit.minMw;
}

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
