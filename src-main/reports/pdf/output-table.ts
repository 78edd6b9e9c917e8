import type { Content, TableCell } from 'pdfmake/interfaces';
import { gatherLines } from '../../charts/dispatch-layers';
import { sumByPeriod } from '../../model/basics/sum';
import type { UnitDay } from '../../model/features/thermal/unit-day';
import { linesOfCase, powerLines } from '../../model/plan/parts';
import type { PeriodTime } from '../../model/time';
import { tint, unitColor } from '../../charts/colors';
import { PASSAGE_MARKS, PASSAGE_MARKS_NOTE } from '../../charts/unit-stretches';
import { countOf, formatFixed, listOf } from '../../model/words';
import type { CheckedRun } from '../checked-run';
import { chunks, continued, heading, note, ruledGrid, together } from './blocks';
import { fit, INK, printable, type Page } from './typesetter';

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
  /** Of each period in which the output is that of a run-up or a run-down. */
  marks?: (string | undefined)[];
  /** In place of the values. */
  words?: (string | undefined)[];
}

const hasOutput = ({ on, passageIn }: UnitDay) => on.includes(1) || passageIn.size > 0;

function linesOf(run: CheckedRun): { units: Line[]; others: Line[] } {
  const { units, scenario, plan } = run.day;
  const lines = gatherLines(powerLines(linesOfCase(run.case, plan)), MOST_ENTRIES_NAMED);
  const others = lines.map(({ label, values }) => ({ label, values }));
  const generated = sumByPeriod(units.map(({ mw }) => mw));
  return {
    units: units.flatMap((day, index): Line[] => {
      if (!hasOutput(day)) return [];
      const { unit, on, mw, modes, passageIn } = day;
      const values = mw.map((output, period) => (on[period] || passageIn.has(period) ? output : null));
      const marks = on
        .map((_, period) => passageIn.get(period))
        .map((passage) => passage && PASSAGE_MARKS[passage.kind]);
      const modeLine = { label: `${unit.name}, mode`, values: [], words: modes.map((mode) => mode?.name) };
      return [
        { label: unit.name, values, marks, color: tint(unitColor(index), 0.84) },
        ...(unit.modes ? [modeLine] : []),
      ];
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
    const size = `${countOf(run.day.units.filter(hasOutput).length, 'running unit')} by ${countOf(run.grid.length, 'period')}`;
    return [together(title, note(`Too large to print: ${size}. The run's CSV and workbook (XLSX) have every value.`))];
  }
  const idle = run.day.units.filter((day) => !hasOutput(day)).map(({ unit }) => unit.name);
  const idleNote = idle.length > 0 ? ` Off throughout, and not listed: ${listOf(idle, 8)}.` : '';
  const marksNote = run.day.units.some(({ passageIn }) => passageIn.size > 0) ? ` ${PASSAGE_MARKS_NOTE}` : '';
  const lead = [title, note(`A dash marks a unit that is off.${marksNote}${idleNote}`)];

  const bold = { ...TYPE, bold: true };
  const widest = (texts: string[]) => texts.reduce((most, text) => Math.max(most, page.widthOf(text, bold)), 0);
  const largest = others
    .flatMap(({ values }) => values)
    .reduce((most: number, mw) => Math.max(most, Math.abs(mw ?? 0)), 0);
  const cellWidth = widest([formatFixed(largest, 1), 'UTC+0', ...(marksNote ? ['↑ 000.0'] : [])]) + 2 * PADDING;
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
    const rows = lines.map(({ label, values, color, bold, marks, words }): TableCell[] => [
      { text: printable(label), bold, color: words && INK.muted },
      ...times.map(({ period }): TableCell => {
        if (words) {
          const text = fit(page, words[period - 1] ?? '', TYPE, columnWidth - 2 * PADDING);
          return { text, alignment: 'right', color: INK.muted };
        }
        const [mw, mark] = [values[period - 1], marks?.[period - 1]];
        if (mw === null) return { text: '–', alignment: 'right', color: INK.rule };
        if (mark) return { text: `${mark} ${formatFixed(mw, 1)}`, alignment: 'right' };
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
