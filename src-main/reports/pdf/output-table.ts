import type { Content, TableCell } from 'pdfmake/interfaces';
import { gatherLines } from '../../charts/dispatch-layers';
import { sumByPeriod } from '../../model/basics/sum';
import { linesOfCase, powerLines } from '../../model/plan/parts';
import type { PeriodTime } from '../../model/time';
import { tint, unitColor } from '../../charts/colors';
import { countOf, formatFixed, listOf } from '../../model/words';
import type { CheckedRun } from '../checked-run';
import { chunks, continued, heading, note, ruledGrid, together } from './blocks';
import { INK, printable, type Page } from './typesetter';

/** Running units times periods: about eighty pages. */
const MOST_CELLS = 60_000;
const TYPE = { size: 7 };
const PADDING = 2.5;
const NAME_WIDTH = { least: 50, most: 115 };
const WIDEST_COLUMN = 52;
const MOST_ENTRIES_NAMED = 12;
/** Each divides a day of hours or of quarter hours evenly. */
const PERIODS_ACROSS = [12, 8, 6, 4];

interface Line {
  label: string;
  /** Null where a unit is off. */
  values: (number | null)[];
  color?: string;
  bold?: boolean;
}

function linesOf(run: CheckedRun): { units: Line[]; others: Line[] } {
  const { units, scenario, plan } = run.day;
  const lines = gatherLines(powerLines(linesOfCase(run.case, plan)), MOST_ENTRIES_NAMED);
  const others = lines.map(({ label, values }) => ({ label, values }));
  const generated = sumByPeriod(units.map(({ mw }) => mw));
  return {
    units: units.flatMap(({ unit, on, mw }, index) => {
      const values = mw.map((output, period) => (on[period] ? output : null));
      return on.includes(1) ? { label: unit.name, values, color: tint(unitColor(index), 0.84) } : [];
    }),
    others: [
      ...(others.length > 0 ? [{ label: 'All units', values: generated, bold: true }, ...others] : []),
      { label: 'Demand', values: scenario.demandMw, bold: true },
    ],
  };
}

/** Blocks begin anew with each day, and the extra hour of a long day joins the last block of its day. */
function splitPeriods(grid: PeriodTime[], across: number, mayAddOne: boolean): PeriodTime[][] {
  const days = new Map<string, PeriodTime[]>();
  for (const time of grid) if (!days.get(time.day)?.push(time)) days.set(time.day, [time]);
  const stretches = grid.length / days.size >= across ? [...days.values()] : [grid];
  return stretches.flatMap((stretch) => {
    const blocks = chunks(stretch, across);
    if (!mayAddOne || blocks.length < 2 || stretch.length % across !== 1) return blocks;
    return [...blocks.slice(0, -2), blocks.slice(-2).flat()];
  });
}

function headerOf(times: PeriodTime[], hasDays: boolean): TableCell[][] {
  const style = { fillColor: INK.wash, alignment: 'right' } as const;
  const spansDays = times.some(({ day }) => day !== times[0].day);
  const clockOf = ({ day, clock, label }: PeriodTime) =>
    [spansDays && day, clock, /UTC[^)]*/.exec(label)?.[0]].filter(Boolean).join('\n');
  return [
    [
      { text: hasDays && !spansDays ? times[0].day : 'From', bold: true, fillColor: INK.wash },
      ...times.map((time) => ({ text: clockOf(time), bold: true, ...style })),
    ],
    [
      { text: 'Period', color: INK.muted, fillColor: INK.wash },
      ...times.map(({ period }) => ({ text: String(period), color: INK.muted, ...style })),
    ],
  ];
}

export function fitsOnPaper({ day, grid }: CheckedRun): boolean {
  return day.units.filter(({ on }) => on.includes(1)).length * grid.length <= MOST_CELLS;
}

/** Units down and time across, in blocks that each fit the page's width. */
export function outputTable(page: Page, run: CheckedRun): Content[] {
  const { units, others } = linesOf(run);
  const lines = [...units, ...others];
  const title = heading('Output (MW)');
  if (!fitsOnPaper(run)) {
    const size = `${countOf(units.length, 'running unit')} by ${countOf(run.grid.length, 'period')}`;
    return [together(title, note(`Too large to print: ${size}. The run's CSV and workbook (XLSX) have every value.`))];
  }
  const idle = run.day.units.filter(({ on }) => !on.includes(1)).map(({ unit }) => unit.name);
  const idleNote = idle.length > 0 ? ` Off throughout, and not listed: ${listOf(idle, 8)}.` : '';
  const lead = [title, note(`A dash marks a unit that is off.${idleNote}`)];

  const bold = { ...TYPE, bold: true };
  const widest = (texts: string[]) => texts.reduce((most, text) => Math.max(most, page.widthOf(text, bold)), 0);
  const largest = others
    .flatMap(({ values }) => values)
    .reduce((most: number, mw) => Math.max(most, Math.abs(mw ?? 0)), 0);
  const cellWidth = widest([formatFixed(largest, 1), 'UTC+0']) + 2 * PADDING;
  const nameWidth = Math.min(Math.max(widest(lines.map(({ label }) => label)), NAME_WIDTH.least), NAME_WIDTH.most);
  const room = page.width - nameWidth - 2 * PADDING;
  const across = PERIODS_ACROSS.find((count) => count * cellWidth <= room) ?? 2;
  const blocks = splitPeriods(run.grid, across, (across + 1) * cellWidth <= room);
  const columnWidth = Math.min(
    room / Math.max(...blocks.map(({ length }) => length)),
    Math.max(WIDEST_COLUMN, cellWidth),
  );
  const hasDays = run.grid.some(({ start, day }) => start !== undefined || day !== run.grid[0].day);

  return blocks.map((times, block) => {
    const rows = lines.map(({ label, values, color, bold }): TableCell[] => [
      { text: printable(label), bold },
      ...times.map(({ period }): TableCell => {
        const mw = values[period - 1];
        if (mw === null) return { text: '–', alignment: 'right', color: INK.rule };
        return { text: formatFixed(mw, 1), alignment: 'right', fillColor: color, bold };
      }),
    ]);
    return ruledGrid(page, {
      caption: block === 0 ? lead : [continued('Output (MW)')],
      header: headerOf(times, hasDays),
      rows,
      footRows: others.length,
      widths: [nameWidth, ...times.map(() => columnWidth - 2 * PADDING)],
      fontSize: TYPE.size,
      paddingX: PADDING,
    });
  });
}
