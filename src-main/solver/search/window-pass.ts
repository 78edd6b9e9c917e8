import type { Goal } from '../goal/goal';
import { tryMending } from '../heuristics/mend';
import type { Problem } from '../problem/problem';
import type { Span } from '../problem/rows';
import type { Schedule } from '../problem/schedule';
import { spliced } from '../problem/window';
import type { PartnerLink } from './partner-link';
import { searchWindow } from './window-search';

/** Long enough to move a start or a stop, and unlike each other so that no seam stays in one place. */
const WINDOW_HOURS = [12, 16, 9, 22];
/** A shorter window frees nothing, and a longer one is as hard as the whole. */
const FEWEST_PERIODS = 6;
const MOST_PERIODS = 64;

/** Windows that overlap by half and cover the horizon. */
export function windowsOf({ periods, periodHours }: Problem, hours: number): Span[] {
  const wanted = Math.round(hours / periodHours);
  const length = Math.min(periods, Math.max(FEWEST_PERIODS, Math.min(wanted, MOST_PERIODS)));
  const count = Math.ceil((2 * (periods - length)) / length) + 1;
  return Array.from({ length: count }, (_, k) => {
    const from = Math.round((k * (periods - length)) / Math.max(1, count - 1));
    return { from, to: from + length };
  });
}

/** Improves the best plan window by window, two far-apart windows at a time. It yields after each pair. */
export async function* passOverWindows(
  goal: Goal,
  partner: PartnerLink,
  prices: Float64Array,
  pass: number,
): AsyncGenerator<void> {
  const windows = windowsOf(goal.problem, WINDOW_HOURS[pass % WINDOW_HOURS.length]);
  const half = Math.ceil(windows.length / 2);
  for (let k = 0; k < half && goal.best; k++) {
    const plan = goal.best.columns;
    const pair = [windows[k], windows[half + k]];
    const answer = pair[1] && partner.searchWindow({ window: pair[1], plan, prices });
    const found = [searchWindow(goal, { window: pair[0], plan, prices }), await answer];
    found.forEach((within, side) => trySplicing(goal, pair[side], within, prices));
    yield;
  }
}

/** For one thread alone. */
export function improveWindow(goal: Goal, window: Span, prices: Float64Array): void {
  if (goal.best) trySplicing(goal, window, searchWindow(goal, { window, plan: goal.best.columns, prices }), prices);
}

function trySplicing(goal: Goal, window: Span, within: Schedule[] | undefined, prices: Float64Array): void {
  if (within && goal.best) tryMending(goal, spliced(goal.problem, goal.best.columns, window, within), prices);
}
