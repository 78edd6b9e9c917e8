import type { SeriesKind } from '../choices';
import { distinct } from '../collections';
import { anyWord, fold, matchNames, wordsOf } from '../names';
import { isMissing, isNumeric } from '../numbers';
import type { SeriesPreview } from '../preview';
import { answersOf, NotOnSheet, quote, TableProblem, type Reading } from '../reading';
import { textAt, type Row } from '../sheets/sheet';
import type { Table } from '../table';
import { findMeasures } from './measures/find-measures';
import { currencyNamed } from './measures/terms';
import {
  areAlike,
  askAboutKind,
  expectationOf,
  fits,
  kindNamedIn,
  nounOf,
  otherQuantityIn,
  quantityOf,
} from './series-kinds';
import type { MeasureText } from './settle-measure';
import { mostly, type Column, type TimeColumns } from './time-columns';

const namesId = anyWord('id|ptid|geoid|no|nr|nbr|code|version|index|pos|group|week|weekday|unnamed');
const namesMeasures = (name: string) =>
  /^(units?( of measure(ment)?)?|uom|measure(ment)?( unit)?( name)?|(value|price|quantity) units?|einheit|unite|unidad|birim|単位)$/.test(
    wordsOf(name),
  );

export interface PickedSeries {
  column: Column;
  rows: Row[];
  /** The texts that may state the measure of the whole series. */
  texts: MeasureText[];
  /** Where a column gives each row a measure, and they differ. */
  measureByLine: Map<number, string>;
}

/** The one name that can be of the kind asked for, because each of the others says that it is something else. */
function onlyOfKind(names: string[], kind: SeriesKind, currency?: string): string | undefined {
  const measuresIn = (name: string) => findMeasures(name, 'heading', expectationOf(kind));
  const isOther = (name: string) =>
    (kindNamedIn(name) ?? kind) !== kind ||
    (!kindNamedIn(name) && measuresIn(name).some((measure) => !measure.leftover && !fits(measure, kind)));
  const own = names.filter((name) => !isOther(name));
  const isPriced = (name: string) => quantityOf(kind).isMoney && areAlike(kindNamedIn(name) ?? 'weather', kind);
  const possible = own.length > 0 ? own : names.filter(isPriced);
  if (possible.length === 1) return possible[0];
  // One price in several currencies is wanted in the plant's.
  const currencies = possible.map((name) => measuresIn(name).find((measure) => measure.currency)?.currency);
  const isOnePrice = distinct(possible.map((name) => wordsOf(name).split(' ')[0])).length === 1;
  const isEachOwn = currencies.every(Boolean) && distinct(currencies).length === possible.length;
  return isOnePrice && isEachOwn ? possible[currencies.indexOf(currencyNamed(currency ?? ''))] : undefined;
}

/** The text columns that split rows which share a time into series, as a zone column does. */
function splittingColumns(rows: Row[], labels: Column[], timeOf: (row: Row) => string, isWide: boolean): Column[] {
  const times = new Set(rows.map(timeOf)).size;
  return labels.filter(({ index }) => {
    const values = new Set(rows.map((row) => textAt(row, index))).size;
    if (values < 2 || (!isWide && values > rows.length / 2)) return false;
    return new Set(rows.map((row) => `${timeOf(row)}\n${textAt(row, index)}`)).size > 1.25 * times;
  });
}

/** A column with many bad values is still one of values, whose faults must be named. */
const holdsNumbers = ({ texts }: Column) => texts.length > 0 && texts.filter(isNumeric).length >= texts.length / 3;

const MOST_ANSWERS = 500;

/** Narrows a table down to one column and, in a long table, to the rows of one series. */
export class SeriesPicker {
  private rows: Row[];
  private readonly labels: Column[];
  private readonly numeric: Column[];
  private readonly picked: { column: Column; value: string }[] = [];

  constructor(
    private readonly table: Table,
    columns: Column[],
    private readonly times: TimeColumns,
    private readonly reading: Reading,
    private readonly found: Pick<SeriesPreview, 'valueColumns' | 'categories' | 'seemsToHold'>,
    private readonly currency?: string,
  ) {
    const isTime = ({ index }: Column) => times.all.some((column) => column.index === index);
    const isValue = (column: Column) =>
      table.valueColumn === undefined ? !isTime(column) && holdsNumbers(column) : column.index === table.valueColumn;
    const isKey = ({ index }: Column) => this.keyColumns().includes(index);
    this.rows = table.rows;
    this.numeric = columns.filter(isValue);
    this.labels = [
      ...columns.filter((column) => !isTime(column) && !isValue(column) && column.texts.length > 0),
      // Such as the time at which each of several forecasts was made.
      ...columns.filter((column) => isTime(column) && !isKey(column)),
      ...this.numeric.filter((column) => namesId(column.name)),
    ];
    found.valueColumns = this.numeric.map((column) => column.name);
  }

