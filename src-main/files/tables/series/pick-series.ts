import type { SeriesKind } from '../choices';
import { distinct } from '../collections';
import { anyWord, fold, matchNames } from '../names';
import { isNumeric } from '../numbers';
import type { SeriesPreview } from '../preview';
import { answersOf, NotOnSheet, quote, TableProblem, type Reading } from '../reading';
import { textAt, type Row } from '../sheets/sheet';
import type { Table } from '../table';
import { mostly, type Column, type TimeColumns } from './time-columns';

const namesPrice = anyWord('\\w*(price|preis)s?|prix|precio|prezzo|fiyati?|lb?mp|rrp|ptf|smf|spp|cost|eur|usd|gbp|tl');
const namesRenewable = anyWord('wind\\w*|solar\\w*|pv|photovoltai\\w+|hydro|renewables?|ruzgar|gunes|eoli\\w+|solaire');
const namesDemand = anyWord(
  '\\w*(load|demand[ae]?)|(netz|gesamt)?last|\\w*verbrauch|yuk|talep|tuketim|consum\\w+|consommation|carga',
);
const namesWeather = anyWord('temp|temperature?|sicaklik|humidity');
const namesId = anyWord('id|ptid|geoid|no|nr|nbr|code|version|index|pos|group|week|weekday|unnamed');

function kindNamedIn(name: string): SeriesKind | 'weather' | undefined {
  if (namesPrice(name) || /[$€£₺]|\/ ?[km]wh/i.test(name)) return 'prices';
  if (namesRenewable(name)) return 'renewables';
  if (namesDemand(name)) return 'demand';
  return namesWeather(name) || name.includes('°') ? 'weather' : undefined;
}

/** The one name that can be of the kind asked for, because each of the others says that it is something else. */
function onlyOfKind(names: string[], kind: SeriesKind): string | undefined {
  const isOther = (name: string) =>
    (kindNamedIn(name) ?? (kind === 'prices' && /[kmg]w\b/i.test(name) ? 'demand' : kind)) !== kind;
  const possible = names.filter((name) => !isOther(name));
  return possible.length === 1 ? possible[0] : undefined;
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
    private readonly found: Pick<SeriesPreview, 'valueColumns' | 'categories'>,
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
    const only = byName(
      measures.length === 1 ? measures[0] : names.length === 1 ? names[0] : onlyOfKind(measures, kind),
    );
    if (!only)
      throw new TableProblem(`Several columns could hold the ${kind}.`, ask(measures.length > 0 ? measures : names));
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
    const ofKind = onlyOfKind(values, kind);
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

  /** `names` are the texts that may state the unit of measure, the most telling first. */
  pick(kind: SeriesKind): { column: Column; rows: Row[]; names: string[] } {
    for (const wanted of this.reading.choices.where ?? []) {
      if (!this.keepNamed(wanted))
        throw new NotOnSheet(`No single series matches ${quote(wanted)}.`, { choice: 'where' });
    }
    const column = this.pickColumn(kind);
    this.reading.used.column = column.name;
    this.pickRows(kind);
    const constants = this.labels.map((label) => this.valuesOf(label)).filter((values) => values.length === 1);
    return { column, rows: this.rows, names: [column.name, ...constants.flat(), ...this.table.title] };
  }
}
