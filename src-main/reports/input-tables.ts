import { valueAt } from '../model/basics/partly';
import type { Case, CasePath, Series } from '../model/case';
import { CASE_FIELD, locate, locateSeries, SIDES, SUBJECT_LISTS, subjectsOf } from '../model/case/fields';
import { titleOf, type Field, type InputColumn, type InputTable } from '../model/declarations/field';
import { locateUnder, ownerName, type Located } from '../model/declarations/locate';
import { converted, measuredTitle } from '../model/declarations/measure';
import { seriesAsGiven } from '../model/replan/join';
import type { PeriodTime } from '../model/time';
import { capitalise } from '../model/words';
import type { CheckedRun } from './checked-run';
import { periodTable } from './period-table';
import { seriesColumn } from './schedule-table';
import { listFacts, tabulate, type ColumnOf, type Fact, type Table } from './table';

type KeyedColumn = InputColumn & { key: string };

const isReported = (field: Field) => field.reportTitle !== false;
const isSingleValue = (field: Field) => !field.fields && (!field.series || !!field.isMostlyFlat);

function headingOf(field: Field, currency: string | undefined, measure = field.measure): string {
  return measuredTitle(field.reportTitle || titleOf(field), measure, currency);
}

function cellOf({ field, holder, value }: Pick<Located, 'field' | 'holder' | 'value'>): string | number | undefined {
  const given = holder && (value ?? field.whenAbsent);
  if (given === undefined) return undefined;
  if (field.describe) return field.describe(given);
  if (Array.isArray(given)) return field.series ? 'by period' : given.join(', ');
  return typeof given === 'number' ? given : String(given);
}

/** The values that stand outside any list or series. */
export function scenarioFacts(reported: Case): Fact[] {
  const places = SIDES.flatMap((side) => locate(side, reported[side], (field) => !!field.list || isSingleValue(field)));
  return listFacts(
    places
      .filter(({ field }) => !field.list && isReported(field))
      .flatMap((place): [string, string | number | undefined][] => [
        ...(place.key === 'periodMinutes' ? [['Periods', reported.scenario.demandMw.length] as [string, number]] : []),
        [capitalise(headingOf(place.field, reported.plant.currency)), cellOf(place)],
      ]),
  );
}

/** With `scenarioFacts`, every value of the case. */
export function inputTables(run: CheckedRun): Table[] {
  const lists = listsUnder(CASE_FIELD, run.case, []);
  const tables = lists.flatMap((place) => listTables(place, run, lists)).map(toTable);
  return [...tables, seriesTable(run)].filter(({ rows, note }) => rows.length > 0 || note);
}

function listsUnder(group: Field, value: unknown, path: CasePath): Located[] {
  return locateUnder(group, value, path, (field) => !!field.list || !isReported(field)).filter(({ field }) =>
    isReported(field),
  );
}

const entriesAt = ({ value }: Located) => (value ?? []) as Record<string, unknown>[];

/** A list's own table, then those of the lists within its entries. */
function listTables(place: Located, run: CheckedRun, outerLists: Located[]): InputTable[] {
  const { field } = place;
  const { list } = field;
  if (!list || list.joinsSubject) return [];
  const { plant } = run.case;
  const entries = entriesAt(place);
  const columns = columnsOf(field, entries, run);
  if (list.isSubject) joinColumns(columns, place, outerLists, run);

  const subjects = SUBJECT_LISTS.filter((subject) => subjectsOf(field).includes(subject.list.noun));
  const isIncomplete = subjects.some(({ key }) => entries.length < Number(valueAt(plant, [key, 'length'])));
  const title = list.tableTitle ?? capitalise(`${list.noun}s`);
  // A list of nothing but names and series is told in full by the table of series.
  const hasValues = columns.some(({ key }) => key !== list.nameKey);
  return [
    ...(hasValues && entries.length > 0
      ? [{ title, note: isIncomplete ? list.whenIncomplete : undefined, columns }]
      : []),
    ...(list.moreTables?.(entries, plant.currency) ?? []),
    ...innerTables(place, run),
  ];
}

