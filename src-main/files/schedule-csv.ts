import Papa from 'papaparse';
import type { Case, Mode } from '../model/case';
import { InputError } from '../model/basics/input-error';
import { LIMITS } from '../model/basics/limits';
import { keptCase } from '../model/plan/kept';
import { buildPlanParts } from '../model/plan/parts';
import { detectDecimalMark, parseNumber, parseTypedNumber, type DecimalMark } from '../model/words/parse-number';
import type { Plan } from '../model/plan';
import { keptPeriods } from '../model/time/look-ahead';
import { quote } from '../model/words';
import { listOf } from '../model/words';
import { decodeText } from './decode-text';
import { ENCODINGS } from './encodings';
import { refuseIfTooLarge } from './read-file';
import { SCHEDULE_COLUMNS, STATES } from './schedule-columns';
import { findColumns, type ScheduleLayout } from './schedule-header';
import { modeIn } from './schedule-modes';

interface Row {
  /** Counted from 1, as a spreadsheet numbers it. */
  line: number;
  cells: string[];
}

interface Sheet {
  separator: string;
  header: string[];
  rows: Row[];
  layout: ScheduleLayout;
  /** The file's cells, by line and column, under each other encoding that it may have. */
  otherReadings: () => string[][][];
}

const MOST_TITLE_ROWS = 30;
/** Excel saves rows that were once formatted as empty ones, by the thousand. */
const MOST_ROWS = 20 * LIMITS.periods;
const MOST_CELLS = 8 * LIMITS.unitPeriods;
const USUAL_MARKS: Record<string, DecimalMark | undefined> = { ',': '.', ';': ',', '\t': undefined, '|': undefined };

/**
 * The plan in an exported schedule, as Stoker wrote it or as a spreadsheet saved it again. It fits the case, or its
 * periods before the look-ahead, but has yet to be checked. Throws InputError.
 */
export function parseScheduleCsv(bytes: Uint8Array, fileName: string, validCase: Case): Plan {
  refuseIfTooLarge(bytes, fileName);
  try {
    const sheet = openSheet(bytes, validCase);
    return readPlan(sheet, sheet.rows.length > keptPeriods(validCase.scenario) ? validCase : keptCase(validCase));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${fileName} cannot be read as a schedule. ${error.message}`);
  }
}

/** A code page leaves no mark on a file, but only the right one spells the case's names. */
function openSheet(bytes: Uint8Array, validCase: Case): Sheet {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 0x03) {
    throw new InputError('It is a workbook: export the schedule as CSV instead.');
  }
  const { text, isGuess } = decodeText(bytes);
  const codePages = isGuess ? ENCODINGS.filter((encoding) => encoding.startsWith('windows')) : [];
  const { separator, headerAt } = findHeader(text);
  const otherTexts = codePages.map((codePage) => decodeText(bytes, codePage).text);
  const [header, ...others] = [text, ...otherTexts].map(
    (spelling) => split(spelling, separator, headerAt + 1).data[headerAt],
  );
  const layout = findColumns([header, ...others], validCase);

  const { data, errors } = split(text, separator, MOST_ROWS + 1);
  if (data.length > MOST_ROWS) throw new InputError(`It has more than ${MOST_ROWS} lines.`);
  if (errors.length > 0) throw new InputError(`Line ${(errors[0].row ?? 0) + 1} has a quotation mark out of place.`);
  const rows = data
    .map((cells, index) => ({ line: index + 1, cells }))
    .filter(({ line, cells }) => line > headerAt + 1 && cells.some((cell) => cell.trim() !== ''));
  let readings: string[][][] | undefined;
  const otherReadings = () => (readings ??= otherTexts.map((spelling) => split(spelling, separator, MOST_ROWS).data));
  return { separator, header, rows, layout, otherReadings };
}

function split(text: string, delimiter: string, preview: number) {
  return Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), { delimiter, newline: '\n', preview, fastMode: false });
}

function findHeader(text: string): { separator: string; headerAt: number } {
  if (text.trim() === '') throw new InputError('It is empty.');
  const isPeriod = (cell: string) => cell.trim().toLowerCase() === SCHEDULE_COLUMNS.period.toLowerCase();
  for (const separator of Object.keys(USUAL_MARKS)) {
    if (text.split(separator, MOST_CELLS + 1).length > MOST_CELLS) throw new InputError('It has too many cells.');
    const top = split(text, separator, MOST_TITLE_ROWS).data;
    const headerAt = top.findIndex((cells) => cells.length > 1 && cells.some(isPeriod));
    if (headerAt >= 0) return { separator, headerAt };
  }
  throw new InputError(`It has no header with a "${SCHEDULE_COLUMNS.period}" column, as an exported schedule has.`);
}

/** One row a period, in order, however the file was sorted. */
function rowsByPeriod({ header, rows, layout }: Sheet, periods: number): Row[] {
  const found = new Array<Row | undefined>(periods).fill(undefined);
  for (const row of rows) {
    const { line, cells } = row;
    // A decimal comma typed into a comma-separated file would shift every cell after it.
    if (cells.slice(header.length).some((cell) => cell.trim() !== '')) {
      throw new InputError(`Line ${line} has ${cells.length} cells, but the header has ${header.length}.`);
    }
    const text = cells[layout.period] ?? '';
    const period = parseTypedNumber(text, '.') ?? NaN;
    if (!Number.isInteger(period) || period < 1 || period > periods) {
      throw new InputError(`Line ${line}: ${quote(text)} is not one of the case's periods, 1 to ${periods}.`);
    }
    const twin = found[period - 1];
    if (twin) throw new InputError(`Lines ${twin.line} and ${line} both hold period ${period}.`);
    found[period - 1] = row;
  }
  const missing = found.flatMap((row, period) => (row ? [] : String(period + 1)));
  if (missing.length > 0) {
    throw new InputError(`It has no line for period ${listOf(missing)} of the case's ${periods}.`);
  }
  return found.filter((row) => row !== undefined);
}

