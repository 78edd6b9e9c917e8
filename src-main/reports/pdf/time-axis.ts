import type { Scenario } from '../../model/case';
import { timeGrid, type PeriodTime } from '../../model/time';
import { HAIRLINE, LABEL, type Drawing } from './drawing';
import { INK, type Page } from './typesetter';

export const AXIS_HEIGHT = 22;
const RIGHT_MARGIN = 10;
const LEAST_TICK_SPACING = 26;
const ROUND_MINUTES = [5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440];

/** Time across a page. Charts that share one line up. */
export interface TimeAxis {
  left: number;
  right: number;
  periodMinutes: number;
  /** When each period begins, and last when the horizon ends. */
  edges: PeriodTime[];
  /** Where a period, counted from 0, begins. */
  x: (period: number) => number;
  /** For a revision: the periods before its moment. */
  replannedAt?: number;
}

export function timeAxis(page: Page, scenario: Scenario, left: number): TimeAxis {
  const periods = scenario.demandMw.length;
  const right = page.width - RIGHT_MARGIN;
  const edges = timeGrid({ ...scenario, demandMw: new Array(periods + 1) });
  const x = (period: number) => left + ((right - left) * period) / periods;
  return { left, right, periodMinutes: scenario.periodMinutes, edges, x };
}

/** The clock at the end of a period counted from 0. */
export function endClock({ edges }: TimeAxis, period: number): string {
  return edges[period + 1].clock.replace('00:00', '24:00');
}

/** Draw it last, so that it lies over the bars. */
export function drawReplanLine(drawing: Drawing, { x, replannedAt }: TimeAxis, top: number, bottom: number): void {
  if (replannedAt === undefined) return;
  const ends = [top, bottom].map((y): [number, number] => [x(replannedAt), y]);
  drawing.line(ends, { color: INK.text, width: 1.2 });
}

/** The periods that begin at, or next after, round times of day. */
function ticksOf({ edges, periodMinutes, x }: TimeAxis): number[] {
  const pointsAMinute = (x(1) - x(0)) / periodMinutes;
  const step = ROUND_MINUTES.find((minutes) => minutes * pointsAMinute >= LEAST_TICK_SPACING) ?? 1440;
  const minutesOf = (clock: string) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3));
  const slots = edges.map(({ day, clock }) => `${day} ${Math.floor(minutesOf(clock) / step)}`);
  const ticks: number[] = [];
  for (const edge of edges.keys()) {
    if (slots[edge] === slots[edge - 1]) continue;
    if (x(edge) - x(ticks.at(-1) ?? -Infinity) >= LEAST_TICK_SPACING * 0.75) ticks.push(edge);
  }
  return ticks;
}

/** Rules from `top` to `bottom`, with the clock, and the day where there are several, in `AXIS_HEIGHT` below. */
export function drawTimeAxis(drawing: Drawing, axis: TimeAxis, top: number, bottom: number): void {
  const { edges, x, left, right } = axis;
  const end = edges.length - 1;
  const hasDays = edges[0].day !== edges[end - 1].day;
  let namedDay = '';
  let freeFrom = -Infinity;
  for (const edge of ticksOf(axis)) {
    const { clock, day } = edges[edge];
    const isNewDay = hasDays && edge < end && day !== namedDay && x(edge) >= freeFrom;
    drawing.line(
      [
        [x(edge), top],
        [x(edge), bottom + 2],
      ],
      isNewDay ? { ...HAIRLINE, color: INK.rule } : HAIRLINE,
    );
    drawing.text(edge === end ? endClock(axis, end - 1) : clock, x(edge), bottom + 7, {
      anchor: 'middle',
      color: INK.muted,
    });
    if (!isNewDay) continue;
    const dayWidth = drawing.page.widthOf(day, LABEL);
    const dayX = Math.min(x(edge) - 9, drawing.page.width - dayWidth);
    if (dayX + 9 < freeFrom) continue;
    drawing.text(day, dayX, bottom + 16);
    [namedDay, freeFrom] = [day, x(edge) + dayWidth + 6];
  }
  drawing.line(
    [
      [left, bottom],
      [right, bottom],
    ],
    { color: INK.rule, width: 0.5 },
  );
}
