/** Both count from 0. */
export interface Cell {
  row: number;
  period: number;
}

const PAGE_ROWS = 10;

/** Where a key takes the cursor of a grid that ends at `last`; undefined for a key that does not move it. */
export function movedCursor(cell: Cell, last: Cell, { key, ctrlKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey'>) {
  const stride = ctrlKey ? Infinity : 1;
  const moves: Record<string, [rows: number, periods: number] | undefined> = {
    ArrowUp: [-stride, 0],
    ArrowDown: [stride, 0],
    ArrowLeft: [0, -stride],
    ArrowRight: [0, stride],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
    Home: [ctrlKey ? -Infinity : 0, -Infinity],
    End: [ctrlKey ? Infinity : 0, Infinity],
  };
  const move = moves[key];
  return move && clampCell({ row: cell.row + move[0], period: cell.period + move[1] }, last);
}

export function clampCell({ row, period }: Cell, last: Cell): Cell {
  return { row: Math.max(0, Math.min(row, last.row)), period: Math.max(0, Math.min(period, last.period)) };
}
