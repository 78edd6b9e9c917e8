import type { CasePath } from './fault';

/** A value of which any part may be missing, though no part is of the wrong type. */
export type Partly<T> = T extends (infer Item)[]
  ? (Partly<Item> | undefined)[]
  : T extends object
    ? { [Key in keyof T]?: Partly<T[Key]> }
    : T;

/** Notes what is wrong at a path. The text goes on from the field's name, as in "must not be negative". */
export type Report = (path: CasePath, text: string) => void;

export function isContainer(value: unknown): value is Record<string | number, unknown> {
  return typeof value === 'object' && value !== null;
}

export function valueAt(root: unknown, path: CasePath): unknown {
  return path.reduce((value, key) => (isContainer(value) ? value[key] : undefined), root);
}

/** A copy with another value at a path. The input is left as it is. */
export function replaced(root: unknown, [key, ...rest]: CasePath, value: unknown): unknown {
  if (key === undefined) return value;
  if (!isContainer(root)) return undefined;
  return Object.assign(Array.isArray(root) ? root.slice() : { ...root }, { [key]: replaced(root[key], rest, value) });
}

export function without(root: unknown, path: CasePath): unknown {
  return replaced(root, path, undefined);
}

/** The entries of a list that are there, each with its index. */
export function entriesOf<Item>(list: (Item | undefined)[] | undefined): [number, Item][] {
  const entries: [number, Item][] = [];
  list?.forEach((item, index) => item !== undefined && entries.push([index, item]));
  return entries;
}
