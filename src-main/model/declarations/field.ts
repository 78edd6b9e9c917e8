import type { Measure, OwnMeasure } from './measure';

/** All that is said of one key of a case, beside its schema. Its path is its place in the tree of fields. */
export interface Field {
  /** What a sentence calls it, as in "the minimum up time is missing". */
  label: string;
  /** A fault gives the key after a label that differs from it, unless this is set. */
  hidesKey?: boolean;
  /** What comparisons, reports and editors call it, where that is not its label. */
  title?: string;
  /** What reports call it, where that is not its title. False leaves it to its list's `moreTables`, or out. */
  reportTitle?: string | false;
  editor?: EditorWords;

  /** Each number has a measure, or is a count. */
  measure?: Measure;
  isCount?: boolean;
  /** What comparisons and reports show it in, where that depends on what its entry names. */
  ownMeasure?(plant: object, name: unknown): OwnMeasure;
  /** It may have a value a period. Given another period length, a new period takes the mean of those that it covers. */
  series?: 'mean';
  /** For a series that is mostly one number. While it is, comparisons and reports show it as a single value. */
  isMostlyFlat?: boolean;
  /** For a series that a replan adds: the value that stands for the periods before. If absent, its own first does. */
  beforeItBegins?(
    plant: { fuels?: { name: string; pricePerGj: number }[] },
    ownerName: string | undefined,
    isGroupGiven: boolean,
  ): number | undefined;
  /** For a series that no value can stand in for, so that a replan may not add it. */
  cannotBeginLater?: boolean;
  /** It holds the name, or a list of names, of one of these subjects. */
  refersTo?: string[];
  /** No two entries of its list may hold the same value. */
  isUnique?: boolean;
  /** For a list of the scenario that says where the plant stands as it begins, and that an earlier plan hands over. */
  isState?: boolean;
  /** For a key of such a list that is no part of the state: the least that is asked at the horizon's end. */
  isAskedAtEnd?: boolean;
  /** The value that comparisons and reports show where it is left out. */
  whenAbsent?: string;
  /** The whole value in words, for comparisons and reports. */
  describe?(value: unknown): string | undefined;

  /** The keys of a group, or of each entry of a list. */
  fields?: Record<string, Field>;
  /** For a group that faults name by itself, as "Reserve", and not after what holds it. */
  section?: string;
  /** For a group whose fields are offered even where it is left out. */
  isImplied?: boolean;
  list?: List;
}

export interface EditorWords {
  /** Where that is not the title. Over a series of a list's entry, it follows the entry's name. */
  heading?: string;
  /** Where the measure alone says too little. */
  unit?: string;
  hint?: string;
  /** What it means to leave it empty; absent where it may not be. */
  whenEmpty?: string;
  /** For a series that few days have. It gets no column until it is asked for. */
  isRare?: boolean;
  /** For a series that is often a standing rate. One number atop its empty column holds in every period. */
  fillsDown?: boolean;
}

export interface List {
  /** What one entry is called, as in "start tier". */
  noun: string;
  /** The key that names an entry, or its owner. */
  nameKey?: string;
  most: number;
  /** For a list of the plant whose entries others refer to: they call them by the noun. */
  isSubject?: boolean;
  /** The subject whose names its entries may not take, since one field may refer to either. */
  namedApartFrom?: string;
  isRequired?: boolean;
  /** Each entry covers the periods `from` to `to`. An end that is left out is the horizon's. */
  isSpan?: boolean;
  /** Its entries, times the periods, count toward the limit on a case's size. */
  countsAsRows?: boolean;
  /** It may be so long that its entries are validated one by one. */
  isLong?: boolean;

  /** For comparisons, in place of a line for each field: labels with their texts. */
  describe?(
    entries: unknown[],
    plant: object,
    nameSpan: (from: number, to: number) => string,
  ): [label: string, text: string][];
  /** For comparisons: an entry that only one of the cases has, in one line. */
  summarise?(entry: unknown): string;

  /** The title of its table in reports, where that is not its noun's plural. A list within a list has none without. */
  tableTitle?: string;
  /** Said under its table while it has fewer entries than the list that it refers to. */
  whenIncomplete?: string;
  /** Its columns join the table of the list that it refers to. */
  joinsSubject?: boolean;
  /** Tables for the fields that do not fit a column. */
  moreTables?(entries: unknown[], currency: string | undefined): InputTable[];
}

/** A table of a report's inputs. A column without any value is left out. */
export interface InputTable {
  title: string;
  note?: string;
  columns: InputColumn[];
}

export interface InputColumn {
  title: string;
  format: 'text' | 'given' | 'count';
  cells: (string | number | undefined)[];
}

type KeysOf<Value> = Value extends unknown ? keyof Value : never;

/** A field for each key of a type, or of any member of a union. */
export type Fields<Value> = Record<KeysOf<Value>, Field>;

export const titleOf = (field: Field): string => field.title ?? field.label;

export const NAME: Field = { label: 'name', isUnique: true };

export const SPAN_FIELDS = {
  from: { label: 'first period', isCount: true, editor: { heading: 'First', unit: 'period' } },
  to: { label: 'last period', isCount: true, editor: { heading: 'Last', unit: 'period' } },
} satisfies Record<string, Field>;
