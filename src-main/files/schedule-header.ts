import type { Case } from '../model/case';
import { InputError } from '../model/basics/input-error';
import { LIMITS } from '../model/basics/limits';
import { expectedLines, isList, PLAN_PARTS, type PlanPart } from '../model/plan/parts';
import { nearestHint } from '../model/words/nearest';
import { quote } from '../model/words';
import { needsOnColumn, SCHEDULE_COLUMNS, SCHEDULE_PREFIXES } from './schedule-columns';

/** Where a plan's parts stand in a schedule: columns counted from 0, units in the case's order. */
export interface ScheduleLayout {
  period: number;
  demand?: number;
  units: { mw: number; on?: number; mode?: number }[];
  /** What the plan holds beside its units, by header. */
  parts: Map<string, number>;
}

/** As wide as a sheet of Excel. */
const MOST_COLUMNS = 16_384;

const withoutCase = (text: string) =>
  text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_]+/g, '');
const withoutAccents = (text: string) => withoutCase(text).normalize('NFD').replace(/\p{M}/gu, '').replace(/ı/g, 'i');

/** Ever looser ways to compare headers. Saving in a code page drops the accents, or letters, that the page lacks. */
export const SPELLINGS = [
  (text: string) => text,
  (text: string) => text.replace(/\r\n?/g, '\n'),
  withoutCase,
  withoutAccents,
  (text: string) => withoutAccents(text).replace(/[^ -~]/g, '?'),
  (text: string) => withoutCase(text).replace(/[^ -~]/g, '?'),
];

/** @param readings The header row under each encoding that the file may have. */
export function findColumns(readings: string[][], planned: Case): ScheduleLayout {
  if (readings[0].length > MOST_COLUMNS) throw new InputError(`It has more than ${MOST_COLUMNS} columns.`);
  const { plant } = planned;
  const { unit, on, mode } = SCHEDULE_PREFIXES;
  const lines = expectedLines(planned);
  const titles = [
    ...Object.values(SCHEDULE_COLUMNS),
    ...plant.units.flatMap(({ name, modes }) => [unit + name, on + name, ...(modes ? [mode + name] : [])]),
    ...lines.map(({ column }) => column),
  ];
  const known = new Set(titles);
  const exactMatches = (reading: string[]) => reading.filter((cell) => known.has(cell)).length;
  const header = readings.reduce((best, reading) => (exactMatches(reading) > exactMatches(best) ? reading : best));
  const columns = matchColumns(header, titles);
  refuseStrays(header, columns, titles);

  const find = (title: string, isNeeded: unknown) => (isNeeded ? need(title) : columns.get(title));
  const need = (title: string) => {
    const column = columns.get(title);
    if (column === undefined) throw new InputError(`It has no column ${quote(title)}.`);
    return column;
  };
  return {
    period: need(SCHEDULE_COLUMNS.period),
    demand: columns.get(SCHEDULE_COLUMNS.demand),
    units: plant.units.map((each) => ({
      mw: need(unit + each.name),
      on: find(on + each.name, needsOnColumn(each)),
      mode: find(mode + each.name, each.modes),
    })),
    parts: new Map(
      lines.flatMap(({ column: title, isNeeded, series }) => {
        const column = find(title, isNeeded && !series.isDerived);
        return column === undefined ? [] : [[title, column]];
      }),
    ),
  };
}

/** Pairs a title with a column only where neither has another partner, so that no unit gets another's outputs. */
function matchColumns(header: string[], titles: string[]): Map<string, number> {
  const columns = new Map<string, number>();
  for (const spell of SPELLINGS) {
    const taken = new Set(columns.values());
    const freeColumns = alone(
      [...header.keys()].filter((column) => !taken.has(column)),
      (at) => spell(header[at]),
    );
    const freeTitles = alone(
      titles.filter((title) => !columns.has(title)),
      spell,
    );
    for (const [spelling, title] of freeTitles) {
      const column = freeColumns.get(spelling);
      if (column !== undefined) columns.set(title, column);
    }
  }
  return columns;
}

/** By their keys, the items that share their key with no other. */
function alone<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item> {
  const byKey = new Map<string, Item>();
  const shared = new Set<string>();
  for (const item of items) {
    const key = keyOf(item);
    if (byKey.has(key)) shared.add(key);
    byKey.set(key, item);
  }
  for (const key of shared) byKey.delete(key);
  return byKey;
}

const headersUnder = (part: PlanPart): string[] => (isList(part) ? part.parts.flatMap(headersUnder) : [part.column]);

/** An engineer's own columns are passed over, but not one that claims to be part of the plan. */
function refuseStrays(header: string[], columns: Map<string, number>, titles: string[]): void {
  const taken = new Set(columns.values());
  const prefixes = [...Object.values(SCHEDULE_PREFIXES), ...PLAN_PARTS.filter(isList).flatMap(headersUnder)].map(
    withoutCase,
  );
  const fixed = [SCHEDULE_COLUMNS.period, ...PLAN_PARTS.flatMap((part) => (isList(part) ? [] : part.column))].map(
    withoutCase,
  );
  const claims = (text: string) => fixed.includes(text) || prefixes.some((prefix) => text.startsWith(prefix));
  const stray = header.find((cell, column) => !taken.has(column) && claims(withoutCase(cell)));
  if (stray === undefined) return;
  const place = `The column ${quote(stray.slice(0, LIMITS.nameLength))}`;
  if (stray.includes('?')) throw new InputError(`${place} has lost letters of its name. Save the file as "CSV UTF-8".`);
  if (header.filter((cell) => withoutCase(cell) === withoutCase(stray)).length > 1) {
    throw new InputError(`${place} appears twice.`);
  }
  throw new InputError(`${place} names nothing in the case${nearestHint(stray, titles)}.`);
}
