import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { entriesOf } from '../../basics/partly';
import type { Feature } from '../../declarations/feature';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { amount, name, positive, seriesOf, size, type Shaped } from '../../declarations/values';
import { quote } from '../../words';
import { FUEL_MEASURES, fuelPriceMeasure, MEASURES, type FuelMeasure } from './measures';

const fuelSchema = z.strictObject({
  name,
  pricePerGj: amount,
  co2TonnesPerGj: size.optional(),
  measure: z.enum(FUEL_MEASURES).optional(),
  heatingValueGj: positive.optional(),
  gasDayStart: z.string().optional(),
});
const priceSchema = z.strictObject({ fuel: name, pricePerGj: seriesOf(amount) });

const plantKeys = { fuels: z.array(fuelSchema).max(LIMITS.fuels).optional() };
const scenarioKeys = { fuelPrices: z.array(priceSchema).optional(), co2Price: size.optional() };

export type Fuel = z.infer<typeof fuelSchema>;
export type FuelPlant = Shaped<typeof plantKeys>;
export type FuelScenario = Shaped<typeof scenarioKeys>;

export const FUEL_REFERENCE: Field = { label: 'fuel', refersTo: ['fuel'] };

// A comparison knows both prices by this one title, so the scenario's replaces the plant's.
const price: Field = { label: 'price', measure: 'money/GJ', ownMeasure: fuelPriceMeasure };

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
          measure: {
            label: 'measure',
            describe: (measure: FuelMeasure) => MEASURES[measure].label,
            editor: { hint: 'What it is priced, capped and reported in', whenEmpty: 'GJ' },
          },
          heatingValueGj: {
            label: 'heating value',
            measure: 'GJ in one of its measure',
            editor: { hint: 'Needed for tonnes and Sm³', whenEmpty: 'none' },
          },
          gasDayStart: {
            label: 'start of the gas day',
            title: 'gas day begins',
            editor: { hint: 'The clock time at which its day of delivery begins, as in 06:00', whenEmpty: '00:00' },
          },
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
          pricePerGj: {
            ...price,
            series: 'mean',
            isMostlyFlat: true,
            beforeItBegins: ({ fuels }, name) => fuels?.find((each) => each.name === name)?.pricePerGj,
            reportTitle: 'price in this scenario',
            editor: { heading: "The day's price" },
          },
        } satisfies Fields<z.infer<typeof priceSchema>>,
      },
      co2Price: { label: 'CO2 price', measure: 'money/t', editor: { whenEmpty: 'none' } },
    },
  },

  validatePlant({ fuels }, report) {
    for (const [index, { measure = 'GJ', heatingValueGj, gasDayStart }] of entriesOf(fuels)) {
      const at = (key: string) => ['plant', 'fuels', index, key];
      if (heatingValueGj === undefined && MEASURES[measure].gj === undefined) {
        report(at('heatingValueGj'), `is missing; give the GJ in one ${MEASURES[measure].label}`);
      } else if (heatingValueGj !== undefined && measure === 'GJ') {
        report(at('heatingValueGj'), 'has no meaning for a fuel that is measured in GJ; give its measure too');
      }
      if (gasDayStart !== undefined && !/^([01]\d|2[0-3]):[0-5]\d$/.test(gasDayStart)) {
        report(at('gasDayStart'), `${quote(gasDayStart)} is not a clock time; write it like "06:00"`);
      }
    }
  },
} satisfies Feature<{ plant: FuelPlant; scenario: FuelScenario }>;
