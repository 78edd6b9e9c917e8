import type { CasePath } from '../../src-main/model/case';
import { valueAt } from '../../src-main/model/basics/partly';
import { joinPath } from '../editing/paths';

/** The address of the editor that holds a field, with the field to focus. */
export function fieldAddress(path: CasePath, { plantId, scenarioId }: { plantId: number; scenarioId: number }) {
  return {
    path: path[0] === 'plant' ? `/plants/${plantId}` : `/scenarios/${scenarioId}`,
    query: path.length > 0 ? { field: joinPath(path) } : {},
  };
}

const childOf = (value: unknown, key: string | number) => valueAt(value, [key]);

/** What tells an entry of a list from the others; empty for a plain number or a point of a curve. */
function identityOf(entry: unknown): string {
  const parts = ['name', 'unit', 'kind'].map((key) => childOf(entry, key)).filter((part) => part !== undefined);
  return (parts.length > 0 ? parts : [childOf(entry, 'fuel')]).join('\n');
}

/** Where a field of a run's frozen case is today: units and windows may have been added, removed or moved since. */
export function presentPath(path: CasePath, frozen: unknown, present: unknown): CasePath {
  if (path.length === 0) return [];
  let [key] = path;
  const was = childOf(frozen, key);
  if (Array.isArray(frozen) && Array.isArray(present) && identityOf(was)) {
    const namesakes = (list: unknown[]) => [...list.keys()].filter((at) => identityOf(list[at]) === identityOf(was));
    const found = namesakes(present);
    // With no namesake the entry was renamed in its place, or else it is gone and only its list can be shown.
    if (found.length === 0 && present.length !== frozen.length) return [];
    key = found[namesakes(frozen).indexOf(Number(key))] ?? found.at(-1) ?? key;
  }
  return [key, ...presentPath(path.slice(1), was, childOf(present, key))];
}
