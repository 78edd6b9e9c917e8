import type { Plant } from '../../src-main/model/case';
import { withNewKey, type PlantDraft } from '../../src-main/model/case/draft';
import { countOf, listOf } from '../../src-main/model/words';

/** One of the same name keeps its place and its key, so that scenarios still know it. The others go to the end. */
function merged<Old extends { name: string; key: string }, New extends { name: string }>(
  present: Old[],
  imported: New[],
) {
  const byName = new Map(imported.map((item) => [item.name, item]));
  const known = new Set(present.map(({ name }) => name));
  const updated = present.map((item) => {
    const newer = byName.get(item.name);
    return newer ? { ...newer, key: item.key } : item;
  });
  return [...updated, ...imported.filter(({ name }) => !known.has(name)).map(withNewKey)];
}

function splitByName<Item extends { name: string }>(present: Item[], imported: { name: string }[]) {
  const names = new Set(imported.map(({ name }) => name));
  return {
    shared: present.filter(({ name }) => names.has(name)),
    others: present.filter(({ name }) => !names.has(name)),
  };
}

export function applyUnits(plant: PlantDraft, imported: Plant, removesOthers: boolean): void {
  plant.units = merged(removesOthers ? splitByName(plant.units, imported.units).shared : plant.units, imported.units);
  if (imported.fuels) plant.fuels = merged(plant.fuels ?? [], imported.fuels);
  plant.currency ||= imported.currency;
}

/** What importing does to the plant beyond adding units. */
export function describeEffects(plant: PlantDraft, imported: Plant, removesOthers: boolean): string[] {
  const units = splitByName(plant.units, imported.units);
  const fuels = splitByName(plant.fuels ?? [], imported.fuels ?? []);
  const tell = (verb: string, noun: string, items: { name: string }[]) =>
    items.length > 0 ? [`${verb} ${countOf(items.length, noun)}: ${listOf(items.map(({ name }) => name))}.`] : [];
  const isOtherMoney = plant.currency && imported.currency && plant.currency !== imported.currency;
  return [
    ...tell('Replaces', 'unit', units.shared),
    ...tell('Removes', 'unit', removesOthers ? units.others : []),
    ...tell('Replaces', 'fuel', fuels.shared),
    ...(isOtherMoney
      ? [`The table is in ${imported.currency} and the plant in ${plant.currency}. Nothing is converted.`]
      : []),
  ];
}
