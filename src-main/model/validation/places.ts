import { valueAt } from '../basics/partly';
import type { CasePath, Fault } from '../case';
import { CASE_FIELD } from '../case/fields';
import { fieldsAlong } from '../declarations/locate';
import { capitalise, quote } from '../words';

/** The depth of an entry of the plant's or the scenario's own lists. It is named without what holds it. */
const OUTER_ENTRY_DEPTH = 2;

/** The thing at a path, as in `Unit "A", cost curve, point 2`. */
export function placeOf(root: unknown, path: CasePath): string {
  const fields = fieldsAlong(CASE_FIELD, path);
  let parts = ['Case'];
  path.forEach((key, depth) => {
    const field = fields[depth];
    if (field?.section) parts = [field.section];
    else if (field?.fields && !field.list) parts.push(field.label);
    if (typeof key !== 'number') return;

    const { noun = 'entry', nameKey } = fields[depth - 1]?.list ?? {};
    if (!nameKey) return void parts.push(`${noun} ${key + 1}`);
    const name = valueAt(root, [...path.slice(0, depth + 1), nameKey]);
    const isNamed = typeof name === 'string' && name.trim();
    const entry = `${noun} ${isNamed ? `${nameKey === 'name' ? '' : 'of '}${quote(name)}` : `number ${key + 1}`}`;
    parts = depth === OUTER_ENTRY_DEPTH ? [capitalise(entry)] : [...parts, entry];
  });
  return parts.join(', ');
}

/** A fault whose message names the place, then the field both in words and by its key. */
export function faultAt(root: unknown, path: CasePath, text: string): Fault {
  const last = path.at(-1);
  const isIndex = typeof last === 'number';
  const fieldPath = isIndex ? path.slice(0, -1) : path;
  const field = fieldsAlong(CASE_FIELD, fieldPath).at(-1);
  if (last === undefined || (isIndex && field?.list)) return { path, message: `${placeOf(root, path)} ${text}.` };

  const key = String(fieldPath.at(-1));
  const { label = key, hidesKey, refersTo } = field ?? {};
  const name = label === key || hidesKey ? label : `${label} (${key})`;
  const where = isIndex ? ` in ${refersTo ? 'entry' : 'period'} ${last + 1}` : '';
  return { path, message: `${placeOf(root, fieldPath.slice(0, -1))}: the ${name}${where} ${text}.` };
}
