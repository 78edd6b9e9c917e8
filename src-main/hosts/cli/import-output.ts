import { readInputFile } from '../../files/read-file';
import type { SeriesChoices, SeriesKind } from '../../files/tables/choices';
import type { TablePreview } from '../../files/tables/preview';
import { readSeries } from '../../files/tables/series';
import { quantityOf } from '../../files/tables/series/series-kinds';
import { InputError } from '../../model/basics/input-error';
import { isTimeZone, timeGrid } from '../../model/time';
import { countOf, formatNumber } from '../../model/words';
import { describeQuestion, flagOf } from './import-flags';
import { printJson, printMessage, printText } from './terminal';
import { textTable } from './text-table';

export const WIDTH = 120;

/** Gives what was read after telling what was assumed and left out, or refuses with the problem. */
export function accepted<Result>(path: string, { problem, notes, leftOut }: TablePreview, result?: Result): Result {
  if (problem || !result) throw new InputError(`${path}: ${problem ? describeQuestion(problem) : 'Nothing was read.'}`);
  for (const { message, choice } of notes) printMessage(`Note: ${message}${choice ? ` See ${flagOf(choice)}.` : ''}`);
  for (const { lines, reason } of leftOut) printMessage(`Left out ${lines}: ${reason}.`);
  return result;
}

export async function printSeries(
  path: string,
  kind: SeriesKind,
  choices: SeriesChoices,
  json?: boolean,
): Promise<void> {
  const preview = readSeries(await readInputFile(path), kind, choices);
  const series = accepted(path, preview, preview.series);
  const { periodMinutes, start, values } = series;
  const { column, where = [], timeZone } = preview.used;
  const source = [`"${column}"`, ...where].join(', ');
  printMessage(
    `Read ${countOf(values.length, 'period')} of ${periodMinutes} minutes from ${source}${start ? `, starting ${start}` : ''}.`,
  );
  if (json) return printJson(series);
  const grid = timeGrid({
    start,
    timeZone: timeZone && isTimeZone(timeZone) ? timeZone : undefined,
    periodMinutes,
    demandMw: values,
  });
  const keys = [
    { title: 'Period', cells: grid.map(({ period }) => String(period)) },
    { title: 'Start', cells: grid.map(({ label }) => label), align: 'left' as const },
  ];
  printText(
    textTable(keys, [{ title: quantityOf(kind).heading, cells: values.map((value) => formatNumber(value, 6)) }], WIDTH),
  );
}
