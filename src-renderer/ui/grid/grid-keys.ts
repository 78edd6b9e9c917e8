import type { CellPlace } from './grid';

export interface GridSize {
  rows: number;
  columns: number;
  pageRows: number;
}

type Key = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

export function clampPlace(place: CellPlace, size: GridSize): CellPlace {
  return {
    row: Math.max(0, Math.min(place.row, size.rows - 1)),
    column: Math.max(0, Math.min(place.column, size.columns - 1)),
  };
}

/** Where a key leads from a cell, as in a spreadsheet; undefined for a key that does not move. */
export function placeAfterKey(event: Key, { row, column }: CellPlace, size: GridSize): CellPlace | undefined {
  const far = event.ctrlKey || event.metaKey;
  const step = far ? Infinity : 1;
  const turn = event.shiftKey ? -1 : 1;
  const order = Math.max(0, row * size.columns + column + turn);
  const places: Partial<Record<string, CellPlace>> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - size.pageRows, column },
    PageDown: { row: row + size.pageRows, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
    Enter: { row: row + turn, column },
    Tab: { row: Math.floor(order / size.columns), column: order % size.columns },
  };
  const place = places[event.key];
  if (!place) return undefined;
  return event.key === 'Tab' && place.row >= size.rows ? { row, column } : clampPlace(place, size);
}
