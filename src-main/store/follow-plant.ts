import type { PlantDraft, ScenarioDraft } from '../model/case/draft';

type Subject = 'unit' | 'fuel';

/** The name by which a plant's scenarios know a unit or fuel. It lags while the real name is empty or taken. */
export interface KnownName {
  subject: Subject;
  key: string;
  name: string;
}

export interface PlantChanges {
  renamed: (KnownName & { newName: string })[];
  removed: KnownName[];
  added: KnownName[];
}

/** The lists of a scenario whose rows name a unit or a fuel. */
const LISTS = { initial: 'unit', windows: 'unit', startCaps: 'unit', fuelPrices: 'fuel', fuelCaps: 'fuel' } as const;
type ListName = keyof typeof LISTS;
type Row = Partial<Record<Subject, string>>;

export interface SetAsideRow {
  list: ListName;
  key: string;
  row: Row;
}

function knownNamesOf(subject: Subject, items: { key: string; name: string }[], before: KnownName[]): KnownName[] {
  const oldNames = new Map(before.filter((known) => known.subject === subject).map(({ key, name }) => [key, name]));
  // A copy that kept its original's key takes over none of the original's rows.
  const seenKeys = new Set<string>();
  const entries = items
    .filter(({ key }) => !seenKeys.has(key) && seenKeys.add(key))
    .map(({ key, name }) => ({ key, name: name.trim() ? name : oldNames.get(key) }));
  // Whoever moved onto a name that another holds falls back to the old one, which may in turn push back a third.
  for (let isSettled = false; !isSettled;) {
    const holders = new Map<string | undefined, number>();
    for (const { name } of entries) holders.set(name, (holders.get(name) ?? 0) + 1);
    const clashing = entries.filter(({ key, name }) => holders.get(name) !== 1 && name !== oldNames.get(key));
    for (const entry of clashing) entry.name = oldNames.get(entry.key);
    isSettled = clashing.length === 0;
  }
  return entries.flatMap(({ key, name }) => (name === undefined ? [] : [{ subject, key, name }]));
}

export function findKnownNames(draft: PlantDraft, before: KnownName[] = []): KnownName[] {
  return [...knownNamesOf('unit', draft.units, before), ...knownNamesOf('fuel', draft.fuels ?? [], before)];
}

export function findPlantChanges(before: KnownName[], after: KnownName[]): PlantChanges {
  const identity = ({ subject, key }: KnownName) => `${subject} ${key}`;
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

/** A scenario after changes to its plant: rows renamed, set aside with their unit or fuel, or brought back with it. */
export function followPlant(
  draft: ScenarioDraft,
  setAside: SetAsideRow[],
  changes: PlantChanges,
): { draft: ScenarioDraft; setAside: SetAsideRow[] } {
  const followed: Partial<Record<ListName, Row[]>> = {};
  const stillAside: SetAsideRow[] = [];
  for (const [list, subject] of Object.entries(LISTS) as [ListName, Subject][]) {
    const about = <Known extends KnownName>(all: Known[]) => all.filter((known) => known.subject === subject);
    const newNames = new Map<unknown, string>(about(changes.renamed).map(({ name, newName }) => [name, newName]));
    const removedKeys = new Map<unknown, string>(about(changes.removed).map(({ name, key }) => [name, key]));
    const addedNames = new Map(about(changes.added).map(({ key, name }) => [key, name]));
    const rows: Row[] = [];
    for (const row of (draft[list] ?? []) as Row[]) {
      const key = removedKeys.get(row[subject]);
      if (key === undefined) rows.push({ ...row, [subject]: newNames.get(row[subject]) ?? row[subject] });
      else stillAside.push({ list, key, row });
    }
    for (const aside of setAside.filter((entry) => entry.list === list)) {
      const name = addedNames.get(aside.key);
      if (name === undefined) stillAside.push(aside);
      else rows.push({ ...aside.row, [subject]: name });
    }
    if (draft[list] || rows.length > 0) followed[list] = rows;
  }
  return { draft: { ...draft, ...followed } as ScenarioDraft, setAside: stillAside };
}
