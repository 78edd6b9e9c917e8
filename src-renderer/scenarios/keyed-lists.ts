import type { CasePath } from '../../src-main/model/case';
import type { ScenarioDraft } from '../../src-main/model/case/draft';
import { fieldAt } from '../../src-main/model/case/fields';
import { declaredColumn } from '../editing/declared';
import { setDraftValue } from '../editing/paths';
import type { SheetColumn } from '../editing/sheet';

// For sheets that have a row for each unit or fuel of the plant, over lists in which most of them have no entry.

type Column = SheetColumn<ScenarioDraft>;
type Entry = Record<string, unknown>;
type ListName = {
  [Key in keyof ScenarioDraft]-?: NonNullable<ScenarioDraft[Key]> extends Entry[] ? Key : never;
}[keyof ScenarioDraft];

const nameKeyOf = (list: ListName) => fieldAt(['scenario', list]).list?.nameKey ?? 'name';
const entriesIn = (scenario: ScenarioDraft, list: ListName): Entry[] => scenario[list] ?? [];

export const namesPeriods = ({ from, to }: Entry) => from !== undefined || to !== undefined;

/** Of an owner's entries, that for the whole horizon. */
function indexIn(scenario: ScenarioDraft, list: ListName, owner: string): number {
  const nameKey = nameKeyOf(list);
  return entriesIn(scenario, list).findIndex((entry) => entry[nameKey] === owner && !namesPeriods(entry));
}

export function entryOf(scenario: ScenarioDraft, list: ListName, owner: string): Entry | undefined {
  return entriesIn(scenario, list)[indexIn(scenario, list, owner)];
}

/** The plant's names, then any that only the scenario knows, so that those entries can be cleared. */
export function rowNames(known: { name: string }[], scenario: ScenarioDraft, lists: ListName[]): string[] {
  const owners = lists.flatMap((list) => {
    const nameKey = nameKeyOf(list);
    return entriesIn(scenario, list).flatMap((entry) =>
      entry[nameKey] && !namesPeriods(entry) ? String(entry[nameKey]) : [],
    );
  });
  return [...new Set([...known.map(({ name }) => name), ...owners])];
}

export function entryPath(scenario: ScenarioDraft, list: ListName, owner: string, key: string): CasePath | undefined {
  const index = indexIn(scenario, list, owner);
  return index < 0 ? undefined : ['scenario', list, index, key];
}

/** A column of one field of a list's entries. */
export function entryColumn(names: string[], list: ListName, key: string, width: number, currency?: string): Column {
  return {
    ...declaredColumn(['scenario', list], key, width, currency),
    path: (row, scenario) => entryPath(scenario, list, names[row], key),
  };
}

/** Replaces or adds an owner's entry or, given no values, takes it out. */
export function setEntry(scenario: ScenarioDraft, list: ListName, owner: string, values: Entry | undefined): void {
  const entries = entriesIn(scenario, list);
  const index = indexIn(scenario, list, owner);
  entries.splice(index < 0 ? entries.length : index, 1, ...(values ? [{ [nameKeyOf(list)]: owner, ...values }] : []));
  setDraftValue(scenario, ['scenario', list], entries.length > 0 ? entries : undefined);
}

/** The column of a list whose entries hold one value. An empty cell is no entry. */
export function soleColumn(names: string[], list: ListName, key: string, width: number, currency?: string): Column {
  return {
    ...entryColumn(names, list, key, width, currency),
    write: (scenario, row, value) =>
      setEntry(scenario, list, names[row], value === null ? undefined : { [key]: value }),
  };
}
