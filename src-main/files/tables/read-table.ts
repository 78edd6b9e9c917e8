import { InputError } from '../../model/basics/input-error';
import { decodeText } from '../decode-text';
import { offeredEncodings } from '../encodings';
import type { Choices } from './choices';
import { matchNames } from './names';
import type { Problem, TablePreview } from './preview';
import { answersOf, NotOnSheet, quote, Reading, TableProblem } from './reading';
import { readDelimited } from './sheets/delimited';
import type { Row, Sheet } from './sheets/sheet';
import { requireWithin } from './sheets/size-limits';
import { readWorkbook } from './sheets/workbook';

/** Fills in `found` as it goes, so that a preview can show how far a failed reading got. */
export type SheetReader<Found> = (sheet: Sheet, reading: Reading, found: Found) => void;

const SHOWN = { topRows: 40, rowsAroundProblem: 3, columns: 100, characters: 200 };
const startsWith = (bytes: Uint8Array, signature: number[]) => signature.every((byte, index) => bytes[index] === byte);

function readSheets(bytes: Uint8Array, reading: Reading): Sheet[] {
  requireWithin('fileBytes', bytes.length);
  if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return readWorkbook(bytes);
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new InputError('This is an old XLS workbook, or one with a password. Save it as a plain XLSX or as CSV.');
  }
  const { text, encoding, isGuess } = decodeText(bytes, reading.choices.encoding);
  reading.used.encoding = encoding;
  if (/\0|^\s*(%PDF|<[!?a-z]|[{[]\s*["{[])/i.test(text.slice(0, 2_000))) {
    throw new InputError('The file is no table. Stoker reads CSV, TSV, plain text and XLSX.');
  }
  const { rows, separator } = readDelimited(text, reading.choices.separator);
  return [{ name: '', rows, used: { encoding, separator }, isEncodingGuessed: isGuess }];
}

function sheetsToTry(sheets: Sheet[], wanted?: string): Sheet[] {
  const filled = sheets.filter((sheet) => sheet.rows.length > 0);
  if (filled.length === 0) throw new InputError('The file is empty.');
  const visible = filled.filter((sheet) => !sheet.hidden);
  if (wanted === undefined || !filled[0].name) return visible.length > 0 ? visible : filled;
  const names = filled.map((sheet) => sheet.name);
  const matches = matchNames(wanted, names);
  if (matches.length === 1) return filled.filter((sheet) => sheet.name === matches[0]);
  throw new TableProblem(`No single sheet is named ${quote(wanted)}.`, { choice: 'sheet', answers: answersOf(names) });
}

function rowsToShow(rows: Row[], problemLine = 0): TablePreview['rows'] {
  return rows
    .filter(({ line }, index) => index < SHOWN.topRows || Math.abs(line - problemLine) <= SHOWN.rowsAroundProblem)
    .map(({ line, cells }) => ({
      line,
      cells: cells.slice(0, SHOWN.columns).map((cell) => String(cell).slice(0, SHOWN.characters)),
    }));
}

function failureOf(work: () => void): InputError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Reads the one sheet that holds what the reader looks for. Bad input is reported in the preview, never thrown. */
export function readTable<Found>(
  bytes: Uint8Array,
  choices: Choices,
  nothingFound: () => Found,
  readSheet: SheetReader<Found>,
  onSheets?: (sheets: Sheet[]) => void,
): TablePreview & Found {
  const attempt = (sheet: Sheet) => {
    const reading = new Reading(choices);
    const found = nothingFound();
    Object.assign(reading.used, sheet.used, sheet.name && { sheet: sheet.name });
    if (sheet.isEncodingGuessed)
      reading.note(`The file is not Unicode, so its letters are read as ${sheet.used.encoding}.`, 'encoding');
    return {
      rows: sheet.rows,
      name: sheet.name,
      reading,
      found,
      failure: failureOf(() => readSheet(sheet, reading, found)),
    };
  };
  let sheets: Sheet[] = [];
  let outcome = { rows: [] as Row[], reading: new Reading(choices), found: nothingFound() };
  const failure = failureOf(() => {
    sheets = readSheets(bytes, outcome.reading);
    onSheets?.(sheets);
    const attempts = sheetsToTry(sheets, choices.sheet).map(attempt);
    const holders = attempts.filter(({ failure }) => !(failure instanceof NotOnSheet));
    if (holders.length > 1) {
      const answers = answersOf(holders.map(({ name }) => name));
      throw new TableProblem('Several sheets hold such a table.', { choice: 'sheet', answers });
    }
    const chosen = holders[0] ?? attempts.sort((a, b) => b.rows.length - a.rows.length)[0];
    outcome = chosen;
    if (chosen.failure) throw chosen.failure;
    if (sheets.length > 1) chosen.reading.note(`Read the sheet ${quote(chosen.name)}.`, 'sheet');
  });
  const problem: Problem | undefined = failure && {
    message: failure.message,
    ...(failure instanceof TableProblem && failure.details),
  };
  const { used, columns, notes, leftOut } = outcome.reading;
  const names = sheets.filter((sheet) => sheet.name && sheet.rows.length > 0).map((sheet) => sheet.name);
  const rows = rowsToShow(outcome.rows, problem?.line);
  return {
    ...outcome.found,
    used,
    sheets: names,
    encodings: offeredEncodings(),
    columns,
    rows,
    notes,
    leftOut,
    problem,
  };
}
