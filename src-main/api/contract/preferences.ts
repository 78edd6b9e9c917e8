import { z } from 'zod';
import { CSV_DIALECTS, PAPER_SIZES } from '../../model/options/export-options';
import { id, nothing, takes } from './call';

const preferences = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  paper: z.enum(PAPER_SIZES),
  csvDialect: z.enum(CSV_DIALECTS),
  /** Of every number on screen, in a PDF, or copied for Excel. */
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
  /** The mark that the window shows, for messages and reports to match. Only the window knows what "system" means. */
  'preferences.showNumbersWith': takes(z.strictObject({ mark: z.enum(['.', ',']) })).gives<void>(),
};
