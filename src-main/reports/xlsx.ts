import ExcelJS, { type Cell as SheetCell, type Row, type Worksheet } from 'exceljs';
import type { PaperSize } from '../model/options/export-options';
import type { Report } from './report';
import { gravestMark } from './reported-run';
import { scheduleTable } from './schedule-table';
import { formatCell, type Cell, type Fact, type Format, type Section, type Table } from './table';

const NUMBER_FORMATS: Partial<Record<Format, string>> = {
  time: 'yyyy-mm-dd hh:mm',
  count: '0',
  quantity: '#,##0.0',
  hours: '0.00',
  money: '#,##0.00',
  price: '#,##0.00##',
  gap: '0.00000%',
};
/** The codes of the file format, for which ExcelJS has only a const enum without Letter. */
const PAPER_CODES: Record<PaperSize, number> = { a4: 9, letter: 1 };
const LONGEST_TEXT = 32_767;
const WIDTHS = { least: 11, most: 44 };
const MARKED_TAB = { argb: 'FFE69F00' };
const RULE = { style: 'thin', color: { argb: 'FF8A94A0' } } as const;

/** Values only: no cell is a formula, so a name is always text. A mark is printed atop every page. */
function openWorkbook(paper: PaperSize, mark?: string) {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = 'Stoker';
  const addSheet = (name: string) =>
    workbook.addWorksheet(name, {
      pageSetup: { paperSize: PAPER_CODES[paper], orientation: 'landscape' },
      properties: { defaultColWidth: WIDTHS.least, ...(mark && { tabColor: MARKED_TAB }) },
      ...(mark && { headerFooter: { oddHeader: `&C&B${mark}` } }),
    });

  return { addSheet, bytes: async () => new Uint8Array(await workbook.xlsx.writeBuffer()) };
}

/** A table that fills its sheet. Its header and its first two columns stay in sight. */
function fillSheet(sheet: Worksheet, table: Table): void {
  addGrid(sheet, table);
  sheet.views = [{ state: 'frozen', xSplit: 2, ySplit: 1 }];
  Object.assign(sheet.pageSetup, { printTitlesRow: '1:1', printTitlesColumn: 'A:B' });
}

/** One table alone on the first sheet, where a program finds it, and what run it is of on the last. */
export function writeExtractXlsx(
  table: Table,
  sections: Section[],
  summary: Fact[],
  paper: PaperSize,
  mark?: string,
): Promise<Uint8Array> {
  const { addSheet, bytes } = openWorkbook(paper, mark);
  fillSheet(addSheet(table.title), table);
  for (const { title, tables } of sections) addTables(addSheet(title), tables);
  addFacts(addSheet('Summary'), 'Unit commitment plan', summary);
  return bytes();
}

export function writeXlsx(report: Report, paper: PaperSize): Promise<Uint8Array> {
  const { addSheet, bytes } = openWorkbook(paper, gravestMark(report.run.cautions));
  const summary = addSheet('Summary');
  addFacts(summary, 'Unit commitment plan', report.summary);
  addFacts(summary, 'Run and settings', report.settings);

  fillSheet(addSheet('Schedule'), scheduleTable(report.run));

  addTables(addSheet('Orders'), [report.orders]);
  addTables(addSheet('Costs'), report.costs);

  const inputs = addSheet('Inputs');
  addFacts(inputs, 'Scenario', report.scenario);
  addTables(inputs, report.inputs);

  addTables(addSheet('Margins'), report.margins);
  addTables(addSheet('Why'), [...report.reasons, report.incrementalCosts]);

  // These come last, so that the sheets of every plant keep their places.
  const products = { title: 'Reserve products', tables: report.products.map(({ table }) => table) };
  for (const { title, tables } of [
    products,
    ...report.sections,
    ...(report.changes ? [report.changes] : []),
    ...report.standing,
  ]) {
    if (tables.length > 0) addTables(addSheet(title), tables);
  }
  return bytes();
}

function put(target: SheetCell, value: Cell, format: Format): void {
  if (typeof value !== 'string') target.value = value;
  else if (format === 'time') target.value = new Date(`${value.replace(' ', 'T')}:00Z`);
  // Excel reads _x0041_ as the letter A, unless its underscore is escaped likewise.
  else target.value = value.slice(0, LONGEST_TEXT).replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');
  const numberFormat = NUMBER_FORMATS[format];
  if (numberFormat) target.numFmt = numberFormat;
}

function widen(sheet: Worksheet, columnIndex: number, characters: number): void {
  const column = sheet.getColumn(columnIndex + 1);
  column.width = Math.min(Math.max(column.width ?? 0, WIDTHS.least, characters + 2), WIDTHS.most);
}

function addRow(sheet: Worksheet, cells: Cell[], formatOf: (column: number) => Format): Row {
  const row = sheet.addRow([]);
  cells.forEach((cell, column) => put(row.getCell(column + 1), cell, formatOf(column)));
  return row;
}

function addTitle(sheet: Worksheet, title: string): void {
  if (sheet.rowCount > 0) sheet.addRow([]);
  addRow(sheet, [title], () => 'text').font = { name: 'Calibri', size: 13, bold: true };
}

function addFacts(sheet: Worksheet, title: string, facts: Fact[]): void {
  addTitle(sheet, title);
  for (const { label, value, format } of facts) {
    addRow(sheet, [label, value], (column) => (column === 0 ? 'text' : format)).alignment = { horizontal: 'left' };
    widen(sheet, 0, label.length);
    if (typeof value === 'number') widen(sheet, 1, formatCell(value, format).length);
  }
}

function addTables(sheet: Worksheet, tables: Table[]): void {
  for (const table of tables) {
    addTitle(sheet, table.title);
    if (table.note) sheet.addRow([table.note]);
    addGrid(sheet, table);
  }
}

function addGrid(sheet: Worksheet, { columns, rows, total }: Table): void {
  const bold = { name: 'Calibri', size: 11, bold: true };
  const formatOf = (column: number) => columns[column].format;
  addRow(
    sheet,
    columns.map(({ title }) => title),
    () => 'text',
  ).eachCell((cell, number) => {
    cell.font = bold;
    cell.fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFE9EDF2' } };
    cell.border = { bottom: RULE };
    cell.alignment = { horizontal: formatOf(number - 1) === 'text' ? 'left' : 'right', wrapText: true };
  });
  for (const row of rows) addRow(sheet, row, formatOf);
  if (total)
    addRow(sheet, total, formatOf).eachCell((cell) => Object.assign(cell, { font: bold, border: { top: RULE } }));

  const shown = total ? [...rows, total] : rows;
  columns.forEach(({ title, format }, column) => {
    const longest = shown.reduce((most, row) => Math.max(most, formatCell(row[column], format).length), 0);
    widen(sheet, column, Math.max(longest, Math.min(title.length, 18)));
  });
}
