import type { Plan } from './index';
import { planIn } from './parts';

function cut(part: unknown, from: number, to: number): unknown {
  if (typeof part !== 'object' || part === null) return part;
  if (!Array.isArray(part)) {
    return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, cut(each, from, to)]));
  }
  const isNamedList = typeof part[0] === 'object' && part[0] !== null;
  return isNamedList ? part.map((entry) => cut(entry, from, to)) : part.slice(from - 1, to);
}

/** The decisions of periods `from` to `to`, counted from 1 and both included. */
export function slicePlan(plan: Plan, from: number, to = Infinity): Plan {
  return cut(planIn(plan), from, to) as Plan;
}
