import { z } from 'zod';
import type { CasePath, Fault } from '../case';
import { countOf, formatNumber } from '../words';
import { valueAt } from '../basics/partly';
import { nearestHint } from '../words/nearest';
import { inShownMark } from '../words/shown-mark';
import { adviceOnConcave } from './concave-advice';
import { faultAt, placeOf } from './places';
import { quote } from '../words';

type Issue = z.core.$ZodIssue;

const TYPE_WORDS = new Map(
  Object.entries({
    number: 'a number',
    int: 'a whole number',
    string: 'text',
    boolean: 'true or false',
    array: 'a list',
    object: 'a set of keys and values',
  }),
);

/** Zod's issues in an engineer's words, one fault a cell. */
export function* schemaFaults(
  schema: z.core.$ZodType,
  root: unknown,
  issues: Issue[],
  base: CasePath = [],
): Iterable<Fault> {
  for (const issue of issues) {
    const path = [...base, ...issue.path.filter((key) => typeof key !== 'symbol')];
    const value = valueAt(root, path);
    if (issue.code === 'unrecognized_keys') {
      const known = keysAt(schema, root, path);
      for (const key of issue.keys) {
        const message = `${placeOf(root, path)}: ${quote(key)} is not a known key${nearestHint(key, known)}.`;
        yield { path: [...path, key], message };
      }
    } else if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      // A series: the branch that the value was meant for tells what is wrong with it.
      yield* schemaFaults(schema, root, issue.errors[Array.isArray(value) ? 1 : 0], path);
    } else {
      yield faultAt(root, path, complaint(issue, value) + adviceOnConcave(root, path));
    }
  }
}

function complaint(issue: Issue, value: unknown): string {
  if (value === undefined) return 'is missing';
  if (value === null || (typeof value === 'string' && !value.trim())) return 'is empty';
  const found = describeValue(value);
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_WORDS.get(issue.expected) ?? issue.expected}, not ${found}`;
    case 'invalid_value':
      return `must be ${issue.values.map(describeValue).join(' or ')}, not ${found}`;
    case 'invalid_union':
      return 'options' in issue && issue.options
        ? `must be ${issue.options.map(describeValue).join(' or ')}, not ${found}`
        : `cannot be ${found}`;
    case 'too_small':
      if (Array.isArray(value)) return 'is empty';
      if (issue.inclusive === false) return `is ${found}, but must be above ${formatNumber(Number(issue.minimum))}`;
      return issue.minimum === 0
        ? `is ${found}, but must not be negative`
        : `is ${found}, but must be at least ${formatNumber(Number(issue.minimum))}`;
    case 'too_big':
      if (issue.inclusive === false) return `is ${found}, but must be below ${formatNumber(Number(issue.maximum))}`;
      return `${typeof value === 'string' ? `has ${countOf(value.length, 'character')}` : `is ${found}`}, but the limit is ${formatNumber(Number(issue.maximum))}`;
    default:
      return `cannot be ${found}`;
  }
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'a set of keys and values' : inShownMark(String(value));
}

/** The keys that the schema knows for the object at a path. */
function keysAt(schema: z.core.$ZodType, value: unknown, path: CasePath): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), value, path);
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const kind = valueAt(value, ['kind']);
    const meant = schema.options.find((option) => option instanceof z.ZodObject && option.shape.kind.value === kind);
    return meant ? keysAt(meant, value, path) : [];
  }
  const [key, ...rest] = path;
  if (schema instanceof z.ZodArray) return keysAt(schema.element, valueAt(value, [key]), rest);
  if (!(schema instanceof z.ZodObject)) return [];
  return key === undefined ? Object.keys(schema.shape) : keysAt(schema.shape[key], valueAt(value, [key]), rest);
}
