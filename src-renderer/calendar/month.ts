import { dateOf } from '../../src-main/model/desk/days';

export const DAYS_A_WEEK = 7;

/** The whole weeks, from Monday, that hold a day's month. */
export function weeksAround(day: string): { firstDay: string; count: number } {
  const first = dateOf(day).startOf('month').startOf('week');
  const last = dateOf(day).endOf('month').endOf('week');
  return { firstDay: first.toISODate(), count: Math.ceil(last.diff(first, 'days').days) };
}

/** The day that a key leads to from another. */
export function dayAfterKey(
  day: string,
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
): string | undefined {
  const date = dateOf(day);
  const months = shiftKey ? 12 : 1;
  const steps: Record<string, { days?: number; months?: number } | undefined> = {
    ArrowLeft: { days: -1 },
    ArrowRight: { days: 1 },
    ArrowUp: { days: -DAYS_A_WEEK },
    ArrowDown: { days: DAYS_A_WEEK },
    Home: { days: 1 - date.weekday },
    End: { days: DAYS_A_WEEK - date.weekday },
    PageUp: { months: -months },
    PageDown: { months },
  };
  const step = steps[key];
  return step && date.plus(step).toISODate();
}
