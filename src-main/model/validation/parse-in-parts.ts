import type { z } from 'zod';
import { replaced, valueAt } from '../basics/partly';
import type { Fault } from '../case';
import { listsOf, SIDES } from '../case/fields';
import { caseSchema, entrySchema } from '../case/schema';
import { schemaFaults } from './schema-faults';

const LONG_LISTS = SIDES.flatMap((side) =>
  listsOf(side).flatMap(({ key, list }) =>
    list.isLong ? { path: [side, key], schema: entrySchema(caseSchema.shape[side], key) } : [],
  ),
);

/**
 * Zod gathers every issue before it answers. So the long lists are parsed entry by entry, and `add` can throw before
 * millions fill the memory. Their lengths must have been checked. Undefined where there is a fault.
 */
export function parseInParts<Value>(
  schema: z.ZodType<Value>,
  root: unknown,
  add: (fault: Fault) => void,
): Value | undefined {
  const soundLists = LONG_LISTS.flatMap(({ path, schema: entry }) => {
    const list = valueAt(root, path);
    if (!Array.isArray(list)) return [];
    const entries = Array.from(list, (value, index) => {
      const { data, error } = entry.safeParse(value);
      if (error) for (const fault of schemaFaults(caseSchema, root, error.issues, [...path, index])) add(fault);
      return data;
    });
    return entries.includes(undefined) ? [] : { path, entries };
  });
  const shortened = soundLists.reduce((rest, { path, entries }) => replaced(rest, path, entries.slice(0, 1)), root);
  const { data, error } = schema.safeParse(shortened);
  for (const fault of schemaFaults(schema, root, error?.issues ?? [])) add(fault);
  return (
    data && (soundLists.reduce((rest: unknown, { path, entries }) => replaced(rest, path, entries), data) as Value)
  );
}
