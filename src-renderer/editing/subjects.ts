import { valueAt } from '../../src-main/model/basics/partly';
import type { PlantDraft } from '../../src-main/model/case/draft';
import { SUBJECT_LISTS } from '../../src-main/model/case/fields';
import type { Field } from '../../src-main/model/declarations/field';

/** The names in a plant that a field may refer to. */
export function namesOfSubjects(plant: PlantDraft, { refersTo = [] }: Field): string[] {
  return SUBJECT_LISTS.filter(({ list }) => refersTo.includes(list.noun)).flatMap(({ key }) =>
    ((valueAt(plant, [key]) ?? []) as { name: string }[]).map(({ name }) => name),
  );
}
