import { valueAt } from './curve';
import { MAY_BE_OFF, MAY_BE_ON, startCostAfter, type Problem, type SolverUnit } from './problem';
import type { Schedule } from '../unit/schedule';

/** Periods `from` up to, but without, `to`. */
export interface Window {
  from: number;
  to: number;
}

/**
 * The problem within a window, begun and ended so that its commitments fit into `plan`. What lies beyond the window
 * (ramps, start tiers) is seen only in part, so a plan spliced from it must be dispatched whole.
 */
export function problemWithin(problem: Problem, plan: Schedule[], window: Window): Problem {
  const { periods, need, units } = problem;
  const { from, to } = window;
  const capsLeft = need.slice(2 * periods);
  units.forEach(({ heat, capShare }, i) => {
    if (!heat) return;
    const isOutside = (t: number) => plan[i].on[t] === 1 && (t < from || t >= to);
    const heatGj = plan[i].mw.reduce((sum, mw, t) => sum + (isOutside(t) ? valueAt(heat, mw) : 0), 0);
    capShare.forEach((share, k) => (capsLeft[k] += share * heatGj));
  });
  return {
    ...problem,
    periods: to - from,
    units: units.map((unit, i) => unitWithin(unit, plan[i], window)),
    others: problem.others.slice(from, to),
    need: new Float64Array([...need.subarray(from, to), ...need.subarray(periods + from, periods + to), ...capsLeft]),
  };
}

function unitWithin(unit: SolverUnit, { on, mw }: Schedule, { from, to }: Window): SolverUnit {
  const isOn = (t: number) => (t < 0 ? unit.initiallyOn : on[t] === 1);
  const allowed = unit.allowed.slice(from, to);
  const hold = (like: number, first: number, end: number) => {
    for (let t = Math.max(first, from); t < Math.min(end, to); t++)
      allowed[t - from] &= isOn(like) ? MAY_BE_ON : MAY_BE_OFF;
  };
  const minimumTime = (t: number) => (isOn(t) ? unit.minUp : unit.minDown);

  let since = from - 1;
  while (since >= 0 && isOn(since - 1) === isOn(from - 1)) since--;
  if (since >= 0) hold(since, from, since + minimumTime(since));
  if (from > 0 && mw[from - 1] > unit.stopLimitMw + 1e-6) hold(from - 1, from, from + 1);
  if (to < on.length) {
    let until = to;
    while (until < on.length && isOn(until) === isOn(to - 1)) until++;
    hold(to - 1, Math.min(to - 1, until - minimumTime(to - 1)), to);
  }

  const startsOutside = on.reduce((sum, _, t) => sum + (isOn(t) && !isOn(t - 1) && (t < from || t >= to) ? 1 : 0), 0);
  const firstStartCost = unit.firstStartCost.slice(from, to);
  return {
    ...unit,
    lowMw: unit.lowMw.slice(from, to),
    highMw: unit.highMw.slice(from, to),
    allowed,
    firstStartCost: since < 0 ? firstStartCost : firstStartCost.map((_, t) => startCostAfter(unit, from + t - since)),
    maxStarts: unit.maxStarts - startsOutside,
    initiallyOn: isOn(from - 1),
    initialMw: from === 0 ? unit.initialMw : isOn(from - 1) ? mw[from - 1] : undefined,
  };
}
