import { InputError } from '../basics/input-error';
import { listOf, quote } from '../words';
import { startOf, timeGrid, type Horizon, type PeriodTime } from './index';

const named = ({ period, label }: PeriodTime) => `period ${period} (${label})`;

/** The period, counted from 1, that a number or a clock time such as 14:00 names. Throws InputError. */
export function findPeriod(horizon: Horizon, text: string): number {
  const grid = timeGrid(horizon);
  if (/^\d+$/.test(text)) {
    if (grid[Number(text) - 1]) return Number(text);
    throw new InputError(`There is no period ${text}: the case has periods 1 to ${grid.length}.`);
  }
  const [, hour, minute] = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text) ?? [];
  if (!hour) throw new InputError(`${quote(text)} is neither a period, such as 15, nor a time, such as 14:00.`);

  const clock = `${hour.padStart(2, '0')}:${minute}`;
  const matches = grid.filter((time) => time.clock === clock);
  if (matches.length === 1) return matches[0].period;
  if (matches.length === 0) throw new InputError(whyNoPeriod(horizon, grid, clock));
  const why = matches[0].day === matches[1].day ? 'twice, since the clocks go back' : 'on several days';
  const periods = listOf(matches.map(named), 7);
  throw new InputError(`${clock} occurs ${why}: it begins ${periods}. Give the period's number.`);
}

function whyNoPeriod(horizon: Horizon, grid: PeriodTime[], clock: string): string {
  const [hour, minute] = clock.split(':').map(Number);
  const origin = startOf(horizon) ?? startOf({ start: '1970-01-01' });
  for (const days of [0, 1]) {
    const time = origin?.plus({ days }).set({ hour, minute });
    const index = origin && time ? Math.floor(time.diff(origin, 'minutes').minutes / horizon.periodMinutes) : -1;
    if (!grid[index]) continue;
    if (time?.toFormat('HH:mm') !== clock) {
      return `${clock} does not occur on ${grid[index].day}, since the clocks go forward over it.`;
    }
    const around = grid.slice(index, index + 2).map(named);
    return `No period begins at ${clock}. Choose ${around.join(' or ')}.`;
  }
  return `${clock} lies outside the case, which runs from ${named(grid[0])} to ${named(grid[grid.length - 1])}.`;
}
