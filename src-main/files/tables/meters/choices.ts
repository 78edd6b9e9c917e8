import { z } from 'zod';
import { seriesChoicesSchema, text } from '../choices';

export const meterChoicesSchema = seriesChoicesSchema
  .omit({ column: true, where: true, fullMw: true, heatingValue: true, dayStart: true })
  .omit({ days: true, timeZone: true, periodMinutes: true })
  .extend({
    /** Says which column is whose, as `GT1=Turbine 1`. `GT1=off` and `GT1=planned` stand in for a column. */
    map: z.array(text).max(1_000).optional(),
  });

export type MeterChoices = z.infer<typeof meterChoicesSchema>;
