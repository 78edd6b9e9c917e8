import type { CasePath } from '../../src-main/model/case';
import { isContainer, valueAt } from '../../src-main/model/basics/partly';

type Branch = Record<string | number, unknown>;

export const joinPath = (path: CasePath): string => path.join('.');

export function splitPath(field: string): CasePath {
  return field.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

/** Whether one path leads to the other, as that of a unit leads to that of its maximum. */
export function pathsMeet(one: CasePath, other: CasePath): boolean {
  return one.every((step, index) => index >= other.length || step === other[index]);
}

/** The value at a path of the case, in the plant or scenario that the path's first step names. */
export const draftValue = (draft: object, path: CasePath): unknown => valueAt(draft, path.slice(1));

/** Sets the value at such a path, adding the objects that are missing on the way. */
export function setDraftValue(draft: object, path: CasePath, value: unknown): void {
  let branch = draft as Branch;
  for (const step of path.slice(1, -1)) branch = (branch[step] ??= {}) as Branch;
  branch[path[path.length - 1]] = value;
}

/** Whether two JSON values are equal, whatever the order of their keys. */
export function sameJson(one: unknown, other: unknown): boolean {
  if (!isContainer(one) || !isContainer(other)) return one === other;
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => sameJson(one[key], other[key]));
}
