import type { Cell } from '../sheets/sheet';

/** A row as a stretch of time on the file's clock, before any time zone is applied. */
export interface WallRow {
  line: number;
  cell: Cell;
  text: string;
  /** Of its start. */
  wall: number;
  minutes: number;
  offset?: number;
  repeated?: boolean;
  /** The day that the file puts it in, where its stamp does not say: a numbered period's, or the market's. */
  day?: number;
  isNumbered?: boolean;
}
