export interface Column<Row> {
  /** Names the slot that draws the column's cells, where `text` will not do. */
  id?: string;
  label: string;
  /** In pixels. Columns without one share what is left. */
  width?: number;
  number?: boolean;
  text?: (row: Row) => string;
  sorted?: 'ascending' | 'descending';
}
