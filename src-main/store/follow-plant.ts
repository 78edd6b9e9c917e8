import { valueAt } from '../model/basics/partly';
import type { PlantDraft, ScenarioDraft } from '../model/case/draft';
import { locate, SUBJECT_LISTS, subjectsOf } from '../model/case/fields';
import { followModeRenames, type ModeRenames } from './follow-modes';
import { ownerName, type Located } from '../model/declarations/locate';

/** The name by which a plant's scenarios know something of it. It lags while the real name is empty or taken. */
export interface KnownName {
  /** The noun of its list, as in `unit`. */
  subject: string;
  key: string;
  name: string;
}

export interface PlantChanges {
  renamed: (KnownName & { newName: string })[];
  removed: KnownName[];
  added: KnownName[];
  renamedModes?: ModeRenames;
}

type Row = Record<string, unknown>;

export interface SetAsideRow {
  /** The keys that lead to its list, and between them the names of the entries on the way. */
  list: string;
  key: string;
  row: Row;
}

const identity = ({ subject, key }: KnownName) => `${subject} ${key}`;

/** @param items Things of the plant, as they are named now, of which no two may be known by one name. */
function settleNames(items: KnownName[], before: KnownName[]): KnownName[] {
  const oldNames = new Map(before.map((known) => [identity(known), known.name]));
  // A copy that kept its original's key takes over none of the original's rows.
  const seenKeys = new Set<string>();
  const entries = items
    .filter((item) => !seenKeys.has(identity(item)) && seenKeys.add(identity(item)))
    .map((item) => {
      const oldName = oldNames.get(identity(item));
      return { ...item, oldName, name: item.name.trim() ? item.name : oldName };
    });
  // Whoever moved onto a name that another holds falls back to the old one, which may in turn push back a third.
  for (let isSettled = false; !isSettled;) {
    const holders = new Map<string | undefined, number>();
    for (const { name } of entries) holders.set(name, (holders.get(name) ?? 0) + 1);
    const clashing = entries.filter(({ name, oldName }) => holders.get(name) !== 1 && name !== oldName);
    for (const entry of clashing) entry.name = entry.oldName;
    isSettled = clashing.length === 0;
  }
  return entries.flatMap(({ subject, key, name }) => (name === undefined ? [] : [{ subject, key, name }]));
}

export function findKnownNames(draft: PlantDraft, before: KnownName[] = []): KnownName[] {
  const groups = new Map<string, KnownName[]>();
  for (const { key, list } of SUBJECT_LISTS) {
    const entries = (valueAt(draft, [key]) ?? []) as { key: string; name: string }[];
    const items = entries.map(({ key, name }) => ({ subject: list.noun, key, name }));
    const group = list.namedApartFrom ?? list.noun;
    groups.set(group, [...(groups.get(group) ?? []), ...items]);
  }
  return [...groups.values()].flatMap((items) => settleNames(items, before));
}

export function findPlantChanges(before: KnownName[], after: KnownName[]): PlantChanges {
  const naming = ({ subject, name }: KnownName) => `${subject} ${name}`;
  const oldIdentities = new Set(before.map(identity));
  const newNames = new Map(after.map((known) => [identity(known), known.name]));
  const added = after.filter((known) => !oldIdentities.has(identity(known)));
  // A table pasted over the old one brings new keys for the same names, and its units keep their rows.
  const replaced = new Set(added.map(naming));
  return {
    renamed: before.flatMap((known) => {
      const newName = newNames.get(identity(known)) ?? known.name;
      return newName === known.name ? [] : [{ ...known, newName }];
    }),
    removed: before.filter((known) => !newNames.has(identity(known)) && !replaced.has(naming(known))),
    added,
  };
}

function listName({ path, owners }: Located): string {
  const names = owners.map(ownerName);
  return path
    .slice(1)
    .map((step) => (typeof step === 'number' ? names.shift() : step))
    .join('.');
}

/** A scenario after changes to its plant: rows renamed, set aside with what they are about, or brought back with it. */
export function followPlant(
  draft: ScenarioDraft,
  setAside: SetAsideRow[],
  changes: PlantChanges,
): { draft: ScenarioDraft; setAside: SetAsideRow[] } {
  const followed = structuredClone(draft);
  const lists = locate('scenario', followed, (field) => subjectsOf(field).length > 0);
  const listNames = new Set(lists.map(listName));
  const stillAside = setAside.filter(({ list }) => !listNames.has(list));
  for (const place of lists) {
    const { field, holder, value } = place;
    const list = listName(place);
    const nameKey = field.list?.nameKey ?? '';
    const about = <Known extends KnownName>(all: Known[]) =>
      all.filter(({ subject }) => subjectsOf(field).includes(subject));
    const newNames = new Map<unknown, string>(about(changes.renamed).map(({ name, newName }) => [name, newName]));
    const removedKeys = new Map<unknown, string>(about(changes.removed).map(({ name, key }) => [name, key]));
    const addedNames = new Map(about(changes.added).map(({ key, name }) => [key, name]));
    const rows: Row[] = [];
    for (const row of (value ?? []) as Row[]) {
      const key = removedKeys.get(row[nameKey]);
      if (key === undefined) rows.push({ ...row, [nameKey]: newNames.get(row[nameKey]) ?? row[nameKey] });
      else stillAside.push({ list, key, row });
    }
    for (const aside of setAside.filter((entry) => entry.list === list)) {
      const name = addedNames.get(aside.key);
      if (name === undefined) stillAside.push(aside);
      else rows.push({ ...aside.row, [nameKey]: name });
    }
    if (holder && (value || rows.length > 0)) holder[place.key] = rows;
  }
  if (changes.renamedModes) followModeRenames(followed, changes.renamedModes);
  return { draft: followed, setAside: stillAside };
}
