import { sum } from '../../../model/basics/sum';
import { formatPlain } from '../../../model/words';
import { groupBy } from '../collections';
import { isMissing } from '../numbers';
import { TableProblem } from '../reading';
import { dayOfTime, dayText, MINUTES_A_DAY } from './calendar';
import type { Period } from './place-rows';
import type { TimedTable } from './select-periods';
import type { WallRow } from './wall-rows';
import type { ZoneClock } from './zone-clock';
import { fixedZoneName } from './zone-names';

const minutesOf = (rows: WallRow[]) => sum(rows.map((row) => row.minutes));

/** How long a file makes a day. Some fill the hour that clocks skip with zeros, which is no hour. */
function lengthInFile(rows: WallRow[], realMinutes: number): number {
  const filled = rows.filter((row) => !isMissing(row.cell));
  const notZero = minutesOf(filled.filter((row) => !/^0([.,]0*)?$/.test(String(row.cell))));
  return notZero === realMinutes ? realMinutes : minutesOf(filled);
}

/**
 * A file with 24 hours on each day when the clocks change does not follow them, so its other days may be an hour out
 * too. Gives the question about its zone, and a test for the periods to which the answer matters.
 */
export function askAboutSteadyClock(
  { rows, isUndated }: TimedTable,
  clock: ZoneClock,
): { question: TableProblem; wouldMove: (period: Period) => boolean } | undefined {
  if (isUndated || rows.some((row) => row.offset !== undefined || row.minutes === MINUTES_A_DAY)) return undefined;
  const changes = [...groupBy(rows, (row) => (row.isNumbered ? row.day : undefined) ?? dayOfTime(row.wall))]
    .filter(([day]) => clock.minutesOfDay(day) !== MINUTES_A_DAY)
    .map(([day, ofDay]) => ({ day, line: ofDay[0].line, minutes: lengthInFile(ofDay, clock.minutesOfDay(day)) }));
  const steady = changes.find(({ minutes }) => minutes === MINUTES_A_DAY);
  if (!steady || changes.some(({ day, minutes }) => minutes === clock.minutesOfDay(day))) return undefined;
  const { day, line } = steady;
  const standard = Math.min(...[day, day + 1].map((edge) => clock.offsetAt(clock.startOfDay(edge))));
  const answers = [
    ...(standard === 0
      ? []
      : [{ value: fixedZoneName(standard), label: `Standard time all year, ${fixedZoneName(standard)}` }]),
    { value: 'UTC', label: 'UTC' },
    { value: clock.name, label: `The clocks of ${clock.name}` },
  ];
  const message =
    `The file has 24 hours on ${dayText(day)}, which has ${formatPlain(clock.minutesOfDay(day) / 60)} in ${clock.name}, ` +
    'so it seems to ignore summer time. Which zone are its times in?';
  return {
    question: new TableProblem(message, { choice: 'fileTimeZone', answers, line }),
    wouldMove: (period) => clock.offsetAt(period.start) !== standard,
  };
}
