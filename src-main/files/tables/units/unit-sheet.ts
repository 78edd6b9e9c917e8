import type { Unit } from '../../../model/case';
import type { DecimalMark } from '../../../model/words/parse-number';
import { fold } from '../names';
import { describeNonNumber, numberIn, settleDecimalMark, tidy } from '../numbers';
import type { Answer, Remark } from '../preview';
import { describeLines, quote, TableProblem, type Reading } from '../reading';
import { cellAt, textAt, type Cell, type Row } from '../sheets/sheet';
import type { Table } from '../table';
import { ColumnMeasures } from './column-measures';
import { familyOf, quantityOf, type Field } from './fields';
import { readGiven, type Given } from './given';
import { Lack } from './lacks';
import { overlay, parseMeasure, type Measure } from './measures/grammar';
import {
  FUEL_MEASURE_OF,
  HEATING_FORMS,
  heatingMeasuresFor,
  heatingValueIn,
  type FuelAmount,
} from './measures/heating-value';
import { conversionOf, type Conversion, type Quantity } from './measures/quantities';
import { isAmount, isBlank, splitWritten } from './measures/written';
import type { PresentPlant } from './present-plant';

/** Columns that give another one's measure row by row. */
const MEASURE_COLUMNS: Partial<Record<Field, Field>> = {
  fuelPrice: 'fuelPriceMeasure',
  heatingValue: 'heatingValueMeasure',
};

/** The values of a unit table, by what their columns mean, in the measures of the case format. */
export class UnitSheet {
  readonly rows: Row[];
  readonly columns: string[];
  readonly measures: ColumnMeasures;
  readonly given: Given[];
  /** What was met while values were taken. */
  readonly taken = new Set<Field>();
  readonly currencies = new Set<string>();
  readonly heatingBases = new Set<string>();
  /** Measures that were taken unasked, and may be wrong. */
  readonly assumptions = new Map<Field, Remark>();
  private readonly fuelsOfRows = new Map<Row, string>();
  private readonly mark: DecimalMark;
  private readonly columnOf: Map<Field | undefined, number>;
  private readonly filled: Set<Field | undefined>;
  private spareColumns?: string[];
  private readonly blankLines = new Map<Field, number[]>();

  constructor(
    { rows, columns }: Pick<Table, 'rows' | 'columns'>,
    readonly meanings: (Field | undefined)[],
    readonly unitNames: Map<Row, string>,
    readonly plant: PresentPlant,
    readonly reading: Reading,
  ) {
    [this.rows, this.columns] = [rows, columns];
    this.columnOf = new Map(meanings.map((field, column) => [field, column]));
    this.filled = new Set(
      meanings.filter((field, column) => field && rows.some((row) => !isBlank(cellAt(row, column)))),
    );
    const numeric = meanings.filter((field): field is Field => field !== undefined && quantityOf(field) !== 'text');
    const digits = rows.flatMap((row) => numeric.map((field) => this.split(row, field).digits));
    this.mark = settleDecimalMark(digits, rows, reading, false);
    this.given = readGiven(reading.choices, plant);
    this.measures = new ColumnMeasures(this);
  }

  /** Whether a column has a value for any unit. */
  has(field: Field): boolean {
    return this.filled.has(field);
  }

  fieldsOf(quantity: Quantity): Field[] {
    return [...this.filled].filter((field): field is Field => field !== undefined && quantityOf(field) === quantity);
  }

  name(field: Field): string {
    return this.columns[this.columnOf.get(field) ?? -1] ?? '';
  }

  text(row: Row, field: Field): string {
    const text = textAt(row, this.columnOf.get(field) ?? -1);
    return isBlank(text) ? '' : text;
  }

  /** The plant's unit of this row's name. */
  present(row: Row): Partial<Unit> | undefined {
    return this.plant.unit(this.unitNames.get(row) ?? '');
  }

  /** The fuel as the table calls it. Without prices, a type such as "gas" is the best name that there is. */
  writtenFuel(row: Row): string {
    const type = this.has('fuelPrice') ? '' : this.text(row, 'type');
    const { fuel, startFuel, modes = [] } = this.present(row) ?? {};
    const own = fuel ?? modes.find((mode) => mode.fuel && mode.canStart !== false)?.fuel ?? startFuel;
    return this.fuelsOfRows.get(row) || this.text(row, 'fuel') || own || type || 'Fuel';
  }

