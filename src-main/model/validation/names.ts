import type { CasePath } from '../case';
import { entriesOf, type Report } from '../basics/partly';
import { nearestHint } from '../words/nearest';
import { quote } from '../words';

type Named<Key extends string> = ({ [key in Key]?: string } | undefined)[] | undefined;

export function namesOf(list: Named<'name'>): Set<string> {
  return new Set(entriesOf(list).flatMap(([, { name }]) => name ?? []));
}

export function checkUnique<Key extends string>(list: Named<Key>, key: Key, path: CasePath, report: Report): void {
  const firstAt = new Map<string, number>();
  for (const [index, item] of entriesOf(list)) {
    const name = item[key];
    if (name === undefined) continue;
    const first = firstAt.get(name);
    if (first === undefined) firstAt.set(name, index);
    else report([...path, index, key], `appears twice, in entries ${first + 1} and ${index + 1}`);
  }
}

/** Each entry's `unit` or `fuel` must be one of the plant's. */
export function checkKnown<Key extends 'unit' | 'fuel'>(
  list: Named<Key>,
  key: Key,
  known: Set<string>,
  path: CasePath,
  report: Report,
): void {
  for (const [index, item] of entriesOf(list)) {
    const name = item[key];
    if (name === undefined || known.has(name)) continue;
    report([...path, index, key], `${quote(name)} is not among the plant's ${key}s${nearestHint(name, known)}`);
  }
}
