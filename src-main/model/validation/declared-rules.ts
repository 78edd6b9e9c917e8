import { valueAt, type Report } from '../basics/partly';
import type { CasePath } from '../case';
import { locate, locateSeries, SUBJECT_LISTS } from '../case/fields';
import type { Field } from '../declarations/field';
import type { Side } from '../features';
import { countOf, quote } from '../words';
import { nearestHint } from '../words/nearest';

/** Each name that refers to something of the plant is known there, and none that must be unique appears twice. */
export function checkNames(side: Side, value: unknown, plant: unknown, report: Report): void {
  const knownTo = new Map<Field, Set<string> | undefined>();
  const firstIndexes = new Map<string, number>();
  const places = locate(side, value, (field) => !!(field.refersTo || field.isUnique));
  // A name given twice is often why another is unknown, so the names themselves go first.
  places.sort((a, b) => Number(!!a.field.refersTo) - Number(!!b.field.refersTo));
  for (const { field, path, value: held, owners } of places) {
    if (held === undefined) continue;
    const { refersTo, isUnique } = field;
    if (refersTo) {
      if (!knownTo.has(field)) knownTo.set(field, namesOf(plant, refersTo));
      const known = knownTo.get(field);
      const check = (name: unknown, at: CasePath) => {
        if (typeof name !== 'string' || !known || known.has(name)) return;
        const subjects = refersTo.map((subject) => `${subject}s`).join(' or ');
        report(at, `${quote(name)} is not among the plant's ${subjects}${nearestHint(name, known)}`);
      };
      if (Array.isArray(held)) held.forEach((name, index) => check(name, [...path, index]));
      else check(held, path);
    }
    if (isUnique) {
      const { index } = owners[owners.length - 1];
      const identity = [...path.slice(0, -2), path.at(-1), held].join('\n');
      const first = firstIndexes.get(identity);
      if (first === undefined) firstIndexes.set(identity, index);
      else report(path, `appears twice, in entries ${first + 1} and ${index + 1}`);
    }
  }
}

/** No entry of the plant has the name of a subject that it must be told apart from. */
export function checkNamesApart(plant: unknown, report: Report): void {
  for (const { key, list } of SUBJECT_LISTS) {
    const entries = valueAt(plant, [key]);
    if (!list.namedApartFrom || !Array.isArray(entries)) continue;
    const taken = namesOf(plant, [list.namedApartFrom]);
    for (const [index, entry] of entries.entries()) {
      if (taken?.has(entry?.name)) report(['plant', key, index, 'name'], `is also that of a ${list.namedApartFrom}`);
    }
  }
}

/** Undefined where a list that the plant must have is missing: that is the one fault, not every name of it. */
function namesOf(plant: unknown, subjects: string[]): Set<string> | undefined {
  const names = new Set<string>();
  for (const { key, list } of SUBJECT_LISTS.filter(({ list }) => subjects.includes(list.noun))) {
    const entries = valueAt(plant, [key]);
    if (!entries && list.isRequired) return undefined;
    for (const entry of Array.isArray(entries) ? entries : []) if (entry?.name !== undefined) names.add(entry.name);
  }
  return names;
}

export function checkSeriesLengths(scenario: { demandMw?: unknown[] }, report: Report): void {
  const periods = scenario.demandMw?.length;
  if (periods === undefined) return;
  for (const { path, value } of locateSeries(scenario)) {
    if (!Array.isArray(value) || value.length === periods) continue;
    report(path, `has ${countOf(value.length, 'value')}, but the demand has ${countOf(periods, 'period')}`);
  }
}
