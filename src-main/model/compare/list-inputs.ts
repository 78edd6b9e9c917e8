import { valueAt } from '../basics/partly';
import { seriesAt, type Case, type CasePath, type Series } from '../case';
import { CASE_FIELD, SIDES, subjectsOf } from '../case/fields';
import { titleOf, type Field, type List } from '../declarations/field';
import { converted, currencyFreeTitle } from '../declarations/measure';
import { capitalise, formatGiven, periodSpan } from '../words';

/** A case's inputs by their labels. Text is compared whole, a series period by period. */
export type Inputs = Map<string, string | Series>;

/** What concerns the whole plant comes first, then what the scenario says of single units, then the units. */
function rankOf(field: Field): number {
  if (field.list?.noun === 'unit') return 2;
  return subjectsOf(field).includes('unit') ? 1 : 0;
}

/** A later input replaces an earlier one with its label, as a scenario's price does the plant's. */
export function listInputs(listed: Case, other: Case, nameSpan = periodSpan): Inputs {
  const inputs: Inputs = new Map();
  const { demandMw } = listed.scenario;

  /** Numbers are compared as they are stored where the two cases would show them in different measures. */
  function ownMeasureOf(field: Field, name: string | undefined) {
    const [own, others] = [listed, other].map(({ plant }) => field.ownMeasure?.(plant, name));
    return own?.measure === others?.measure ? own : undefined;
  }

  function put(field: Field, value: unknown, path: CasePath, owners: string[]): void {
    if (field.list && !field.describe)
      return putList(field, field.list, Array.isArray(value) ? value : [], path, owners);
    if (field.fields && !field.describe) return putKeys(field, value, path, owners);
    const own = ownMeasureOf(field, owners.at(-1));
    const given = converted(value, own) ?? field.whenAbsent;
    if (given === undefined) return;
    const title = currencyFreeTitle(titleOf(field), own?.measure ?? field.measure);
    const label = owners.length > 0 ? `${owners.join(', ')}: ${title}` : capitalise(title);
    const isByPeriod = field.series && (Array.isArray(given) || !field.isMostlyFlat);
    const shown = isByPeriod ? demandMw.map((_, period) => seriesAt(given as Series, period)) : asSingle(field, given);
    if (shown !== undefined) inputs.set(label, shown);
    if (path.at(-1) === 'periodMinutes') inputs.set('Number of periods', formatGiven(demandMw.length));
  }

  function putKeys({ fields = {}, list }: Field, holder: unknown, path: CasePath, owners: string[]): void {
    for (const [key, field] of Object.entries(fields)) {
      if (key !== list?.nameKey) put(field, valueAt(holder, [key]), [...path, key], owners);
    }
  }

  function putList(field: Field, list: List, entries: unknown[], path: CasePath, owners: string[]): void {
    if (list.describe) {
      for (const [label, text] of list.describe(entries, listed.plant, nameSpan))
        inputs.set([...owners, label].join(', '), text);
      return;
    }
    const { noun, nameKey = '' } = list;
    const nameOf = (entry: unknown) => valueAt(entry, [nameKey]);
    const others = valueAt(other, path);
    const shared = new Set(Array.isArray(others) ? others.map(nameOf) : []);
    const isNamedOnce = field.fields?.[nameKey]?.isUnique;
    entries.forEach((entry, index) => {
      const name = nameOf(entry);
      const names = [...owners, ...(name ? [String(name)] : []), ...(isNamedOnce ? [] : [`${noun} ${index + 1}`])];
      if (list.summarise && !shared.has(name)) inputs.set(`${names.join(', ')}: whole ${noun}`, list.summarise(entry));
      else putKeys(field, entry, [...path, index], names);
    });
  }

  const outer = SIDES.flatMap((side) =>
    Object.entries(CASE_FIELD.fields?.[side].fields ?? {}).map(([key, field]) => ({ field, path: [side, key] })),
  );
  outer.sort((a, b) => rankOf(a.field) - rankOf(b.field));
  for (const { field, path } of outer) put(field, valueAt(listed, path), path, []);
  return inputs;
}

function asSingle(field: Field, value: unknown): string | number | undefined {
  if (field.describe) return field.describe(value);
  if (Array.isArray(value)) return value.join('; ');
  return typeof value === 'number' ? value : String(value);
}
