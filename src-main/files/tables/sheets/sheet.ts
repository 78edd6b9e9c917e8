import type { TableChoices } from '../choices';

/** Trimmed text, empty for an empty cell. Only a workbook's cells are numbers; its dates and percentages become text. */
export type Cell = string | number;

export interface Row {
  line: number;
  cells: Cell[];
}

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  hidden?: boolean;
  /** The rows that hold anything. */
  rows: Row[];
  used: Pick<TableChoices, 'encoding' | 'separator'>;
  isEncodingGuessed?: boolean;
}

export const cellAt = (row: Row, column: number): Cell => row.cells[column] ?? '';
export const textAt = (row: Row, column: number): string => String(cellAt(row, column));
export const filledCells = (row: Row): Cell[] => row.cells.filter((cell) => cell !== '');
