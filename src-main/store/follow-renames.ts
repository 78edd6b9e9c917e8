import { valueAt } from '../model/basics/partly';
import type { Case } from '../model/case';
import { followRename, locate, SIDES, SUBJECT_LISTS } from '../model/case/fields';
import { followModeRenames, renamedInPlace } from './follow-modes';
import type { PlantChanges } from './follow-plant';

/** A frozen case in the names that its plant has today. */
export function withPresentNames(frozen: Case, { renamed, renamedModes }: PlantChanges): Case {
  if (renamed.length === 0 && !renamedModes?.size) return frozen;
  const present = structuredClone(frozen);
  function rename(subject: string, name: string, newName: string): void {
    for (const side of SIDES) followRename(side, present[side], subject, name, newName);
    for (const { key } of SUBJECT_LISTS.filter(({ list }) => list.noun === subject)) {
      const entries = (valueAt(present.plant, [key]) ?? []) as { name: string }[];
      for (const entry of entries) if (entry.name === name) entry.name = newName;
    }
  }
  // By way of names that nobody types, since two units may have swapped theirs.
  renamed.forEach(({ subject, name }, index) => rename(subject, name, `\0${index}`));
  renamed.forEach(({ subject, newName }, index) => rename(subject, `\0${index}`, newName));
  for (const { name, modes = [], transitions = [] } of present.plant.units) {
    const presentName = (mode: string) => renamedModes?.get(name)?.get(mode) ?? mode;
    for (const mode of modes) mode.name = presentName(mode.name);
    for (const change of transitions) [change.from, change.to] = [presentName(change.from), presentName(change.to)];
  }
  if (renamedModes) followModeRenames(present.scenario, renamedModes);
  return present;
}

/** A frozen case with the present names of what nothing else refers to, such as a crew. */
export function withNamesOf(frozen: Case, present: Case): Case {
  const named = structuredClone(frozen);
  for (const side of SIDES) {
    for (const { path, value = [], field } of locate(side, named[side], ({ list }) => list?.nameKey === 'name')) {
      if (field.list?.isSubject) continue;
      const [was, is] = [value, valueAt(present, path) ?? []] as { name: string }[][];
      const renamed = renamedInPlace(
        was.map(({ name }) => name),
        is.map(({ name }) => name),
      );
      for (const entry of was) entry.name = renamed.get(entry.name) ?? entry.name;
    }
  }
  return named;
}
