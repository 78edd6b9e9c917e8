import type { Content, ContentSvg } from 'pdfmake/interfaces';
import type { Scenario } from '../../model/case';
import { spansWhere, type Span } from '../../model/basics/spans';
import { sum } from '../../model/basics/sum';
import { textColorOn, tint, unitColor } from '../../charts/colors';
import { modeSpans, wedgesOf, type Wedge } from '../../charts/unit-stretches';
import type { UnitDay } from '../../model/features/thermal/unit-day';
import { keepsOff } from '../../model/features/thermal/unit-terms';
import { listOf } from '../../model/words';
import { chunks, continued, together } from './blocks';
import { Drawing, LABEL, type LegendEntry } from './drawing';
import { AXIS_HEIGHT, drawReplanLine, drawTimeAxis, endClock, timeAxis, type TimeAxis } from './time-axis';
import { fit, INK, printable, type Page } from './typesetter';

export interface TimelineRow {
  label: string;
  wasOn?: boolean;
  /** Without a `text`, a bar gives its times, after its `name`. */
  bars: (Span & { color: string; text?: string; name?: string })[];
  wedges?: (Wedge & { color: string })[];
}

/** Below `named`, a row has no room for its name. */
export const ROW_HEIGHT = { named: 7, usual: 9, roomy: 12, most: 18 };
const ROWS_A_PIECE = 23;
const OUTAGE_COLOR = '#dfe3e8';
const GROUP_COLOR = '#667585';
export const WAS_ON_MARK = '▸';
const LABEL_GAP = 7;
const NAME_WIDTH = { least: 36, most: 130 };

/** How much of a chart's width these names need on its left. */
export function nameColumnWidth(page: Page, names: string[]): number {
  const widest = names.reduce((most, name) => Math.max(most, page.widthOf(printable(name), LABEL)), NAME_WIDTH.least);
  return Math.min(widest + 1, NAME_WIDTH.most) + LABEL_GAP;
}

const runsOf = (on: (0 | 1)[], color: string) =>
  spansWhere(on.length, (period) => on[period] === 1).map((span) => ({ ...span, color }));

/** A bar for each run, or for each stay in a mode. The unit's last mode has its full colour, and the others are paler. */
function barsOf(day: UnitDay, color: string): TimelineRow['bars'] {
  const names = day.unit.modes?.map(({ name }) => name).reverse();
  if (!names) return runsOf(day.on, color);
  return modeSpans(day).map(({ mode, ...span }) => ({
    ...span,
    name: mode,
    color: tint(color, (0.8 * names.indexOf(mode)) / names.length),
  }));
}

export function unitRows(units: UnitDay[]): TimelineRow[] {
  return units.map((day, index) => {
    const { unit, windows, initial } = day;
    const color = unitColor(index);
    const outages = windows.filter((window) => keepsOff(window, unit));
    const outageBars = outages.map(({ from, to }) => ({ from, to, color: OUTAGE_COLOR, text: 'Outage' }));
    return {
      label: unit.name,
      wasOn: initial.on,
      bars: [...outageBars, ...barsOf(day, color)],
      wedges: wedgesOf(day).map((wedge) => ({ ...wedge, color: tint(color, 0.45) })),
    };
  });
}

/** One row for all the units that run at the same times, the longest-running first. */
export function sharedRows(units: UnitDay[]): TimelineRow[] {
  const alike = new Map<string, number[]>();
  units.forEach(({ on }, index) => {
    const key = on.join('');
    if (!alike.get(key)?.push(index)) alike.set(key, [index]);
  });
  return [...alike.values()]
    .map((indexes) => ({ indexes, ...units[indexes[0]] }))
    .sort((a, b) => sum(b.on) - sum(a.on) || a.on.indexOf(1) - b.on.indexOf(1))
    .map(({ indexes, unit, on }) =>
      indexes.length === 1
        ? { label: unit.name, bars: runsOf(on, unitColor(indexes[0])) }
        : {
            label: listOf(
              indexes.map((index) => units[index].unit.name),
              3,
            ),
            bars: runsOf(on, GROUP_COLOR),
          },
    );
}

/** A row a unit, with a bar wherever it runs. A bar that has the room gives its times. */
export function drawTimeline(
  page: Page,
  axis: TimeAxis,
  rows: TimelineRow[],
  rowHeight: number,
  legend: LegendEntry[] = [],
): ContentSvg {
  const drawing = new Drawing(page);
  const bottom = rows.length * rowHeight;
  const isNamed = rowHeight >= ROW_HEIGHT.named;
  const padding = isNamed ? rowHeight * 0.11 : 0;
  const size = Math.min(LABEL.size, rowHeight * 0.85);
  const barType = { size: Math.min(LABEL.size, rowHeight * 0.68) };
  rows.forEach((_, row) => {
    if (isNamed && row % 2 === 0) drawing.box(0, row * rowHeight, axis.right, rowHeight, '#f6f8fa');
  });
  drawTimeAxis(drawing, axis, 0, bottom);
  rows.forEach(({ label, wasOn, bars, wedges = [] }, row) => {
    const middle = (row + 0.5) * rowHeight;
    if (isNamed) drawing.text(fit(page, label, { size }, axis.left - LABEL_GAP), 1, middle, { size, color: INK.text });
    if (wasOn) drawing.text(WAS_ON_MARK, axis.left - 1, middle, { anchor: 'end', color: INK.muted });
    for (const { from, to, color, text, name } of bars) {
      const [left, width] = [axis.x(from - 1), axis.x(to) - axis.x(from - 1)];
      drawing.box(left, row * rowHeight + padding, width, rowHeight - 2 * padding, color);
      const isWithinDay = (to - from + 1) * axis.periodMinutes <= 25 * 60;
      const times = isWithinDay ? `${axis.edges[from - 1].clock}–${endClock(axis, to - 1)}` : '';
      const choices = text === undefined ? [[name, times].filter(Boolean).join(', '), name] : [text];
      const words = choices.find((choice) => choice && page.widthOf(printable(choice), barType) < width - 2);
      if (words && barType.size >= 5) {
        drawing.text(words, left + width / 2, middle, { ...barType, color: textColorOn(color), anchor: 'middle' });
      }
    }
    for (const { corners, color } of wedges) {
      const y = (height: number) => (row + 1) * rowHeight - padding - height * (rowHeight - 2 * padding);
      drawing.area(
        corners.map(([periods, height]) => [axis.x(periods), y(height)]),
        color,
      );
    }
  });
  drawReplanLine(drawing, axis, 0, bottom);
  return drawing.finish(bottom + AXIS_HEIGHT + drawing.legend(legend, axis.left, bottom + AXIS_HEIGHT));
}

/** A timeline of any length, in pieces that each have their axis and fit a third of a page. */
export function pagedTimeline(
  page: Page,
  scenario: Scenario,
  rows: TimelineRow[],
  title: Content,
  legend: LegendEntry[] = [],
): Content[] {
  const axis = timeAxis(
    page,
    scenario,
    nameColumnWidth(
      page,
      rows.map(({ label }) => label),
    ),
  );
  const rowHeight = rows.length > ROWS_A_PIECE ? ROW_HEIGHT.usual : ROW_HEIGHT.roomy;
  const pieces = chunks(rows, Math.ceil(rows.length / Math.ceil(rows.length / ROWS_A_PIECE)));
  return pieces.map((piece, index) =>
    together(
      index === 0 ? title : continued('Commitment'),
      drawTimeline(page, axis, piece, rowHeight, index === 0 ? legend : []),
    ),
  );
}
