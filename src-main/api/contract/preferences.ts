import { z } from 'zod';
import { CSV_DIALECTS, PAPER_SIZES } from '../../model/options/export-options';
import { id, nothing, takes } from './call';

const preferences = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  paper: z.enum(PAPER_SIZES),
  csvDialect: z.enum(CSV_DIALECTS),
  /** Of the numbers in fields, and of those copied for Excel. */
  decimalMark: z.enum(['system', '.', ',']),
  heatRateUnit: z.enum(['GJ/MWh', 'kJ/kWh', 'kcal/kWh', 'Btu/kWh']),
  /** The scenario that the app opens on. It is given as one that exists, or as null where there is none. */
  lastScenarioId: id.nullable(),
});
export type Preferences = z.infer<typeof preferences>;

export const preferenceCalls = {
  'preferences.get': takes(nothing).gives<Preferences>(),
  /** Changes those given and answers with all. */
  'preferences.save': takes(preferences.partial()).gives<Preferences>(),
};
