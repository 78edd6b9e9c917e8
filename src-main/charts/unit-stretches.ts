import type { Span } from '../model/basics/spans';
import type { Passage } from '../model/features/thermal/passages';
import { hoursOfSteps } from '../model/features/thermal/steps';
import type { UnitDay } from '../model/features/thermal/unit-day';

/** What a table of outputs sets before a figure that is not that of a unit on. */
export const PASSAGE_MARKS: Record<Passage['kind'], string> = { 'run-up': '↑', 'run-down': '↓' };
export const PASSAGE_MARKS_NOTE = '↑ marks the mean output of a run-up, and ↓ that of a run-down.';

/** A run-up or run-down on a timeline, from the very time at which it begins, and cut to the horizon. */
export interface Wedge {
  kind: Passage['kind'];
  /** Its outline: periods from the horizon's beginning, and the share of the row's height. */
  corners: [periods: number, height: number][];
}

export function wedgesOf({ passages, periodHours, periods }: UnitDay): Wedge[] {
  return passages.flatMap(({ kind, beginsAtHours, steps }): Wedge[] => {
    const [begins, length] = [beginsAtHours / periodHours, hoursOfSteps(steps) / periodHours];
    const [from, to] = [Math.max(begins, 0), Math.min(begins + length, periods)];
    const heightAt = (at: number) => (kind === 'run-up' ? at - begins : begins + length - at) / length;
    const corners: Wedge['corners'] = [
      [from, 0],
      [from, heightAt(from)],
      [to, heightAt(to)],
      [to, 0],
    ];
    return from < to ? [{ kind, corners }] : [];
  });
}

export type ModeSpan = Span & { mode: string };

/** Each unbroken stay in one mode. */
export function modeSpans({ modes }: UnitDay): ModeSpan[] {
  const spans: ModeSpan[] = [];
  modes.forEach((mode, period) => {
    if (!mode) return;
    if (mode === modes[period - 1]) spans[spans.length - 1].to++;
    else spans.push({ mode: mode.name, from: period + 1, to: period + 1 });
  });
  return spans;
}
