import { SHOWN_DIGITS } from '../../src-main/model/declarations/measure';
import type { DraftNumber, FuelDraft, PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { fieldAt } from '../../src-main/model/case/fields';
import type { PeriodTime } from '../../src-main/model/time';
import { nameColumn, scaled } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import { fuelAmountColumn, fuelPriceColumn, gjInOne, measureOf, sharedMeasure } from '../editing/fuel-measure';
import { listSheet } from '../editing/list-sheet';
import type { Sheet, SheetColumn } from '../editing/sheet';
import { widthFor } from '../ui/grid/grid';
import { numberText } from '../ui/typed-number';
import { entryOf, entryPath, rowNames, setEntry, soleColumn } from './keyed-lists';
import { flatColumn, periodSheet } from './period-columns';
import { type DraftSeries, valueIn } from './series';
import { clockColumn, endColumn } from './span-columns';

type Column = SheetColumn<ScenarioDraft>;
type FuelAt = (scenario: ScenarioDraft, row: number) => FuelDraft | undefined;

const fuelNamed = ({ fuels }: PlantDraft, wanted: string) => fuels?.find(({ name }) => name === wanted);

function plantPriceText(fuel: FuelDraft | undefined): string {
  const price = fuel && gjInOne(fuel) > 0 ? scaled(fuel.pricePerGj, gjInOne(fuel), SHOWN_DIGITS) : undefined;
  return `the plant's ${numberText(price ?? undefined)}`;
}

export function fuelPriceSheet(plant: PlantDraft, present: ScenarioDraft, currency: string): Sheet<ScenarioDraft> {
  const names = rowNames(plant.fuels ?? [], present, ['fuelPrices', 'fuelCaps']);
  const fuelAt: FuelAt = (_, row) => fuelNamed(plant, names[row]);
  const measure = sharedMeasure(plant.fuels);
  const price: Column = {
    ...soleColumn(names, 'fuelPrices', 'pricePerGj', 130, currency),
    placeholder: (scenario, row) => plantPriceText(fuelAt(scenario, row)),
  };
  const columns = [
    nameColumn<ScenarioDraft>('Fuel', names),
    fuelPriceColumn(flatColumn(price), fuelAt, measure),
    fuelAmountColumn(soleColumn(names, 'fuelCaps', 'gj', 160), fuelAt, measure),
  ];
  return {
    columns,
    rowCount: () => names.length,
    rowNames: names,
    lists: [
      { path: ['scenario', 'fuelPrices'], column: 1 },
      { path: ['scenario', 'fuelCaps'], column: 2 },
    ],
  };
}

function periodPriceColumn(fuel: FuelDraft, currency: string): Column {
  const pricesIn = (scenario: ScenarioDraft) => entryOf(scenario, 'fuelPrices', fuel.name)?.pricePerGj as DraftSeries;
  const measured = declaredColumn<ScenarioDraft>(['scenario', 'fuelPrices'], 'pricePerGj', 0, currency);

  /** The other periods keep the price that they had, be it the plant's. */
  function write(scenario: ScenarioDraft, period: number, value: DraftNumber): void {
    const prices = pricesIn(scenario);
    if (valueIn(prices, period) === value) return;
    const values = scenario.demandMw.map((_, each) =>
      each === period ? value : valueIn(prices ?? fuel.pricePerGj, each),
    );
    const isCleared = values.every((each) => each === null);
    setEntry(scenario, 'fuelPrices', fuel.name, isCleared ? undefined : { pricePerGj: values });
  }

  const column: Column = {
    label: fuel.name,
    unit: measured.unit,
    width: widthFor([fuel.name], 120, 180),
    path(row, scenario) {
      const path = entryPath(scenario, 'fuelPrices', fuel.name, 'pricePerGj');
      return path && Array.isArray(pricesIn(scenario)) ? [...path, row] : path;
    },
    read: (scenario, row) => valueIn(pricesIn(scenario), row),
    placeholder: (scenario, row) => (row === 0 && pricesIn(scenario) === undefined ? plantPriceText(fuel) : undefined),
    write,
  };
  return fuelPriceColumn(column, () => fuel, measureOf(fuel));
}

export function periodPriceSheet({ fuels = [] }: PlantDraft, times: PeriodTime[], currency: string) {
  return periodSheet(
    times,
    fuels.map((fuel) => periodPriceColumn(fuel, currency)),
  );
}

/** Caps or take-or-pay contracts: amounts of a fuel over spans of periods. */
export function fuelSpanSheet(
  list: 'fuelCaps' | 'takeOrPay',
  plant: PlantDraft,
  times: PeriodTime[],
  currency: string,
): Sheet<ScenarioDraft> {
  const path = ['scenario', list];
  const entryAt = (scenario: ScenarioDraft, row: number) => (scenario[list] ?? [])[row];
  const fuelAt: FuelAt = (scenario, row) => fuelNamed(plant, entryAt(scenario, row).fuel);
  const measure = sharedMeasure(plant.fuels);
  const names = plant.fuels?.map(({ name }) => name) ?? [];
  const hasPrice = !!fieldAt(path).fields?.pricePerGj;

  const amount: Column = {
    ...declaredColumn(path, 'gj', 90),
    label: hasPrice ? 'To take' : 'At most',
    placeholder: undefined,
  };
  const price = () => ({
    ...declaredColumn<ScenarioDraft>(path, 'pricePerGj', 110, currency),
    label: 'Price if not taken',
  });
  const columns: Column[] = [
    { ...declaredColumn(path, 'fuel', widthFor(names, 104, 160)), text: true, choices: names },
    fuelAmountColumn(amount, fuelAt, measure),
    ...(hasPrice ? [fuelPriceColumn(price(), fuelAt, measure)] : []),
    endColumn(path, 'from', times),
    endColumn(path, 'to', times),
    clockColumn(path, times),
  ];
  return listSheet(path, columns, () => ({ fuel: names[0] ?? '', gj: null, ...(hasPrice && { pricePerGj: null }) }));
}
