import { listsOf } from './fields';
import type { Case, Fuel, Plant, Scenario, Unit } from './index';

/** A number as the user left it: a number, text that is no number yet, or null for an empty field. */
export type DraftNumber = number | string | null;

/** The shape of `T` with no rule on its values, so that unfinished and invalid edits can be saved. */
export type Draft<T> = T extends number
  ? DraftNumber
  : T extends (infer Item)[]
    ? Draft<Item>[]
    : T extends object
      ? { [Key in keyof T]: Draft<T[Key]> }
      : T;

/** A key stays with each entry of the plant's lists through every edit. It is how scenarios follow a new name. */
type Keyed<Value> = Value extends (infer Entry)[] ? (Entry & { key: string })[] : Value;
export type PlantDraft = { [Key in keyof Plant]: Keyed<Draft<Plant[Key]>> };
export type UnitDraft = Draft<Unit> & { key: string };
export type FuelDraft = Draft<Fuel> & { key: string };
export type ScenarioDraft = Draft<Scenario>;

/** An entry with a key of its own. Use it for each one that is added, pasted or duplicated. */
export function withNewKey<T extends object>(item: T): T & { key: string } {
  return { ...item, key: Math.random().toString(36).slice(2) };
}

export function toPlantDraft(plant: Draft<Plant>): PlantDraft {
  const draft: Record<string, unknown> = { ...plant };
  for (const { key } of listsOf('plant')) {
    const entries = draft[key];
    if (Array.isArray(entries)) draft[key] = entries.map(withNewKey);
  }
  return draft as PlantDraft;
}

/** A copy without keys and empty fields. An empty entry of an array stays, so that it is reported at its place. */
function withoutDraftMarks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutDraftMarks);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name, field]) => name !== 'key' && field !== null && field !== undefined)
      .map(([name, field]) => [name, withoutDraftMarks(field)]),
  );
}

/** What to give `validatePlant`. */
export function plantFromDraft(plant: PlantDraft): Draft<Plant> {
  return withoutDraftMarks(plant) as Draft<Plant>;
}

/** What to give `validateCase`. The paths of its faults hold in the drafts too. */
export function caseFromDrafts(plant: PlantDraft, scenario: ScenarioDraft): Draft<Case> {
  return withoutDraftMarks({ format: 'stoker-case', version: 1, plant, scenario }) as Draft<Case>;
}
