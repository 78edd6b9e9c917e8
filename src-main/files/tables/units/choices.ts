import { z } from 'zod';
import { tableChoices, text } from '../choices';

export const unitChoicesSchema = z
  .strictObject({
    ...tableChoices,
    /** Gives a column its meaning, each entry as `maxMw=Net capacity` or `ignore=Remarks`. */
    map: z.array(text).max(200),
    rampUnit: z.enum(['MW/h', 'MW/min']),
    heatRateUnit: z.enum(['GJ/MWh', 'MMBtu/MWh', 'kJ/kWh', 'kcal/kWh', 'Btu/kWh']),
    /** Which of the columns a and c multiplies P². */
    squared: z.enum(['a', 'c']),
  })
  .partial();

export type UnitChoices = z.infer<typeof unitChoicesSchema>;
