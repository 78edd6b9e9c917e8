import type { UnitWindow } from '../../src-main/model/case';
import type { Draft, DraftNumber, ScenarioDraft } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { WINDOW_KINDS } from '../../src-main/model/features/thermal/state-fields';
import { MINUTES_A_DAY, type PeriodTime } from '../../src-main/model/time';
import { declaredColumn } from '../editing/declared';
import { eachRow, type Sheet, type SheetColumn } from '../editing/sheet';

export type WindowKind = UnitWindow['kind'];
export type WindowDraft = Draft<UnitWindow>;

export const KINDS = Object.keys(WINDOW_KINDS) as WindowKind[];
export const KIND_LABELS = Object.fromEntries(KINDS.map((kind) => [kind, WINDOW_KINDS[kind].heading]));

export const needsOutput = (kind: WindowKind) => kind === 'derate' || kind === 'fixed';

/** The clock times that a window covers, as in "06:00 to 12:00"; empty while its periods are unsound. */
export function describeWindowTimes({ from, to }: Pick<WindowDraft, 'from' | 'to'>, times: PeriodTime[]): string {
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

/** The period that begins at a typed clock time; for a window's end, the one that ends then, from period `after` on. */
function periodAtClock(value: DraftNumber, times: PeriodTime[], after?: DraftNumber): DraftNumber {
  const match = typeof value === 'string' && /^(\d{1,2}):(\d{2})(?::00)?$/.exec(value);
  if (!match) return value;
  const clock = `${String(Number(match[1]) % 24).padStart(2, '0')}:${match[2]}`;
  if (after === undefined) return times.find((time) => time.clock === clock)?.period ?? value;
  const next = times.find((time) => time.clock === clock && time.period > (Number(after) || 1));
  if (next) return next.period - 1;
  return minutesOf(clock) === endMinutes(times) ? times.length : value;
}

export function windowSheet(unitNames: string[], times: PeriodTime[]): Sheet<ScenarioDraft> {
  const windowAt = ({ windows = [] }: ScenarioDraft, row: number) => windows[row];
  const field = (key: keyof UnitWindow, width: number) =>
    declaredColumn<ScenarioDraft>(['scenario', 'windows'], key, width);
  const end = (key: 'from' | 'to'): SheetColumn<ScenarioDraft> => ({
    ...field(key, 62),
    hint: 'Both periods are included. A clock time such as 06:00 may be typed too.',
    write(scenario, row, value) {
      const window = windowAt(scenario, row);
      window[key] = periodAtClock(value, times, key === 'to' ? window.from : undefined);
    },
  });

  return {
    columns: [
      { ...field('unit', 130), text: true, choices: unitNames },
      {
        ...field('kind', 92),
        text: true,
        choices: Object.values(KIND_LABELS),
        read: (scenario, row) => KIND_LABELS[windowAt(scenario, row).kind],
        write(scenario, row, value) {
          const kind = KINDS.find((kind) => KIND_LABELS[kind] === value || kind === String(value).toLowerCase());
          if (!kind) return false;
          const window = windowAt(scenario, row);
          Object.assign(window, { kind, mw: needsOutput(kind) ? window.mw : undefined });
          return true;
        },
      },
      end('from'),
      end('to'),
      { ...field('mw', 70), locked: (scenario, row) => !needsOutput(windowAt(scenario, row).kind) },
      {
        label: 'By the clock',
        text: true,
        width: times.at(-1)?.day === times[0]?.day ? 130 : 240,
        locked: () => true,
        read: (scenario, row) => describeWindowTimes(windowAt(scenario, row), times),
      },
    ],
    rowCount: ({ windows = [] }) => windows.length,
    growth: {
      addRows: eachRow((scenario) =>
        (scenario.windows ??= []).push({ unit: '', kind: 'off', from: 1, to: times.length }),
      ),
      mostRows: LIMITS.windows,
      prompt: 'Type a unit',
    },
    lists: [{ path: ['scenario', 'windows'], column: 0 }],
    removeRows: ({ windows }, first, count) => windows?.splice(first, count),
  };
}
