import type { CasePath } from '../basics/fault';
import type { Field, List } from '../declarations/field';
import { fieldsAlong, locateUnder, type Located } from '../declarations/locate';
import { FEATURES, type Side } from '../features';
import { capitalise } from '../words';

export const SIDES = ['plant', 'scenario'] as const;

function sideField(side: Side): Field {
  const fields = Object.assign({}, ...FEATURES.map((feature) => feature[side]?.fields));
  return { label: side, section: capitalise(side), fields };
}

const SIDE_FIELDS = { plant: sideField('plant'), scenario: sideField('scenario') };

/** The tree of every feature's fields. */
export const CASE_FIELD: Field = {
  label: 'case',
  fields: { format: { label: 'format' }, version: { label: 'version', isCount: true }, ...SIDE_FIELDS },
};

/** The field at a path; for an entry of a list or a period of a series, that of the whole. Throws where there is none. */
export function fieldAt(path: CasePath): Field {
  const field = fieldsAlong(CASE_FIELD, path)[path.findLastIndex((key) => typeof key === 'string')];
  if (!field) throw new Error(`No field is declared at ${path.join('.')}.`);
  return field;
}

/** Each place that a plant or a scenario, whole or as a draft, has for a wanted field. */
export function locate(side: Side, value: unknown, isWanted: (field: Field) => boolean): Located[] {
  return locateUnder(SIDE_FIELDS[side], value, [side], isWanted);
}

/** The lists that the plant or the scenario holds directly. */
export function listsOf(side: Side): { key: string; field: Field; list: List }[] {
  return Object.entries(SIDE_FIELDS[side].fields ?? {}).flatMap(([key, field]) =>
    field.list ? { key, field, list: field.list } : [],
  );
}

/** The plant's lists of things that other fields name. */
export const SUBJECT_LISTS = listsOf('plant').filter(({ list }) => list.isSubject);

/** For a list each of whose entries is about something of the plant: what that may be. */
export function subjectsOf({ list, fields }: Field): string[] {
  return fields?.[list?.nameKey ?? '']?.refersTo ?? [];
}

/** Makes all that names something of the plant, within the plant or within a scenario, follow its new name. */
export function followRename(side: Side, value: object, subject: string, name: string, newName: string): void {
  const follow = (held: unknown) => (held === name ? newName : held);
  for (const { holder, key, value: held } of locate(side, value, ({ refersTo }) => !!refersTo?.includes(subject))) {
    if (holder && held !== undefined) holder[key] = Array.isArray(held) ? held.map(follow) : follow(held);
  }
}

/** Every series that a scenario has room for, the empty ones too. Those of lists' entries come last. */
export function locateSeries(scenario: unknown): Located[] {
  return locate('scenario', scenario, ({ series }) => !!series).sort((a, b) => a.owners.length - b.owners.length);
}

/** Whether a key of a scenario is a series, or may have one within it. */
export function holdsSeries(key: string): boolean {
  const holds = (field?: Field): boolean => !!field?.series || Object.values(field?.fields ?? {}).some(holds);
  return holds(fieldsAlong(SIDE_FIELDS.scenario, [key])[0]);
}
