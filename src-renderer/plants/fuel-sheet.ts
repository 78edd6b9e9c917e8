import { type PlantDraft, withNewKey } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { followRename } from '../../src-main/model/case/fields';
import { listOf } from '../../src-main/model/words';
import { unusedName } from '../../src-main/model/words/unused-name';
import { declaredColumn } from '../editing/declared';
import { arrangeByName, eachRow, type Sheet } from '../editing/sheet';

const FUELS = ['plant', 'fuels'];

/** The units that burn a fuel follow its new name. A name that another fuel has is refused: it would merge them. */
function renameFuel(plant: PlantDraft, row: number, name: string): boolean {
  const { fuels = [] } = plant;
  if (name === '' || fuels.some((fuel, index) => index !== row && fuel.name === name)) return false;
  followRename('plant', plant, 'fuel', fuels[row].name, name);
  fuels[row].name = name;
  return true;
}

export function fuelSheet(currency: string): Sheet<PlantDraft> {
  return {
    columns: [
      {
        label: 'Fuel',
        text: true,
        width: 160,
        path: (row) => [...FUELS, row, 'name'],
        write: (plant, row, name) => renameFuel(plant, row, String(name)),
      },
      declaredColumn(FUELS, 'pricePerGj', 100, currency),
      declaredColumn(FUELS, 'co2TonnesPerGj', 100),
      {
        label: 'Burnt by',
        text: true,
        width: 300,
        locked: () => true,
        read: ({ fuels = [], units }, row) =>
          listOf(units.filter((unit) => unit.fuel === fuels[row].name).map((unit) => unit.name)),
        placeholder: () => 'no unit yet',
      },
    ],
    rowCount: ({ fuels = [] }) => fuels.length,
    growth: {
      addRows: eachRow((plant) => {
        const fuels = (plant.fuels ??= []);
        fuels.push(withNewKey({ name: unusedName(`Fuel ${fuels.length + 1}`, fuels), pricePerGj: null }));
      }),
      mostRows: LIMITS.fuels,
      prompt: 'Type or paste',
    },
    lists: [{ path: FUELS, column: 0 }],
    arrange: ({ fuels = [] }, block) => arrangeByName(fuels, block),
    removeRows: ({ fuels }, first, count) => fuels?.splice(first, count),
  };
}
