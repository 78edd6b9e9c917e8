import type { CasePath } from '../basics/fault';
import { isContainer } from '../basics/partly';
import type { Field, List } from './field';

/** An entry of a list, on the way to a field. */
export interface Owner {
  list: List;
  index: number;
  /** What its list's `nameKey` holds. */
  name?: string;
}

/** A field at one of its places in a case or a draft. */
export interface Located {
  field: Field;
  path: CasePath;
  key: string;
  value: unknown;
  /** The object with the key. Absent in an implied group that is left out. */
  holder?: Record<string, unknown>;
  /** The outermost first. */
  owners: Owner[];
}

/**
 * Each place that a value has for a wanted field, filled or not, in the order of the fields and of the lists' entries.
 * It does not look inside a wanted field.
 */
export function locateUnder(
  root: Field,
  value: unknown,
  path: CasePath,
  isWanted: (field: Field) => boolean,
): Located[] {
  const found: Located[] = [];
  const ways = new Map<Field, [string, Field][]>();
  function waysOn(field: Field): [string, Field][] {
    const known =
      ways.get(field) ?? Object.entries(field.fields ?? {}).filter(([, on]) => isWanted(on) || waysOn(on).length > 0);
    ways.set(field, known);
    return known;
  }

  function visitKeys(group: Field, object: unknown, at: CasePath, owners: Owner[]): void {
    const holder = isContainer(object) ? object : undefined;
    if (!holder && !group.isImplied) return;
    for (const [key, field] of waysOn(group)) {
      const place = { field, path: [...at, key], key, value: holder?.[key], holder, owners };
      if (isWanted(field)) found.push(place);
      else visit(field, place.value, place.path, owners);
    }
  }

  function visit(field: Field, held: unknown, at: CasePath, owners: Owner[]): void {
    const { list } = field;
    if (!list) return visitKeys(field, held, at, owners);
    if (!Array.isArray(held)) return;
    held.forEach((entry, index) => {
      const name = list.nameKey && entry?.[list.nameKey];
      visitKeys(field, entry, [...at, index], [...owners, { list, index, name }]);
    });
  }

  visit(root, value, path, []);
  return found;
}

/** The field of each key on a path, in step with it: undefined for an index, and for a key that is not known. */
export function fieldsAlong(root: Field, path: CasePath): (Field | undefined)[] {
  let field: Field | undefined = root;
  return path.map((key) => {
    if (typeof key === 'number') return undefined;
    field = field?.fields && Object.hasOwn(field.fields, key) ? field.fields[key] : undefined;
    return field;
  });
}

/** As in "Wind", or "start tier 2" for an entry without a name. */
export function ownerName({ list, index, name }: Owner): string {
  return name ?? `${list.noun} ${index + 1}`;
}
