import type { CasePath } from '../../basics/fault';
import { entriesOf, type Partly } from '../../basics/partly';
import type { Series } from '../../basics/series';
import type { Fuel, FuelPlant, FuelScenario } from '.';

export type FuelOfDay = Omit<Fuel, 'pricePerGj'> & { pricePerGj: Series };

/** The plant's fuels by their names, at the scenario's prices. */
export function fuelsOfDay({ fuels = [] }: FuelPlant, { fuelPrices = [] }: FuelScenario): Map<string, FuelOfDay> {
  const prices = new Map(fuelPrices.map(({ fuel, pricePerGj }) => [fuel, pricePerGj]));
  return new Map(fuels.map((each) => [each.name, { ...each, pricePerGj: prices.get(each.name) ?? each.pricePerGj }]));
}

/** The price of a fuel in a case that is being validated, with the path of where it is given. */
export function givenPrice(
  plant: Partly<FuelPlant>,
  scenario: Partly<FuelScenario>,
  name: string | undefined,
): { path: CasePath; priceIn: (period: number) => number } {
  const ofDay = entriesOf(scenario.fuelPrices).find(([, { fuel }]) => fuel === name);
  const [index = 0, entry] = ofDay ?? entriesOf(plant.fuels).find(([, each]) => each.name === name) ?? [];
  const given = entry?.pricePerGj;
  return {
    path: [...(ofDay ? ['scenario', 'fuelPrices'] : ['plant', 'fuels']), index, 'pricePerGj'],
    priceIn: (period) => (Array.isArray(given) ? given[period] : given) ?? NaN,
  };
}
