import type { CasePath } from '../../src-main/model/case';
import type { DraftNumber, ScenarioDraft } from '../../src-main/model/case/draft';
import { MINUTES_A_DAY, type PeriodTime } from '../../src-main/model/time';
import { shownColumn } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import { draftValue } from '../editing/paths';
import type { SheetColumn } from '../editing/sheet';

/** An end that is left out is the horizon's. */
interface Ends {
  from?: DraftNumber;
  to?: DraftNumber;
}

const spanAt = (scenario: ScenarioDraft, list: CasePath, row: number) => draftValue(scenario, [...list, row]) as Ends;

/** The clock times that a span covers, as in "06:00 to 12:00"; empty while its periods are unsound. */
export function describeSpanTimes(span: Ends, times: PeriodTime[]): string {
  const { from = 1, to = times.length } = span;
  if (typeof from !== 'number' || typeof to !== 'number' || to < from || !times[from - 1] || !times[to - 1]) return '';
  if (from === 1 && to === times.length) return 'throughout';
  return `${times[from - 1].label} to ${times[to]?.label ?? 'the end'}`;
}

const minutesOf = (clock: string) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3));

/** The minute of the day at which the last period ends. */
function endMinutes(times: PeriodTime[]): number {
  const [before, last] = times.slice(-2).map(({ clock }) => minutesOf(clock));
  return (2 * last - before + MINUTES_A_DAY) % MINUTES_A_DAY;
}

/** The period that begins at a typed clock time; for a span's end, the one that ends then, from period `after` on. */
function periodAtClock(value: DraftNumber, times: PeriodTime[], after?: DraftNumber): DraftNumber {
  const match = typeof value === 'string' && /^(\d{1,2}):(\d{2})(?::00)?$/.exec(value);
  if (!match) return value;
  const clock = `${String(Number(match[1]) % 24).padStart(2, '0')}:${match[2]}`;
  if (after === undefined) return times.find((time) => time.clock === clock)?.period ?? value;
  const next = times.find((time) => time.clock === clock && time.period > (Number(after) || 1));
  if (next) return next.period - 1;
  return minutesOf(clock) === endMinutes(times) ? times.length : value;
}

/** The first or the last period of each entry of a list of spans. */
export function endColumn(list: CasePath, key: keyof Ends, times: PeriodTime[]): SheetColumn<ScenarioDraft> {
  const column = declaredColumn<ScenarioDraft>(list, key, 62);
  return {
    ...column,
    hint: 'Both periods are included. A clock time such as 06:00 may be typed too.',
    write(scenario, row, value) {
      const span = spanAt(scenario, list, row);
      const isLeftOut = value === null && column.placeholder?.(scenario, row);
      span[key] = isLeftOut ? undefined : periodAtClock(value, times, key === 'to' ? (span.from ?? 1) : undefined);
    },
  };
}

export function clockColumn(list: CasePath, times: PeriodTime[]): SheetColumn<ScenarioDraft> {
  const width = times.at(-1)?.day === times[0]?.day ? 130 : 240;
  return shownColumn({ label: 'By the clock', text: true, width }, (scenario, row) =>
    describeSpanTimes(spanAt(scenario, list, row), times),
  );
}
