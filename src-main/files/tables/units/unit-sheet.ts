import type { DecimalMark } from '../../../model/words/parse-number';
import { largest } from '../collections';
import { fold } from '../names';
import { describeNonNumber, numberIn, settleDecimalMark, splitUnit } from '../numbers';
import { describeLines, quote, TableProblem, type Reading } from '../reading';
import { cellAt, textAt, type Row } from '../sheets/sheet';
import { POINT_NUMBERS, type Field, type PointField } from './fields';

const TEXT_FIELDS = ['name', 'type', 'fuel'];
const isBlank = (text: string) => /^(|[-–—]|n\/?a|nan|none|null)$/i.test(text);

/** The cells of a unit table, by what their columns mean. */
export class UnitSheet {
  private readonly mark: DecimalMark;
  private readonly columnOf: Map<Field | undefined, number>;
  private readonly filled: Set<Field | undefined>;
  private readonly largestOf = new Map<Field, number>();
  private readonly blankLines = new Map<Field, number[]>();

  constructor(
    readonly rows: Row[],
    private readonly columns: string[],
    meanings: (Field | undefined)[],
    readonly reading: Reading,
  ) {
    this.columnOf = new Map(meanings.map((field, column) => [field, column]));
    this.filled = new Set(
      meanings.filter((field, column) => field && rows.some((row) => !isBlank(textAt(row, column)))),
    );
    const numeric = meanings.flatMap((field, column) => (field && !TEXT_FIELDS.includes(field) ? column : []));
    this.mark = settleDecimalMark(
      rows.flatMap((row) => numeric.map((column) => cellAt(row, column))),
      rows,
      reading,
      false,
    );
  }

  /** Whether any unit has a value for it. */
  has(field: Field): boolean {
    return this.filled.has(field);
  }

  name(field: Field): string {
    return this.columns[this.columnOf.get(field) ?? -1] ?? '';
  }

  text(row: Row, field: Field): string {
    return textAt(row, this.columnOf.get(field) ?? -1);
  }

  /** The text that may state a value's unit of measure: what was typed beside it, or else its column's name. */
  unitText(row: Row, field: Field): string {
    const typed = splitUnit(this.text(row, field)).unit;
    const name = /[a-z%]/i.test(typed) ? typed : this.name(field);
    return fold(name.replace(/(\p{Ll}{2})(?=\p{Lu})/gu, '$1 ').replaceAll('_', ' ')).replace(/ ?(per|\/) ?/g, '/');
  }

  /** Undefined for an empty cell. */
  number(row: Row, field: Field): number | undefined {
    const cell = cellAt(row, this.columnOf.get(field) ?? -1);
    if (isBlank(String(cell))) return undefined;
    return numberIn(cell, this.mark) ?? this.refuse(row, field);
  }

  required(row: Row, field: Field, advice = ''): number {
    return this.number(row, field) ?? this.refuse(row, field, advice);
  }

  /** A value that a unit can do without. Where others have one, the user is told who has none. */
  optional(row: Row, field: Field): number | undefined {
    const value = this.number(row, field);
    if (value === undefined && this.has(field))
      this.blankLines.set(field, [...(this.blankLines.get(field) ?? []), row.line]);
    return value;
  }

  /** Over all units. */
  largest(field: Field): number {
    const value = this.largestOf.get(field) ?? largest(this.rows.map((row) => this.number(row, field) ?? 0));
    this.largestOf.set(field, value);
    return value;
  }

  pointFields(family: PointField): Field[] {
    return POINT_NUMBERS.map((number): Field => `${family}${number}`).filter((field) => this.has(field));
  }

  noteBlanks(): void {
    for (const [field, lines] of this.blankLines)
      this.reading.note(`${quote(this.name(field))} is empty on ${describeLines(lines)}, and is left unset there.`);
  }

  private refuse(row: Row, field: Field, advice = ''): never {
    const message = describeNonNumber(this.text(row, field), row.line, `in column ${quote(this.name(field))}`);
    throw new TableProblem(`${message} ${advice}`.trim(), { line: row.line });
  }
}
