import { sum } from '../model/basics/sum';
import { formatFixed } from '../model/words';
import { formatGap } from '../model/result/words';
import { formatGiven } from '../model/words';

export { moneyTitle } from '../model/declarations/measure';

/** Null is a value that does not exist, which is never shown as zero. */
export type Cell = string | number | null;

/**
 * How a value is shown; writers of typed cells keep every digit behind it. `given` is an input, shown as it was
 * typed. `price` is money that may be small, as for one Sm³.
 * `time` is a text, YYYY-MM-DD HH:MM on the plant's clock.
 */
export type Format = 'text' | 'time' | 'given' | 'count' | 'quantity' | 'hours' | 'money' | 'price' | 'gap';

export interface Column {
  title: string;
  format: Format;
}

export interface Table {
  title: string;
  note?: string;
  columns: Column[];
  rows: Cell[][];
  total?: Cell[];
}

/** Tables that belong together: a heading in the PDF, and a sheet in the workbook. */
export interface Section {
  title: string;
  tables: Table[];
}

/** A named value. */
export interface Fact {
  label: string;
  value: string | number;
  format: Format;
}

/** A column with the way to its cells. Undefined stands for a value that does not apply. */
export type ColumnOf<Item> = [title: string, format: Format, cell: (item: Item, index: number) => Cell | undefined];

/** One row an item. A column that applies to no item is left out. */
export function tabulate<Item>(title: string, items: Item[], columns: ColumnOf<Item>[]): Table {
  const used = columns.filter(
    ([, , cell]) => items.length === 0 || items.some((item, at) => cell(item, at) !== undefined),
  );
  return {
    title,
    columns: used.map(([title, format]) => ({ title, format })),
    rows: items.map((item, index) => used.map(([, , cell]) => cell(item, index) ?? null)),
  };
}

/** Adds a last row with the sum of each column of amounts. */
export function withTotal(table: Table): Table {
  const total = table.columns.map(({ format }, column): Cell => {
    if (column === 0) return 'Total';
    return format === 'text' || format === 'given' ? null : sum(table.rows.map((row) => Number(row[column])));
  });
  return { ...table, total };
}

/** Those that have a value. */
export function listFacts(facts: [label: string, value: string | number | undefined, format?: Format][]): Fact[] {
  return facts.flatMap(([label, value, format = 'given']) =>
    value === undefined || value === '' ? [] : { label, value, format },
  );
}

export function formatCell(cell: Cell, format: Format): string {
  if (typeof cell !== 'number') return cell ?? '';
  if (format === 'money' || format === 'hours') return formatFixed(cell, 2);
  if (format === 'price') return formatFixed(cell, Math.abs(cell) < 1 ? 4 : 2);
  if (format === 'quantity') return formatFixed(cell, 1);
  if (format === 'gap') return formatGap(cell);
  return formatGiven(cell);
}
