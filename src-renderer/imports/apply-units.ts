import type { Plant } from '../../src-main/model/case';
import { withNewKey, type PlantDraft } from '../../src-main/model/case/draft';

/**
 * One of the same name keeps its place, its key and every field that the import lacks, so that scenarios still know
 * it. The others go to the end.
 */
function merged<Old extends { name: string; key: string }, New extends { name: string }>(
  present: Old[],
  imported: New[],
) {
  const byName = new Map(imported.map((item) => [item.name, item]));
  const known = new Set(present.map(({ name }) => name));
  const updated = present.map((item) => ({ ...item, ...byName.get(item.name) }));
  return [...updated, ...imported.filter(({ name }) => !known.has(name)).map(withNewKey)];
}

export function applyUnits(plant: PlantDraft, imported: Plant, removesOthers: boolean): void {
  const names = new Set(imported.units.map(({ name }) => name));
  plant.units = merged(
    plant.units.filter(({ name }) => !removesOthers || names.has(name)),
    imported.units,
  );
  if (imported.fuels) plant.fuels = merged(plant.fuels ?? [], imported.fuels);
  plant.currency ||= imported.currency;
}