  /** A row that states what is known of the fuel that a unit starts on. Where none does, an empty one of that fuel. */
  startFuelRow(row: Row): Row {
    const given = this.givenFor(row, 'startFuel');
    if (given) given.isUsed = true;
    const name = this.text(row, 'startFuel') || given?.text || this.present(row)?.startFuel;
    if (!name) return row;
    const stating = [row, ...this.rows].find((other) =>
      [this.writtenFuel(other), this.fuel(other)].map(fold).includes(fold(name)),
    );
    if (stating) return stating;
    const empty = { line: row.line, cells: [] };
    this.fuelsOfRows.set(empty, name);
    return empty;
  }

  /** The fuel, after the user has said which of the plant's it is. */
  fuel(row: Row): string {
    const given = this.givenFor(row, 'fuel');
    if (!given || (given.scope === undefined && (this.text(row, 'fuel') || this.fuelsOfRows.has(row))))
      return this.writtenFuel(row);
    given.isUsed = true;
    return given.text;
  }

  /** A cell's number as written. Undefined for an empty cell. */
  number(row: Row, field: Field): number | undefined {
    if (!this.text(row, field)) return undefined;
    const { digits } = this.split(row, field);
    const value = /^[\d\s.,'’()e+−–-]*$/i.test(String(digits).normalize('NFKC'))
      ? numberIn(digits, this.mark)
      : undefined;
    if (value !== undefined) return value;
    throw new TableProblem(this.describeCell(row, field), { line: row.line });
  }

  /** The numbers of a column as written, or of the columns of all points. */
  familyValues(field: Field): number[] {
    const family = this.fieldsOf(quantityOf(field)).filter((other) => familyOf(other) === familyOf(field));
    return family.flatMap((member) => this.rows.flatMap((row) => this.number(row, member) ?? []));
  }

  firstRowWith(field: Field): Row {
    return this.rows.find((row) => this.number(row, field)) ?? this.rows[0];
  }

  /** Whether the table or the user gives this unit a value. */
  states(row: Row, field: Field): boolean {
    return this.text(row, field) !== '' || this.givenFor(row, field) !== undefined;
  }

  /** NaN where nothing gives it. A table cannot change that of a unit with modes. */
  maxMw(row: Row): number {
    const { maxMw, modes } = this.present(row) ?? {};
    return (modes && maxMw) ?? this.amount(row, 'maxMw') ?? maxMw ?? NaN;
  }

  /** `gjPerMwh` is the heat rate at full load, for what is given a MWh sent out. */
  amount(row: Row, field: Field, gjPerMwh = NaN): number | undefined {
    const written = this.written(row, field);
    if (!written) return undefined;
    const { value, factor, scale, fuelAmount } = written;
    const scaledBy = scale === 'timesMaximum' ? this.maxMw(row) : scale === 'overHeatRate' ? 1 / gjPerMwh : 1;
    const ofFuel = () => (quantityOf(field) === 'startHeat' ? this.startFuelRow(row) : row);
    const heating =
      fuelAmount && value !== 0 ? this.heatingValue(ofFuel(), field, fuelAmount.kind) ** fuelAmount.exponent : 1;
    const whole = factor * scaledBy * heating;
    return whole === 1 ? value : tidy(value * whole);
  }

  /** A value that a unit can do without. Where others have one, the user is told who has none. */
  optional(row: Row, field: Field, gjPerMwh?: number): number | undefined {
    const value = this.amount(row, field, gjPerMwh);
    if (value === undefined && this.has(field)) {
      const lines = this.blankLines.get(field) ?? [];
      this.blankLines.set(field, lines);
      lines.push(row.line);
    }
    return value;
  }

  /** A value with the way to convert it. */
  written(row: Row, field: Field): (Conversion & { value: number }) | undefined {
    const inCell = this.number(row, field);
    const given = inCell === undefined ? this.givenFor(row, field) : undefined;
    const { value, measure } = given?.amount ?? { value: inCell };
    if (value === undefined) return undefined;
    if (given) given.isUsed = true;
    else this.taken.add(field);
    const whole = measure ?? this.measureAt(row, field);
    const conversion = conversionOf(whole, quantityOf(field));
    if (!conversion) {
      const cell = `Line ${row.line} has ${quote(this.text(row, field))} in ${quote(this.name(field))}`;
      throw this.measures.question(field, `${cell}, which gives no whole measure that fits.`, row);
    }
    if (whole.currency) this.currencies.add(whole.currency);
    if (whole.basis) this.heatingBases.add(whole.basis);
    return { ...conversion, value };
  }

  /** The columns of numbers that mean nothing yet, each as an answer that gives it this meaning. */
  spareColumnsFor(field: Field, verb = 'Use'): Answer[] {
    const holdsNumbers = (column: number) =>
      this.rows.some((row) => isAmount(cellAt(row, column))) &&
      this.rows.every((row) => isBlank(cellAt(row, column)) || isAmount(cellAt(row, column)));
    this.spareColumns ??= this.columns.filter((_, column) => !this.meanings[column] && holdsNumbers(column));
    return this.spareColumns.map((name) => ({
      choice: 'map',
      value: `${field}=${name}`,
      label: `${verb} ${quote(name)}`,
    }));
  }

  describeCell(row: Row, field: Field): string {
    return describeNonNumber(this.text(row, field), row.line, `in column ${quote(this.name(field))}`);
  }

  noteBlanks(): void {
    for (const [field, lines] of this.blankLines)
      this.reading.note(`${quote(this.name(field))} is empty on ${describeLines(lines)}, and is left unset there.`);
  }

  private split(row: Row, field: Field): { digits: Cell; measure?: Measure } {
    const cell = cellAt(row, this.columnOf.get(field) ?? -1);
    // A workbook's percentages come with a point, whatever mark its texts use.
    const isShownAsPercent = this.reading.used.sheet !== undefined && /^-?\d+(\.\d+)?%$/.test(String(cell));
    return isShownAsPercent ? { digits: parseFloat(String(cell)), measure: parseMeasure('%') } : splitWritten(cell);
  }

  private measureAt(row: Row, field: Field): Measure {
    const measureColumn = MEASURE_COLUMNS[field];
    const beside = measureColumn && !this.measures.chosen(field) ? this.text(row, measureColumn) : '';
    const own = this.split(row, field).measure ?? (beside ? parseMeasure(beside) : undefined);
    if (!own) return this.measures.of(field);
    const said = this.measures.said(field);
    if (beside && said.terms.length === 0) return { ...own, currency: own.currency ?? said.currency };
    const together = overlay(own, said);
    return conversionOf(together, quantityOf(field)) ? together : overlay(own, this.measures.of(field));
  }

  /** What the user gave for every unit does not override the plant's own value. */
  private givenFor(row: Row, field: Field): Given | undefined {
    const candidates = this.given.filter((given) => given.field === field);
    if (candidates.length === 0) return undefined;
    const fuels = [this.writtenFuel(row), field === 'fuel' ? '' : this.fuel(row)];
    const scopes = [this.unitNames.get(row) ?? '', ...fuels, this.text(row, 'type')].map(fold);
    const own = scopes.map((name) => candidates.find(({ scope }) => scope === name)).find(Boolean);
    return (
      own ?? (field in (this.present(row) ?? {}) ? undefined : candidates.find(({ scope }) => scope === undefined))
    );
  }

  /** GJ in a tonne or a standard m³ of the row's fuel: the table's, the user's, or else the plant's. */
  heatingValue(row: Row, field: Field, kind: FuelAmount): number {
    const inTable = this.written(row, 'heatingValue');
    if (inTable?.form === HEATING_FORMS[kind] && inTable.value > 0) return inTable.value * inTable.factor;
    const given = this.givenFor(row, 'heatingValue');
    const givenValue = heatingValueIn(given?.amount, kind);
    if (given && givenValue) {
      given.isUsed = true;
      return givenValue;
    }
    const fuel = this.fuel(row);
    const { measure, heatingValueGj } = this.plant.fuel(fuel) ?? {};
    if (heatingValueGj && measure === FUEL_MEASURE_OF[kind]) return heatingValueGj;
    const what = field === 'fuelPrice' ? 'is priced' : 'is counted';
    throw new Lack(row.line, {
      topic: 'heatingValue',
      describe: (lines) =>
        `The fuel on ${lines} ${what} by its mass or volume, so its heating value is needed in the same terms.`,
      choice: 'heatingValue',
      blanks: [{ key: fuel, label: `Heating value of ${fuel}`, measures: heatingMeasuresFor(kind) }],
    });
  }
}
