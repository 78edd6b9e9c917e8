import { valueAt } from '../model/basics/partly';
import type { Case } from '../model/case';
import { followRename, SIDES, SUBJECT_LISTS } from '../model/case/fields';
import type { PlantChanges } from './follow-plant';

/** A frozen case in the names that its plant has today. */
export function withPresentNames(frozen: Case, { renamed }: PlantChanges): Case {
  if (renamed.length === 0) return frozen;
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
  return present;
}
