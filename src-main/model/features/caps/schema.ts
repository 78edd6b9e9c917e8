import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import type { Fields } from '../../declarations/field';
import { name, size, type Shaped } from '../../declarations/values';
import { FUEL_REFERENCE } from '../fuel';
import { UNIT_REFERENCE } from '../thermal/unit-fields';

const fuelCap = z.strictObject({ fuel: name, gj: size });
const startCap = z.strictObject({ unit: name, starts: z.int().nonnegative() });

export const scenarioKeys = {
  co2CapTonnes: size.optional(),
  fuelCaps: z.array(fuelCap).optional(),
  startCaps: z.array(startCap).optional(),
};

export type CapsScenario = Shaped<typeof scenarioKeys>;

export const CAP_FIELDS: Fields<CapsScenario> = {
  co2CapTonnes: { label: 'CO2 cap', measure: 't', editor: { unit: 't over the horizon', whenEmpty: 'no limit' } },
  fuelCaps: {
    label: 'list of fuel caps',
    list: { noun: 'fuel cap', nameKey: 'fuel', most: LIMITS.fuels, joinsSubject: true },
    fields: {
      fuel: { ...FUEL_REFERENCE, isUnique: true },
      gj: {
        label: 'amount',
        title: 'cap',
        measure: 'GJ',
        editor: { heading: 'Fuel cap', unit: 'GJ over the horizon', whenEmpty: 'no limit' },
      },
    } satisfies Fields<z.infer<typeof fuelCap>>,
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
