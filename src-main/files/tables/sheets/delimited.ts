import Papa from 'papaparse';
import type { Separator } from '../choices';
import { commonest } from '../collections';
import { TableProblem } from '../reading';
import { isNumeric } from '../numbers';
import { parseStamp } from '../series/stamp';
import type { Row } from './sheet';
import { requireWithin } from './size-limits';

const MARKS = { tab: '\t', semicolon: ';', comma: ',', pipe: '|' } as const;
type Marked = keyof typeof MARKS;
const MARKED = Object.keys(MARKS) as Marked[];
const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_LINES = 200;

function countOf(pattern: RegExp, text: string): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** Whether lines such as `1,120` or `1 120` are an hour and a value rather than one number each. */
function isCounted(lines: string[]): boolean {
  const firsts = lines.map((line) => Number(/^(\d+)[, ]/.exec(line)?.[1]));
  const stepsUp = firsts.filter((first, index) => first === firsts[index - 1] + 1).length;
  return firsts[0] <= 1 && stepsUp > 0 && stepsUp >= 0.7 * (lines.length - 1);
}

function detectSeparator(text: string): Separator {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, 'quoted')
    .split('\n')
    .filter((line) => line.trim())
    .slice(0, SAMPLE_LINES);
  const evenLines = (separator: Marked) => {
    const widths = lines.map((line) => line.split(MARKS[separator]).length).filter((width) => width > 1);
    const usual = commonest(widths) ?? 0;
    return widths.filter((width) => width >= usual).length;
  };
  const scores = MARKED.map(evenLines);
  const best = Math.max(...scores);
  // Decimal commas split lines evenly too, so a tab or a semicolon need not score best.
  const marked = MARKED.find((_, index) => scores[index] >= (index < 2 ? 0.6 * best : best));
  const isMarked = marked !== undefined && best > 0 && best >= 0.3 * lines.length;
  if (isMarked && marked !== 'comma') return marked;

  const body = lines.map((line) => line.trim()).filter((line) => /^[-+−(]?\d/.test(line));
  const mostly = (test: (line: string) => boolean) => body.filter(test).length > 0.8 * body.length;
  const namesHaveCommas = isMarked && best > body.length && best === lines.length;
  if (namesHaveCommas) return 'comma';
  if (mostly(isNumeric) && !isCounted(body)) return 'none';
  const isSpaced = (line: string) =>
    line.includes(' ') && splitAtSpaces(line).every((word) => isNumeric(word) || parseStamp(word));
  if (isMarked) return mostly(isSpaced) ? 'space' : 'comma';
  return lines.filter((line) => /\S +\S/.test(line)).length > lines.length / 2 ? 'space' : 'none';
}

/** Keeps quoted names, `1:00 PM`, `Load (MW)` and `00:00 - 01:00` whole. */
function splitAtSpaces(line: string): string[] {
  const words = line.match(/"[^"]*"|[^ ]+(?: [-–] \d[^ ]*| [ap]m\b| [([][^ ]*| [kMG]Wh?\b)*/gi) ?? [];
  return words.map((word) => word.replace(/^"(.*)"$/, '$1'));
}

/** Names hold spaces and so do stamps, so a line of names is fitted to the width of the data. */
function spacedRecords(lines: string[]): string[][] {
  const records = lines.map(splitAtSpaces);
  const width = commonest(records.map((record) => record.length).filter(Boolean)) ?? 0;
  const hasSplitStamp = ([date = '', time = '']: string[]) => time.includes(':') && parseStamp(date)?.date;
  const stamped = records.findIndex(hasSplitStamp);
  return records.map((record, index) => {
    if (record.length === width || /^\d/.test(record[0] ?? '0')) return record;
    const wide = lines[index].trim().split(/ {2,}/);
    const names = wide.length > 1 ? wide : record;
    if (names.length === width - 1 && index < stamped) return [names[0], ...names];
    const isFittable = names.length > width && names.length <= width + 2 && /^\d/.test(records[index + 1]?.[0] ?? '');
    return isFittable ? [...names.slice(0, width - 1), names.slice(width - 1).join(' ')] : names;
  });
}

function markedRecords(text: string, delimiter: string): string[][] {
  const unpadded = text.includes(`${delimiter} "`)
    ? text.replace(new RegExp(`"[^"]*"|([${delimiter}]) +(?=")`, 'g'), (match, mark?: string) => mark ?? match)
    : text;
  const { data, errors } = Papa.parse<string[]>(unpadded, { delimiter, newline: '\n' });
  const broken = errors.find((error) => error.type === 'Quotes');
  if (!broken) return data;
  const line = countOf(/\n/g, unpadded.slice(0, broken.index)) + 1;
  throw new TableProblem(`Line ${line} has a quotation mark that is not closed. The file may be cut off.`, { line });
}

/** The rows of a CSV, TSV or plain text, each with the line on which it starts. */
export function readDelimited(written: string, chosen?: Separator): { rows: Row[]; separator: Separator } {
  const unixText = written
    .replace(/\r\n?/g, '\n')
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/\cZ\s*$/, '');
  const lineCount = countOf(/\n/g, unixText);
  requireWithin('rows', lineCount);
  const hint = /^"?sep=(.)"?(?=\n)/i.exec(unixText);
  const text = unixText.slice(hint?.[0].length);
  const separator = chosen ?? MARKED.find((name) => MARKS[name] === hint?.[1]) ?? detectSeparator(text);
  const isMarked = separator !== 'space' && separator !== 'none';
  requireWithin('cells', countOf(isMarked ? new RegExp(`[${MARKS[separator]}]`, 'g') : / +/g, text) + lineCount);

  let records: string[][];
  if (isMarked) records = markedRecords(text, MARKS[separator]);
  else if (separator === 'space') records = spacedRecords(text.split('\n'));
  else records = text.split('\n').map((line) => [line.trim().replace(/^"(.*)"$/, '$1')]);

  const rows: Row[] = [];
  let line = 1;
  for (const record of records) {
    requireWithin('columns', record.length);
    const row = { line: line++, cells: record };
    record.forEach((cell, column) => {
      if (cell.includes('\n')) line += countOf(/\n/g, cell);
      record[column] = cell.trim();
    });
    if (record.some(Boolean)) rows.push(row);
  }
  return { rows, separator };
}
