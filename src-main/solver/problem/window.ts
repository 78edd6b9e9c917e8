import { Problem } from './problem';
import type { Span } from './rows';
import { copyOf, type Column, type Schedule } from './schedule';

/**
 * The problem within a window, begun and ended so that its commitments fit into `plan`, and the plan's part of it. What
 * lies beyond the window is seen only in part, so a plan spliced from it must be dispatched whole.
 */
export function problemWithin(whole: Problem, plan: Column[], window: Span): { problem: Problem; plan: Schedule[] } {
  const rows = whole.rows.within(window);
  const parts = whole.resources.map((resource, i) => resource.within(window, plan[i], rows));
  const overhanging = whole.rows
    .touching(window)
    .flatMap((row, k) => (row.from < window.from || row.to > window.to ? [{ row, inside: rows.all[k] }] : []));
  if (overhanging.length > 0) {
    // Such a row asks of the window only what the plan does not give it outside.
    parts.forEach(({ resource, schedule }, i) => {
      const { supply } = resource.columnOf(schedule);
      for (const { row, inside } of overhanging) rows.lessen(inside, plan[i].supply[row.index] - supply[inside.index]);
    });
  }
  const resources = parts.map(({ resource }) => resource);
  return {
    problem: new Problem(window.to - window.from, whole.periodHours, rows, resources, whole.priceScale),
    plan: parts.map(({ schedule }) => schedule),
  };
}

/** The plan with a window's commitments in place of its own. */
export function spliced(whole: Problem, plan: Schedule[], { from }: Span, within: Schedule[]): Schedule[] {
  return plan.map((schedule, i) => {
    if (whole.resources[i].kind === 'divisible') return schedule;
    const copy = copyOf(schedule);
    copy.state.set(within[i].state, from);
    copy.mw.set(within[i].mw, from);
    return copy;
  });
}
