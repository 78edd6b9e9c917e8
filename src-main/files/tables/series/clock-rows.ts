import { commonest, largest, smallest, sortedDistinct } from '../collections';
import { TableProblem, type Reading } from '../reading';
import { clockOf, MINUTES_A_DAY } from './calendar';
import type { DateOrder } from './date-order';
import type { Moment } from './stamp';
import type { Edge } from './time-columns';
import type { TimedRow } from './timed-rows';
import type { WallRow } from './wall-rows';

const LARGEST_OFFSET = 14 * 60;

/** The step after each of some rising times. Three equal gaps in a row are a step; a longer one is missing rows. */
function stepsAfter(times: number[]): number[] {
  const gaps = times.slice(1).map((time, index) => time - times[index]);
  const startsRun = (index: number) =>
    gaps[index] !== undefined && gaps[index] === gaps[index + 1] && gaps[index] === gaps[index + 2];
  const firstRun = gaps.findIndex((_, index) => startsRun(index));
  let step = firstRun >= 0 ? gaps[firstRun] : Math.min(smallest(gaps), gaps.length > 0 ? Infinity : 60);
  return times.map((_, index) => {
    if (startsRun(index)) step = gaps[index];
    return Math.min(step, gaps[index] ?? step);
  });
}

function inferredLengths(walls: number[], edge: Edge): number[] {
  const sign = edge === 'start' ? 1 : -1;
  const times = sortedDistinct(walls.map((wall) => sign * wall));
  const stepAt = new Map(stepsAfter(times).map((step, index) => [times[index], step]));
  return walls.map((wall) => stepAt.get(sign * wall) ?? 0);
}

/** The lengths of written intervals. One that spans a change of the clocks looks odd, and takes the usual length. */
function writtenLengths(rows: TimedRow[]): number[] {
  const lengths = rows.map(({ minutes = 0, end }) => {
    const length = clockOf((end?.minutes ?? minutes) - minutes) || MINUTES_A_DAY;
    return length % 5 === 4 ? length + 1 : length;
  });
  const isLikeNeighbour = (length: number, index: number) =>
    length === lengths[index - 1] || length === lengths[index + 1];
  const usual = commonest(lengths) ?? 0;
  const spansChange = (length: number) => [60, MINUTES_A_DAY - 60].includes(clockOf(length - usual));
  return lengths.map((length, index) => (!isLikeNeighbour(length, index) && spansChange(length) ? usual : length));
}

/** Where times run on in even steps past midnight but no date says so, they are in the next day. */
function runOverMidnight(walls: number[], isDated: boolean): number[] {
  const gaps = walls.slice(1).map((wall, index) => clockOf(wall - walls[index]));
  const step = commonest(gaps) ?? 0;
  const isEven = gaps.length > 2 && gaps.filter((gap) => gap !== step).length <= gaps.length / 20;
  if (!isEven || step > MINUTES_A_DAY / 4) return walls;
  const wraps = (index: number) => walls[index] - walls[index - 1] === step - MINUTES_A_DAY;
  if (isDated) {
    const endsDays = clockOf(walls[0]) === step;
    return walls.map((wall, index) => (endsDays && wraps(index) && clockOf(wall) === 0 ? wall + MINUTES_A_DAY : wall));
  }
  let days = 0;
  return walls.map((wall, index) => wall + (days += Number(wraps(index))) * MINUTES_A_DAY);
}

function inferEdge(rows: TimedRow[], walls: number[], reading: Reading): Edge {
  const [first, second] = sortedDistinct(walls);
  const midnight = rows.find((row) => row.minutes === MINUTES_A_DAY);
  if (midnight && clockOf(first) === 0 && rows.some((row) => row.minutes === 0)) {
    throw new TableProblem(
      `The times include both 00:00 and 24:00 (line ${midnight.line}), so either could start a period or end one.`,
      {
        choice: 'stamps',
        line: midnight.line,
        answers: [
          { value: 'start', label: 'Each time starts its period' },
          { value: 'end', label: 'Each time ends its period' },
        ],
      },
    );
  }
  const fillsDaysByEnds = clockOf(first) === second - first && clockOf(largest(walls)) === 0;
  if (!midnight && !fillsDaysByEnds) return 'start';
  reading.note('The times run up to midnight, not from it, so each is read as the end of its period.', 'stamps');
  return 'end';
}

/** Rows with clock times as stretches of time. `firstDay` dates those that have no date. */
export function readClockRows(
  rows: TimedRow[],
  order: DateOrder,
  firstDay: number,
  named: Edge | undefined,
  reading: Reading,
): WallRow[] {
  const wallOf = ({ date, minutes = 0 }: Moment) => (date?.[order] ?? firstDay) * MINUTES_A_DAY + minutes;
  const isDated = rows[0].date !== undefined;
  const walls = runOverMidnight(rows.map(wallOf), isDated);
  const hasEnds = rows.every((row) => row.end?.minutes !== undefined);
  const edge = hasEnds ? 'start' : (reading.choices.stamps ?? named ?? inferEdge(rows, walls, reading));
  if (!hasEnds) reading.used.stamps = edge;
  const lengths = hasEnds ? writtenLengths(rows) : inferredLengths(walls, edge);
  const placed = rows.map(({ line, cell, text, offset, repeated, utc, marketDate }, index) => {
    const ahead = utc && walls[index] - wallOf(utc) + (utc.offset ?? 0);
    return {
      line,
      cell,
      text,
      wall: walls[index] - (edge === 'end' ? lengths[index] : 0),
      minutes: lengths[index],
      offset: offset ?? (ahead !== undefined && Math.abs(ahead) <= LARGEST_OFFSET ? ahead : undefined),
      repeated,
      day: marketDate?.[order],
    };
  });
  const hasBothMidnights = [0, MINUTES_A_DAY].every((minutes) => rows.some((row) => row.minutes === minutes));
  if (hasEnds || !hasBothMidnights) return placed;
  return placed.filter((row, index) => {
    const isSpare = rows[index].minutes === (edge === 'start' ? MINUTES_A_DAY : 0);
    if (isSpare) reading.leaveOut(row.line, `the ${edge === 'start' ? 'end' : 'start'} of the day, not a period of it`);
    return !isSpare;
  });
}