  private keyColumns(): number[] {
    const { time, utc, date, dateParts = [], slot, minute, subSlot } = this.times;
    return [time, utc, date, ...dateParts, slot, minute, subSlot].flatMap((column) => column?.index ?? []);
  }

  private valuesOf({ index }: Column): string[] {
    return distinct(this.rows.map((row) => textAt(row, index))).filter(Boolean);
  }

  private keep(column: Column, value: string): void {
    const values = this.valuesOf(column).slice(0, MOST_ANSWERS);
    this.found.categories.push({ column: column.name, values: distinct([...values, value]) });
    this.picked.push({ column, value });
    this.reading.used.where = this.picked.map((pick) => `${pick.column.name}=${pick.value}`);
    const spellings = new Set(this.valuesOf(column).filter((other) => fold(other) === fold(value)));
    const reason = `${quote(column.name)} is not ${quote(value)}`;
    this.rows = this.rows.filter((row) => {
      const isKept = spellings.has(textAt(row, column.index));
      if (!isKept) this.reading.leaveOut(row.line, reason);
      return isKept;
    });
  }

  /** Takes `Zone=North`, or `North` alone. False where no single series has that name. */
  private keepNamed(wanted: string): boolean {
    const named = this.labels.filter((column) => fold(wanted).startsWith(`${fold(column.name)}=`));
    const text = named.length > 0 ? wanted.slice(wanted.indexOf('=', named[0].name.length - 1) + 1) : wanted;
    const matches = (named.length > 0 ? named : this.labels).map((column) => ({
      column,
      values: matchNames(text, this.valuesOf(column)),
    }));
    const match =
      matches.find(({ values }) => values.some((value) => fold(value) === fold(text))) ??
      matches.find(({ values }) => values.length === 1);
    if (match) this.keep(match.column, match.values[0]);
    return match !== undefined;
  }

  /** Notes the kind that all of some names agree on, and asks before they are read as another quantity. */
  private checkKind(names: string[], kind: SeriesKind): void {
    const [named, ...others] = distinct(names.map(kindNamedIn));
    if (named === undefined || named === 'weather' || others.length > 0) return;
    const isOther = names.every((name) => otherQuantityIn(name, kind));
    if (isOther || quantityOf(named) === quantityOf(kind)) this.found.seemsToHold ??= named;
    const hasOwnMeasure = this.labels.some(({ name }) => namesMeasures(name));
    if (isOther && !hasOwnMeasure && this.reading.choices.unit === undefined)
      throw askAboutKind(names[0], nounOf(named), kind);
  }

  private pickColumn(kind: SeriesKind): Column {
    const wanted = this.reading.choices.column;
    const names = this.found.valueColumns;
    const byName = (name?: string) => this.numeric.find((column) => column.name === name);
    const ask = (among: string[]) => ({ choice: 'column' as const, answers: answersOf(among) });
    if (wanted !== undefined) {
      const [exact] = matchNames(wanted, this.table.columns).filter((name) => fold(name) === fold(wanted));
      const matches = exact === undefined ? matchNames(wanted, names) : [exact];
      if (matches.length > 1) throw new TableProblem(`Several columns match ${quote(wanted)}.`, ask(matches));
      const column = byName(matches[0]);
      if (column) return column;
      const [unusable] = matchNames(wanted, this.table.columns);
      if (!this.keepNamed(wanted)) {
        const cause = unusable
          ? `The column ${quote(unusable)} holds no values.`
          : `No column is named ${quote(wanted)}.`;
        throw new NotOnSheet(cause, ask(names));
      }
    }
    if (names.length === 0) throw new NotOnSheet('The table has no column of values.');
    const measures = names.filter((name) => !namesId(name) || kindNamedIn(name));
    this.checkKind(measures, kind);
    const only = byName(
      measures.length === 1 ? measures[0] : names.length === 1 ? names[0] : onlyOfKind(measures, kind, this.currency),
    );
    if (!only)
      throw new TableProblem(
        `Several columns could hold the ${nounOf(kind)}.`,
        ask(measures.length > 0 ? measures : names),
      );
    return only;
  }

