import type { RowTable, Span } from '../../problem/rows';
import { MAY_BE_OFF, MAY_BE_ON, type Schedule } from '../../problem/schedule';
import { capTermsOf, startCostAfter, type SolverUnit } from './solver-unit';

/** The unit within a window, held at both ends to what its minimum times need in order to fit into a schedule. */
export function unitWithin(
  unit: SolverUnit,
  { state: on, mw }: Schedule,
  { from, to }: Span,
  rows: RowTable,
): SolverUnit {
  const isOn = (t: number) => (t < 0 ? unit.initiallyOn : on[t] > 0);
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
    rows,
    caps: capTermsOf(rows, unit.fuel),
    lowMw: unit.lowMw.slice(from, to),
    highMw: unit.highMw.slice(from, to),
    allowed,
    firstStartCost: since < 0 ? firstStartCost : firstStartCost.map((_, t) => startCostAfter(unit, from + t - since)),
    maxStarts: unit.maxStarts - startsOutside,
    initiallyOn: isOn(from - 1),
    initialMw: from === 0 ? unit.initialMw : isOn(from - 1) ? mw[from - 1] : undefined,
  };
}
