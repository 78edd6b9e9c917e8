import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import type { Feature } from '../../declarations/feature';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { amount, name, size, type Shaped } from '../../declarations/values';

const fuelSchema = z.strictObject({ name, pricePerGj: amount, co2TonnesPerGj: size.optional() });
const priceSchema = z.strictObject({ fuel: name, pricePerGj: amount });

const plantKeys = { fuels: z.array(fuelSchema).max(LIMITS.fuels).optional() };
const scenarioKeys = { fuelPrices: z.array(priceSchema).optional(), co2Price: size.optional() };

export type Fuel = z.infer<typeof fuelSchema>;
export type FuelPlant = Shaped<typeof plantKeys>;
export type FuelScenario = Shaped<typeof scenarioKeys>;

export const FUEL_REFERENCE: Field = { label: 'fuel', refersTo: ['fuel'] };

// A comparison knows both prices by this one title, so the scenario's replaces the plant's.
const price: Field = { label: 'price', measure: 'money/GJ' };

/** The plant's fuels, and the day's prices of fuel and CO2. The units that burn them pay. */
export const fuel = {
  plant: {
    schema: plantKeys,
    fields: {
      fuels: {
        label: 'list of fuels',
        list: { noun: 'fuel', nameKey: 'name', most: LIMITS.fuels, isSubject: true },
        fields: {
          name: NAME,
          pricePerGj: price,
          co2TonnesPerGj: { label: 'CO2 factor', title: 'CO2', measure: 't/GJ', editor: { whenEmpty: 'none' } },
        } satisfies Fields<Fuel>,
      },
    },
  },
  scenario: {
    schema: scenarioKeys,
    fields: {
      fuelPrices: {
        label: 'list of fuel prices',
        list: { noun: 'fuel price', nameKey: 'fuel', most: LIMITS.fuels, joinsSubject: true },
        fields: {
          fuel: { ...FUEL_REFERENCE, isUnique: true },
          pricePerGj: { ...price, reportTitle: 'price in this scenario', editor: { heading: "The day's price" } },
        } satisfies Fields<z.infer<typeof priceSchema>>,
      },
      co2Price: { label: 'CO2 price', measure: 'money/t', editor: { whenEmpty: 'none' } },
    },
  },
} satisfies Feature<{ plant: FuelPlant; scenario: FuelScenario }>;

/** The plant's fuels by their names, at the scenario's prices. */
export function fuelsOfDay({ fuels = [] }: FuelPlant, { fuelPrices = [] }: FuelScenario): Map<string, Fuel> {
  const prices = new Map(fuelPrices.map(({ fuel, pricePerGj }) => [fuel, pricePerGj]));
  return new Map(fuels.map((each) => [each.name, { ...each, pricePerGj: prices.get(each.name) ?? each.pricePerGj }]));
}
