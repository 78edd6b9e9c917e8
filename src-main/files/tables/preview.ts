import type { ChoiceName, Choices, SeriesKind } from './choices';

export interface Answer {
  value: string | number;
  label: string;
  /** Where it is an answer to another choice than the problem's. */
  choice?: ChoiceName;
}

/** Something to tell the user, with the choice that changes or settles it. */
export interface Remark {
  message: string;
  choice?: ChoiceName;
}

/** A value that only the user knows. Filled in, it adds `key=value measure` to the problem's choice. */
export interface Blank {
  key: string;
  label: string;
  /** The usual measures of a number. Absent where the value is text. */
  measures?: string[];
}

/** Why there is no result. With answers or blanks it is a question. */
export interface Problem extends Remark {
  answers?: Answer[];
  blanks?: Blank[];
  line?: number;
}

/** How a file was read, as far as the reading got. */
export interface TablePreview {
  /** Each choice as it was made or worked out. One that did not arise is absent. */
  used: Choices;
  sheets: string[];
  encodings: Answer[];
  columns: string[];
  /** The top of the file, and the rows around a problem's line. */
  rows: { line: number; cells: string[] }[];
  notes: Remark[];
  leftOut: { lines: string; reason: string }[];
  problem?: Problem;
}

export interface ImportedSeries {
  periodMinutes: number;
  /** With an offset where the file or the user gave a zone. Absent where neither gave a day. */
  start?: string;
  values: number[];
  /** How many of the last values lie in the scenario's look-ahead. */
  lookAheadPeriods?: number;
}

/** Tells one publisher's files from another's, whatever their day. */
export interface Layout {
  key: string;
  /** False where it has no title or names, so that it is like any other bare table. */
  isNamed: boolean;
}

export interface SeriesPreview extends TablePreview {
  layout?: Layout;
  /** The measure of `series`, that of its sum over time, and those that a file's values may be said to have. */
  quantity: { unit: string; totalUnit?: string; measures: Answer[] };
  /** The kind that the file's own names point at, whichever was asked for. */
  seemsToHold?: SeriesKind;
  /** All that the file says of the values' measure, understood or not, even where a choice overrules it. */
  statedMeasure?: string;
  /** The measure chosen goes against one that the file states plainly. */
  isMeasureOverruled?: boolean;
  /** The columns that hold numbers, the days in the file, and the columns that tell a long table's series apart. */
  valueColumns: string[];
  days: string[];
  categories: { column: string; values: string[] }[];
  series?: ImportedSeries;
  /** The file's own periods, where `series` was resampled from them. */
  beforeResampling?: { minutes: number[]; values: number[] };
}
