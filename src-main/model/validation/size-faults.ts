import { LIMITS } from '../basics/limits';
import { isContainer, valueAt } from '../basics/partly';
import { sum } from '../basics/sum';
import type { CasePath, Fault } from '../case';
import { CASE_FIELD, listsOf, SIDES } from '../case/fields';
import type { Field } from '../declarations/field';
import { fieldsAlong } from '../declarations/locate';
import { countOf, formatNumber, listOf } from '../words';
import { faultAt } from './places';

const ROW_LISTS = SIDES.flatMap((side) =>
  listsOf(side).flatMap(({ key, list }) => (list.countsAsRows ? { side, key } : [])),
);

/** How many steps lead from a field to the deepest list or series under it. */
function depthOfLists({ fields = {}, list }: Field): number {
  const holders = Object.values(fields).filter((inner) => inner.fields || inner.series || inner.refersTo);
  return Math.max(0, ...holders.map((inner) => (list ? 2 : 1) + depthOfLists(inner)));
}

const DEEPEST_LIST = depthOfLists(CASE_FIELD);

/** Refuses an oversized case from the lengths of its lists alone, before any value is judged. */
export function sizeFault(root: unknown): Fault | undefined {
  const lengthAt = (...path: CasePath) => {
    const list = valueAt(root, path);
    return Array.isArray(list) ? list.length : 0;
  };
  const tooLong = firstLongList(root, root, []);
  const rows = sum(ROW_LISTS.map(({ side, key }) => lengthAt(side, key)));
  const periods = lengthAt('scenario', 'demandMw');
  if (tooLong || rows * periods <= LIMITS.unitPeriods) return tooLong;
  const size = `${countOf(periods, 'period')}, which for ${formatNumber(rows)} ${listOf(ROW_LISTS.map(({ key }) => key))}`;
  const text = `has ${size} passes the limit of ${formatNumber(LIMITS.unitPeriods)} unit-periods; plan a shorter horizon`;
  return faultAt(root, ['scenario', 'demandMw'], text);
}

function firstLongList(root: unknown, value: unknown, path: CasePath): Fault | undefined {
  if (!isContainer(value)) return undefined;
  if (Array.isArray(value)) {
    // What is not declared as a list is taken for a series.
    const most = fieldsAlong(CASE_FIELD, path).at(-1)?.list?.most ?? LIMITS.periods;
    if (value.length > most) {
      return faultAt(
        root,
        [...path],
        `has ${formatNumber(value.length)} entries, but the limit is ${formatNumber(most)}`,
      );
    }
  }
  if (path.length === DEEPEST_LIST) return undefined;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (!isContainer(value[key])) continue;
    path.push(key);
    const fault = firstLongList(root, value[key], path);
    path.pop();
    if (fault) return fault;
  }
  return undefined;
}