  private pickRows(kind: SeriesKind): void {
    const keys = this.keyColumns();
    if (keys.length === 0) return;
    const timeOf = (row: Row) => keys.map((index) => textAt(row, index)).join('\n');
    const hasClock = Boolean(this.times.time ?? this.times.slot);
    const labels = this.labels.filter((label) => hasClock || mostly(label.texts, (text) => !/\d/.test(text)));
    const [column] = splittingColumns(this.rows, labels, timeOf, this.table.valueColumn !== undefined);
    if (!column) return;
    const values = this.valuesOf(column);
    const measured = values.filter((value) => !/^(total|sum|average|mean|toplam)$/i.test(value) || values.length > 2);
    if (this.table.valueColumn !== undefined) this.checkKind(values.slice(0, MOST_ANSWERS), kind);
    const ofKind = values.length > MOST_ANSWERS ? undefined : onlyOfKind(values, kind, this.currency);
    const only = measured.length === 1 ? measured[0] : kindNamedIn(ofKind ?? '') === kind ? ofKind : undefined;
    if (only === undefined) {
      const answers = values
        .slice(0, MOST_ANSWERS)
        .map((value) => ({ value: `${column.name}=${value}`, label: value }));
      throw new TableProblem(`The table holds several series, told apart by ${quote(column.name)}.`, {
        choice: 'where',
        answers,
      });
    }
    this.keep(column, only);
    this.pickRows(kind);
  }

  /** A column headed "Unit" may as well name a generator, so one of its values must look like a measure. */
  private holdsMeasures(label: Column, kind: SeriesKind): boolean {
    const values = this.valuesOf(label).slice(0, MOST_ANSWERS);
    const isOwn = (text: string) =>
      findMeasures(text, 'field', expectationOf(kind)).every((one) => !one.leftover && fits(one, kind));
    const mayBeNames = !namesMeasures(label.name) && values.some((text) => text.length < 2);
    if (values.length > 0 && !mayBeNames && quantityOf(kind).mustBeStated && values.every(isOwn)) return true;
    const isBare = (text: string) =>
      findMeasures(text, 'field').every((one) => !one.leftover && one.dimension !== 'number');
    const isWattage = (text: string) => /w|%|瓦|вт/i.test(text) && isBare(text);
    if (!namesMeasures(label.name))
      return values.length > 0 && values.every((text) => text.length > 1 && isWattage(text));
    return (
      /^(uom|measure)| of /i.test(label.name) || values.some((text) => findMeasures(`(${text})`, 'heading').length > 0)
    );
  }

  private findMeasureTexts(column: Column, kind: SeriesKind): Pick<PickedSeries, 'texts' | 'measureByLine'> {
    const isWide = this.table.valueColumn !== undefined;
    const texts: MeasureText[] = [{ text: column.name, place: 'heading' }];
    const measureByLine = new Map<number, string>();
    const underName = this.table.rows[0];
    const [first] = this.times.all;
    const remark = textAt(underName, column.index);
    if (!isWide && first && !/\d/.test(textAt(underName, first.index)) && !isMissing(remark) && !isNumeric(remark))
      texts.push({ text: `(${remark})`, place: 'heading' });
    for (const label of this.labels) {
      const values = this.valuesOf(label);
      const isPicked = isWide || this.picked.some((pick) => pick.column === label);
      if (!this.holdsMeasures(label, kind)) {
        if (values.length === 1)
          texts.push({ text: values[0], place: isPicked && !isNumeric(values[0]) ? 'heading' : 'prose' });
      } else if (values.length === 1) texts.push({ text: values[0], place: 'field' });
      else for (const row of this.rows) measureByLine.set(row.line, textAt(row, label.index));
    }
    for (const line of this.table.title) texts.push({ text: line, place: 'prose' });
    return { texts, measureByLine };
  }

  pick(kind: SeriesKind): PickedSeries {
    for (const wanted of this.reading.choices.where ?? []) {
      if (!this.keepNamed(wanted))
        throw new NotOnSheet(`No single series matches ${quote(wanted)}.`, { choice: 'where' });
    }
    const column = this.pickColumn(kind);
    this.reading.used.column = column.name;
    this.pickRows(kind);
    const { texts, measureByLine } = this.findMeasureTexts(column, kind);
    const telling = texts.filter(({ text, place }) => place !== 'prose' && kindNamedIn(text));
    this.checkKind(
      telling.map(({ text }) => text),
      kind,
    );
    return { column, rows: this.rows, texts, measureByLine };
  }
}
