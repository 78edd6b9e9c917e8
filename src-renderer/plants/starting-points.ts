import station from '../../resources/examples/station.json';
import type { Plant } from '../../src-main/model/case';
import { type PlantDraft, withNewKey } from '../../src-main/model/case/draft';
import { followRename } from '../../src-main/model/case/fields';
import { unusedName } from '../../src-main/model/words/unused-name';
import { fuelsOf } from './settings';

const EXAMPLE = station.plant as Plant;

/** The units of the example station, by what the menu calls them. */
export const STARTING_POINTS = {
  'Steam set': EXAMPLE.units[0],
  '2+1 combined cycle': EXAMPLE.units[1],
  Peaker: EXAMPLE.units[2],
};

/** Adds a filled-in unit. It burns the plant's fuels where their names fit; gives the names of those that were added. */
export function addStartingPoint(plant: PlantDraft, kind: keyof typeof STARTING_POINTS): string[] {
  const source = structuredClone(STARTING_POINTS[kind]);
  const unit = withNewKey({ ...source, name: unusedName(source.name, plant.units) });
  const burnt = [...fuelsOf(unit), unit.startFuel];
  const added: string[] = [];
  for (const { name, pricePerGj, co2TonnesPerGj } of EXAMPLE.fuels ?? []) {
    if (!burnt.includes(name)) continue;
    const fuels = (plant.fuels ??= []);
    const own =
      fuels.find((fuel) => fuel.name === name) ??
      fuels.find((fuel) => fuel.name.toLowerCase().split(' ').at(-1) === name.toLowerCase());
    if (own) followRename('plant', { units: [unit] }, 'fuel', name, own.name);
    else {
      fuels.push(withNewKey({ name, pricePerGj, co2TonnesPerGj }));
      added.push(name);
    }
  }
  plant.units.push(unit);
  return added;
}
