import { formatNumber } from '../../model/words';
import type { Table } from '../table';

const MOST_ROWS = 100;

/** A table that would fill many pages is cut, and says so. Its total still covers every row. */
export function firstRows(table: Table): Table {
  if (table.rows.length <= MOST_ROWS) return table;
  const cut = `These are the first ${MOST_ROWS} of ${formatNumber(table.rows.length)} rows; the workbook has all.`;
  return { ...table, rows: table.rows.slice(0, MOST_ROWS), note: [table.note, cut].filter(Boolean).join(' ') };
}
