import { sum } from '../../../model/basics/sum';
import { groupBy, largest, smallest } from '../collections';
import { isMissing } from '../numbers';
import { describeLines, quote, TableProblem, type Reading } from '../reading';
import { clockOf, clockText, dayOfTime, dayText, MINUTES_A_DAY, offsetText } from './calendar';
import type { Period } from './place-rows';
import { clocksChangingOn, type ZoneClock } from './zone-clock';
import { formatPlain } from '../../../model/words';

/** How instants are shown and cut into days. */
export interface View {
  /** Absent where no zone is known, so that each row is on its own written offset, if any. */
  clock?: ZoneClock;
  /** False where the days are made up, since neither the file nor the user gave one. */
  hasDays: boolean;
  /** True where the file's times have no dates, so that they start on the day asked for. */
  isUndated: boolean;
}

const offsetOf = (period: Period, { clock }: View) => clock?.offsetAt(period.start) ?? period.offset ?? 0;
export const wallOf = (period: Period, view: View) => period.start + offsetOf(period, view);

export function dayOfPeriod(period: Period, view: View): number {
  const isOwnDay = !view.clock || period.isImpossible;
  return (isOwnDay ? period.day : undefined) ?? dayOfTime(wallOf(period, view));
}

export function startText(period: Period, view: View, withOffset: boolean): string {
  const wall = wallOf(period, view);
  return `${dayText(dayOfTime(wall))}T${clockText(clockOf(wall))}:00${withOffset ? offsetText(offsetOf(period, view)) : ''}`;
}

/** Sorts periods, and leaves out the empty rows of times that do not exist and the exact copies of other rows. */
export function sortPeriods(
  periods: Period[],
  fileClock: ZoneClock | undefined,
  view: View,
  reading: Reading,
): Period[] {
  const sorted: Period[] = [];
  const choice = !view.hasDays ? 'day' : fileClock ? 'fileTimeZone' : 'timeZone';
  for (const period of [...periods].sort((a, b) => a.start - b.start || a.line - b.line)) {
    const { line, text, cell } = period;
    const before = sorted.at(-1);
    if (period.isImpossible && isMissing(cell))
      reading.leaveOut(line, 'an empty value for a time that the day does not have');
    else if (period.isImpossible) {
      const zone = fileClock ? ` in ${fileClock.name}` : '';
      throw new TableProblem(`Line ${line} has a value for ${quote(text)}, a time that the day does not have${zone}.`, {
        choice,
        line,
      });
    } else if (before?.start !== period.start) sorted.push(period);
    else if (before.cell === cell && !mayBeClockChange(period, fileClock, view))
      reading.leaveOut(line, 'the same time and value as another line');
    else {
      const mayHelp = clockOf(period.wall) < 4 * 60 && !fileClock;
      throw new TableProblem(`Lines ${before.line} and ${line} both have a value for ${quote(text)}.`, {
        choice: mayHelp ? choice : undefined,
        line,
      });
    }
  }
  return sorted;
}

/** Two equal values in the night on which clocks go back are two hours, not a copy. */
function mayBeClockChange({ wall }: Period, fileClock: ZoneClock | undefined, view: View): boolean {
  return (
    !fileClock && view.hasDays && clocksChangingOn([dayOfTime(wall)]).some((clock) => clock.instantsOf(wall).length > 1)
  );
}

/** Only their order tells the two passes of an unmarked repeated hour apart, and in a shuffled file it means little. */
export function noteUnorderedRepeat(periods: Period[], reading: Reading): void {
  const directions = new Set(periods.slice(1).map(({ line }, index) => Math.sign(line - periods[index].line)));
  if (!directions.has(1) || !directions.has(-1)) return;
  const unmarked = periods.filter(({ offset, repeated }) => offset === undefined && !repeated);
  const twins = [...groupBy(unmarked, ({ wall }) => wall).values()].filter((sharing) => sharing.length > 1).flat();
  if (twins.length === 0) return;
  const lines = describeLines(twins.map(({ line }) => line));
  reading.note(`The hour that repeats is not marked on ${lines}, so the row that comes first is taken as the earlier.`);
}

