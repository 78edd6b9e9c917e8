import { type DraftNumber, type FuelDraft, type PlantDraft, withNewKey } from '../../src-main/model/case/draft';
import { followRename } from '../../src-main/model/case/fields';
import { FUEL_MEASURES, MEASURES } from '../../src-main/model/features/fuel/measures';
import { listOf } from '../../src-main/model/words';
import { unusedName } from '../../src-main/model/words/unused-name';
import { scaled, shownColumn, STORED_DIGITS } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import { fuelPriceColumn, gjInOne, measureOf, sharedMeasure } from '../editing/fuel-measure';
import { listSheet } from '../editing/list-sheet';
import { arrangeByName, type Sheet, type SheetColumn } from '../editing/sheet';
import { numberText } from '../ui/typed-number';
import { fuelsOf } from './settings';

type Column = SheetColumn<PlantDraft>;

const FUELS = ['plant', 'fuels'];
const fuelAt = ({ fuels = [] }: PlantDraft, row: number) => fuels[row];

export const hasMeasures = ({ fuels = [] }: PlantDraft) =>
  fuels.some(({ measure, heatingValueGj, gasDayStart }) => (measure ?? heatingValueGj ?? gasDayStart) !== undefined);

/** The units that burn a fuel follow its new name. A name that another fuel has is refused: it would merge them. */
function renameFuel(plant: PlantDraft, row: number, name: string): boolean {
  const { fuels = [] } = plant;
  if (name === '' || fuels.some((fuel, index) => index !== row && fuel.name === name)) return false;
  followRename('plant', plant, 'fuel', fuels[row].name, name);
  fuels[row].name = name;
  return true;
}

/** The price a GJ stays. The heating value goes, since it was that of the old measure. */
function setMeasure(fuel: FuelDraft, text: string): boolean {
  const word = (text || 'GJ').toLowerCase();
  const wanted = FUEL_MEASURES.find((each) => [each, MEASURES[each].label].some((name) => name.toLowerCase() === word));
  if (!wanted) return false;
  if (wanted === (fuel.measure ?? 'GJ')) return true;
  Object.assign(fuel, { measure: wanted === 'GJ' ? undefined : wanted, heatingValueGj: undefined });
  return true;
}

/** A fuel is bought by its measure, so a corrected heating value leaves that price as it was typed. */
function setHeatingValue(fuel: FuelDraft, value: DraftNumber): void {
  const before = gjInOne(fuel);
  fuel.heatingValueGj = value ?? undefined;
  const change = before / gjInOne(fuel);
  if (change > 0 && change < Infinity) fuel.pricePerGj = scaled(fuel.pricePerGj, change, STORED_DIGITS);
}

/** They stand before the price, so that a pasted row has its measure by the time that its price is read. */
function measureColumns(): Column[] {
  return [
    {
      ...declaredColumn(FUELS, 'measure', 80),
      text: true,
      choices: FUEL_MEASURES.map((each) => MEASURES[each].label),
      read: (plant, row) => measureOf(fuelAt(plant, row)),
      write: (plant, row, text) => setMeasure(fuelAt(plant, row), String(text)),
    },
    {
      ...declaredColumn(FUELS, 'heatingValueGj', 140),
      unit: undefined,
      suffix: (plant, row) => (fuelAt(plant, row).measure ? `GJ/${measureOf(fuelAt(plant, row))}` : undefined),
      placeholder(plant, row) {
        const { measure } = fuelAt(plant, row);
        return measure ? numberText(MEASURES[measure].gj && Number(gjInOne({ measure }).toPrecision(5))) : 'not needed';
      },
      write: (plant, row, value) => setHeatingValue(fuelAt(plant, row), value),
    },
  ];
}

const gasDayColumn: Column = {
  ...declaredColumn(FUELS, 'gasDayStart', 110),
  text: true,
  write(plant, row, text) {
    const clock = /^(\d{1,2})(?::(\d\d)(?::00)?)?$/.exec(String(text));
    fuelAt(plant, row).gasDayStart = clock
      ? `${clock[1].padStart(2, '0')}:${clock[2] ?? '00'}`
      : String(text) || undefined;
  },
};

/** @param measured The fuels, where their measures are to be shown. */
export function fuelSheet(currency: string, measured?: FuelDraft[]): Sheet<PlantDraft> {
  const measure = sharedMeasure(measured);
  const price = declaredColumn<PlantDraft>(FUELS, 'pricePerGj', 110, currency);
  const perGj = shownColumn<PlantDraft>({ label: 'Heat price', unit: price.unit, width: 80 }, (plant, row) => {
    const { pricePerGj } = fuelAt(plant, row);
    return typeof pricePerGj === 'number' ? Number(pricePerGj.toPrecision(5)) : null;
  });
  const columns: Column[] = [
    {
      label: 'Fuel',
      text: true,
      width: 130,
      path: (row) => [...FUELS, row, 'name'],
      write: (plant, row, name) => renameFuel(plant, row, String(name)),
    },
    ...(measured ? measureColumns() : []),
    fuelPriceColumn(price, fuelAt, measure),
    declaredColumn(FUELS, 'co2TonnesPerGj', 80),
    ...(measured ? [gasDayColumn, perGj] : []),
    shownColumn({ label: 'Burnt by', text: true, width: 280, placeholder: () => 'no unit yet' }, (plant, row) => {
      const { name } = fuelAt(plant, row);
      const burners = plant.units.filter((unit) => unit.startFuel === name || fuelsOf(unit).includes(name));
      return listOf(burners.map((unit) => unit.name));
    }),
  ];
  return {
    ...listSheet(FUELS, columns, (fuels: FuelDraft[]) =>
      withNewKey({ name: unusedName(`Fuel ${fuels.length + 1}`, fuels), pricePerGj: null }),
    ),
    arrange: ({ fuels = [] }, block) => arrangeByName(fuels, block),
  };
}