function decimalMarkOf({ rows, layout, separator }: Sheet): DecimalMark {
  const columns = [...layout.units.map(({ mw }) => mw), ...layout.parts.values(), layout.demand];
  const texts = rows.flatMap(({ cells }) => columns.map((column) => cells[column ?? -1] ?? ''));
  const { mark, doubtful } = detectDecimalMark(texts);
  if (mark || !doubtful) return mark ?? '.';
  const usual = USUAL_MARKS[separator];
  if (usual && doubtful.includes(usual)) return usual;
  throw new InputError(
    `The mark in ${quote(doubtful)} could set off decimals or thousands. Save the numbers without thousands marks, ` +
      'with commas and decimal points or with semicolons and decimal commas.',
  );
}

function readPlan(sheet: Sheet, planned: Case): Plan {
  const { plant, scenario } = planned;
  const { header, layout } = sheet;
  const rows = rowsByPeriod(sheet, scenario.demandMw.length);
  const mark = decimalMarkOf(sheet);
  const read = <Value>(column: number, parse: (text: string, row: Row) => Value | undefined, wanted: string) =>
    rows.map(({ line, cells }) => {
      const text = (cells[column] ?? '').trim();
      const value = parse(text, { line, cells });
      if (value !== undefined) return value;
      const fault = text === '' ? `is empty, but needs ${wanted}` : `holds ${quote(text)}, which is not ${wanted}`;
      throw new InputError(`Line ${line}: the column ${quote(header[column])} ${fault}.`);
    });
  const numberWanted = `a number with a decimal ${mark === '.' ? 'point' : 'comma'} (0 for no output)`;
  const readMw = (column: number) => read(column, (text) => parseNumber(text, mark), numberWanted);
  const readState = (text: string) => STATES.get(String(parseTypedNumber(text, mark) ?? text.toLowerCase()));
  const readModes = (column: number, modes: Mode[]) => {
    const parse = (text: string, { line, cells }: Row) => {
      const others = /[^ -~]/.test(text) ? sheet.otherReadings().map((data) => data[line - 1]?.[column] ?? '') : [];
      return modeIn([cells[column] ?? '', ...others], modes);
    };
    const names = listOf(
      modes.map(({ name }) => quote(name)),
      Infinity,
    );
    return read(column, parse, `one of the unit's modes, ${names}`);
  };

  return {
    units: plant.units.map((unit, index) => {
      const columns = layout.units[index];
      const mw = readMw(columns.mw);
      const on =
        columns.on === undefined ? mw.map((output) => (output === 0 ? 0 : 1)) : read(columns.on, readState, '1 or 0');
      const mode = columns.mode === undefined ? undefined : readModes(columns.mode, unit.modes ?? []);
      return { name: unit.name, on, mw, ...(mode && { mode }) };
    }),
    ...buildPlanParts(planned, (line) => {
      const column = layout.parts.get(line.column);
      return column === undefined ? undefined : readMw(column);
    }),
  };
}