const SHORTEST_PATTERN = 12;

/** Some tables list quarter hours but fill a column only every half hour or hour. */
export function withoutUnfilledSteps(periods: Period[], reading: Reading): Period[] {
  const stride = [2, 4].find(
    (stride) =>
      periods.length >= SHORTEST_PATTERN * stride &&
      periods.length % stride === 0 &&
      periods[0].minutes * stride <= 60 &&
      periods.every((period, index) => (period.cell === '') === index % stride > 0),
  );
  if (!stride) return periods;
  for (const { cell, line } of periods)
    if (cell === '') reading.leaveOut(line, `the column has a value only every ${periods[0].minutes * stride} minutes`);
  return periods.filter(({ cell }) => cell !== '').map((period) => ({ ...period, minutes: period.minutes * stride }));
}

export function requireUnbroken(periods: Period[], fileClock: ZoneClock | undefined, view: View): void {
  const index = periods.findIndex(
    (period, at) => at > 0 && period.start !== periods[at - 1].start + periods[at - 1].minutes,
  );
  if (index < 0) return;
  const [before, after] = [periods[index - 1], periods[index]];
  const missing = after.start - before.start - before.minutes;
  const between = `line ${before.line} (${quote(before.text)}) and line ${after.line} (${quote(after.text)})`;
  if (missing < 0) throw new TableProblem(`The periods of ${between} overlap.`, { line: after.line });
  const isAtChange = fileClock && fileClock.offsetAt(before.start - 60) !== fileClock.offsetAt(after.start + 60);
  const choice = isAtChange ? 'fileTimeZone' : view.hasDays && missing >= MINUTES_A_DAY ? 'day' : undefined;
  const cause = isAtChange ? `, where the clocks change in ${fileClock.name}` : '';
  throw new TableProblem(`${missing} minutes are missing between ${between}${cause}.`, { choice, line: after.line });
}

export function requireWholeDays(periods: Period[], firstDay: number, days: number, view: View): void {
  const [first, last] = [periods[0], periods[periods.length - 1]];
  const minutes = sum(periods.map((period) => period.minutes));
  const lengthOn = (clock?: ZoneClock) =>
    clock ? clock.startOfDay(firstDay + days) - clock.startOfDay(firstDay) : days * MINUTES_A_DAY;
  const asked = days === 1 ? dayText(firstDay) : `the ${days} days from ${dayText(firstDay)}`;
  if (view.isUndated) {
    const excess = Math.abs(minutes - lengthOn(view.clock));
    if (excess === 0 || excess > 60) return;
    const zone = view.clock ? ` in ${view.clock.name}` : '';
    throw new TableProblem(
      `The file has ${formatPlain(minutes / 60)} hours, but ${asked} has ${formatPlain(lengthOn(view.clock) / 60)}${zone}.`,
      { choice: 'day' },
    );
  }
  const [from, to] = [wallOf(first, view), wallOf(last, view) + last.minutes];
  const isMarketDay = !view.clock && first.day !== undefined && !first.isNumbered;
  const span = Array.from({ length: days }, (_, index) => firstDay + index);
  const isWhole = isMarketDay
    ? [undefined, ...clocksChangingOn(span)].some((clock) => lengthOn(clock) === minutes)
    : view.clock
      ? minutes === lengthOn(view.clock)
      : from === firstDay * MINUTES_A_DAY && to === (firstDay + days) * MINUTES_A_DAY;
  if (isWhole) return;
  const lines = periods.map((period) => period.line);
  const when = (wall: number) => `${dayText(dayOfTime(wall))} ${clockText(clockOf(wall))}`;
  const zone = view.clock ? ` in ${view.clock.name}` : '';
  throw new TableProblem(
    `The file holds only part of ${asked}${zone}: from ${when(from)} to ${when(to)}, on lines ${smallest(lines)} to ${largest(lines)}.`,
    { choice: !view.clock && first.offset !== undefined ? 'timeZone' : 'day', line: last.line },
  );
}
