import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { SPAN_FIELDS, type Fields } from '../../declarations/field';
import { converted, measureWords } from '../../declarations/measure';
import { name, period, size, type Shaped } from '../../declarations/values';
import { formatGiven } from '../../words';
import { FUEL_REFERENCE, type FuelScenario } from '../fuel';
import { fuelAmountMeasure, fuelPriceMeasure } from '../fuel/measures';
import type { GeneralScenario } from '../general';
import { UNIT_REFERENCE } from '../thermal/unit-fields';

const span = { from: period.optional(), to: period.optional() };
const fuelCap = z.strictObject({ fuel: name, gj: size, ...span });
const takeOrPay = z.strictObject({ fuel: name, gj: size, pricePerGj: size, ...span });
const startCap = z.strictObject({ unit: name, starts: z.int().nonnegative() });

export const scenarioKeys = {
  co2CapTonnes: size.optional(),
  fuelCaps: z.array(fuelCap).optional(),
  takeOrPay: z.array(takeOrPay).optional(),
  startCaps: z.array(startCap).optional(),
};

export type CapsScenario = Shaped<typeof scenarioKeys> & GeneralScenario & FuelScenario;

export type FuelCap = z.infer<typeof fuelCap>;
export type TakeOrPay = z.infer<typeof takeOrPay>;

/** One line a fuel, so that the order of the entries makes no difference. */
function describeByFuel<Entry extends FuelCap>(title: string, amountOf: (entry: Entry, plant: object) => string) {
  return (entries: Entry[], plant: object): [string, string][] => {
    const texts = new Map<string, string[]>();
    for (const entry of [...entries].sort((a, b) => (a.from ?? 1) - (b.from ?? 1) || a.gj - b.gj)) {
      const { fuel, from, to } = entry;
      const text = amountOf(entry, plant) + (from ? ` from period ${from}` : '') + (to ? ` to period ${to}` : '');
      if (!texts.get(fuel)?.push(text)) texts.set(fuel, [text]);
    }
    return [...texts].map(([fuel, each]) => [`${fuel}: ${title}`, each.join('; ')]);
  };
}

function describeAmount({ fuel, gj }: FuelCap, plant: object): string {
  const own = fuelAmountMeasure(plant, fuel);
  return `${formatGiven(converted(gj, own))} ${own.measure}`;
}

function describeContract(contract: TakeOrPay, plant: object): string {
  const own = fuelPriceMeasure(plant, contract.fuel);
  return `${describeAmount(contract, plant)} at ${formatGiven(converted(contract.pricePerGj, own))} ${measureWords(own.measure)}`;
}

const OPEN_SPAN_FIELDS = {
  from: { ...SPAN_FIELDS.from, editor: { ...SPAN_FIELDS.from.editor, whenEmpty: 'the first' } },
  to: { ...SPAN_FIELDS.to, editor: { ...SPAN_FIELDS.to.editor, whenEmpty: 'the last' } },
};

export const CAP_FIELDS: Fields<Shaped<typeof scenarioKeys>> = {
  co2CapTonnes: { label: 'CO2 cap', measure: 't', editor: { unit: 't over the horizon', whenEmpty: 'no limit' } },
  fuelCaps: {
    label: 'list of fuel caps',
    list: {
      noun: 'fuel cap',
      nameKey: 'fuel',
      most: LIMITS.fuelSpans,
      isSpan: true,
      describe: describeByFuel('cap', describeAmount),
    },
    fields: {
      fuel: FUEL_REFERENCE,
      gj: {
        label: 'amount',
        title: 'cap',
        measure: 'GJ',
        ownMeasure: fuelAmountMeasure,
        editor: { heading: 'Fuel cap', unit: 'GJ over the horizon', whenEmpty: 'no limit' },
      },
      ...OPEN_SPAN_FIELDS,
    } satisfies Fields<FuelCap>,
  },
  takeOrPay: {
    label: 'list of take-or-pay contracts',
    list: {
      noun: 'take-or-pay contract',
      nameKey: 'fuel',
      most: LIMITS.fuelSpans,
      isSpan: true,
      describe: describeByFuel('take-or-pay', describeContract),
    },
    fields: {
      fuel: FUEL_REFERENCE,
      gj: { label: 'amount', title: 'amount to take', measure: 'GJ', ownMeasure: fuelAmountMeasure },
      pricePerGj: {
        label: 'price',
        title: 'price of what is not taken',
        measure: 'money/GJ',
        ownMeasure: fuelPriceMeasure,
      },
      ...OPEN_SPAN_FIELDS,
    } satisfies Fields<TakeOrPay>,
  },
  startCaps: {
    label: 'list of start caps',
    list: { noun: 'start cap', nameKey: 'unit', most: LIMITS.units, tableTitle: 'Caps on starts' },
    fields: {
      unit: { ...UNIT_REFERENCE, isUnique: true },
      starts: {
        label: 'number of starts',
        title: 'cap on starts',
        reportTitle: 'most starts',
        isCount: true,
        editor: {
          heading: 'Start cap',
          unit: 'starts',
          hint: 'The most starts over the whole horizon',
          whenEmpty: 'no limit',
        },
      },
    } satisfies Fields<z.infer<typeof startCap>>,
  },
};