/** One table for each kind of list within a list's entries, whose first columns say whose each row is. */
function innerTables({ field, value, path }: Located, run: CheckedRun): InputTable[] {
  const places = locateUnder(field, value, path, ({ list }) => list?.tableTitle !== undefined);
  return [...new Set(places.map((place) => place.field))].flatMap((inner) => {
    const given = places.filter((place) => place.field === inner && place.value !== undefined);
    if (given.length === 0) return [];
    const rows = given.flatMap((place) => entriesAt(place).map((entry) => ({ entry, owners: place.owners })));
    const ownerColumns = given[0].owners.map(({ list }, depth): InputColumn => ({
      title: capitalise(list.noun),
      format: list.nameKey ? 'text' : 'count',
      cells: rows.map(({ owners }) => owners[depth].name ?? owners[depth].index + 1),
    }));
    // An empty list may mean something else than none.
    const remarks = given.flatMap((place) => {
      const words = entriesAt(place).length === 0 && inner.describe?.([]);
      return words ? `${place.owners.map(ownerName).join(', ')}: ${words}.` : [];
    });
    const columns = [
      ...ownerColumns,
      ...columnsOf(
        inner,
        rows.map(({ entry }) => entry),
        run,
      ),
    ];
    return { title: inner.list?.tableTitle ?? '', note: remarks.join(' ') || undefined, columns };
  });
}

function columnsOf({ fields = {}, list }: Field, entries: Record<string, unknown>[], run: CheckedRun): KeyedColumn[] {
  return Object.entries(fields)
    .filter(([, field]) => isReported(field) && (isSingleValue(field) || field.describe))
    .flatMap(([key, field]): KeyedColumn[] => {
      if (field.ownMeasure) return columnsByMeasure(key, field, entries, list?.nameKey ?? '', run.case);
      const column: KeyedColumn = {
        key,
        title: capitalise(key === 'name' && list ? list.noun : headingOf(field, run.case.plant.currency)),
        format: field.isCount ? 'count' : field.measure ? 'given' : 'text',
        cells: entries.map((holder) => cellOf({ field, holder, value: holder[key] })),
      };
      if (!list?.isSpan || key !== 'from') return [column];
      const begins = column.cells.map((from) => (typeof from === 'number' ? run.grid[from - 1].label : undefined));
      return [{ key: 'begins', title: 'Begins', format: 'text', cells: begins }, column];
    });
}

/** A column for each measure that the entries are in, so that every number stands under its own. */
function columnsByMeasure(
  key: string,
  field: Field,
  entries: Record<string, unknown>[],
  nameKey: string,
  { plant }: Case,
): KeyedColumn[] {
  const owns = entries.map((entry) => field.ownMeasure?.(plant, entry[nameKey]));
  return [...new Set(owns.map((own) => own?.measure))].map((measure) => ({
    key: `${key} ${measure}`,
    title: capitalise(headingOf(field, plant.currency, measure)),
    format: 'given',
    cells: entries.map((holder, at) =>
      owns[at]?.measure === measure ? cellOf({ field, holder, value: converted(holder[key], owns[at]) }) : undefined,
    ),
  }));
}

/** Adds what the scenario says of each entry of a plant's list: after the column with the same key, or else last. */
function joinColumns(columns: KeyedColumn[], subject: Located, lists: Located[], run: CheckedRun): void {
  for (const place of lists) {
    const { joinsSubject, nameKey = '' } = place.field.list ?? {};
    if (!joinsSubject || !subjectsOf(place.field).includes(subject.field.list?.noun ?? '')) continue;
    const byName = new Map(entriesAt(place).map((entry) => [entry[nameKey], entry]));
    const entries = entriesAt(subject).map(({ name }) => byName.get(name) ?? {});
    for (const column of columnsOf(place.field, entries, run).filter(({ key }) => key !== nameKey)) {
      columns.splice(columns.findIndex(({ key }) => key === column.key) + 1 || columns.length, 0, column);
    }
  }
}

function toTable({ title, note, columns }: InputTable): Table {
  const byRow = columns.map(({ title, format, cells }): ColumnOf<unknown> => [title, format, (_, row) => cells[row]]);
  return { ...tabulate<unknown>(title, columns[0].cells, byRow), note };
}

function seriesTable({ case: { plant, scenario }, grid, past, revised }: CheckedRun): Table {
  const asGiven =
    past &&
    revised &&
    seriesAsGiven([...past.parts, { case: revised.solvedCase, periods: grid.length - revised.periodsDone }]);
  const columns = locateSeries(scenario)
    .filter(({ field, value }) => !field.isMostlyFlat || Array.isArray(value))
    .map((place): ColumnOf<PeriodTime> => {
      const { field, value, owners } = place;
      const own = field.ownMeasure?.(plant, owners.at(-1)?.name);
      const heading = headingOf(field, plant.currency, own?.measure);
      const title = owners.length > 0 ? `${owners.map(ownerName).join(', ')}: ${heading}` : capitalise(heading);
      const column = seriesColumn(title, 'given', converted(value, own) as Series | undefined);
      if (!asGiven || value === undefined) return column;
      const given = asGiven(place);
      const [, format, cellOf] = column;
      return [title, format, (time, period) => (given[period] === null ? undefined : cellOf(time, period))];
    });
  return periodTable('Forecasts and prices', grid, columns);
}
