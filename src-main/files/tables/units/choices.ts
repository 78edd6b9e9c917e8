import { z } from 'zod';
import { tableChoices, text } from '../choices';

const entries = z.array(text).max(1_000);

/** In each list, a later entry overrides an earlier one about the same thing. */
export const unitChoicesSchema = z
  .strictObject({
    ...tableChoices,
    /** Gives a column its meaning, each entry as `maxMw=Net capacity` or `ignore=Remarks`. */
    map: entries,
    /** Gives a column its measure, as `Min load=%`. It also confirms values that no plant has. */
    measure: entries,
    /** Gives what the table lacks, as `minMw=40%`, or `costB@oil=90` for one fuel, type or unit. */
    set: entries,
    /** As `gas=30/MWh`, or `gas=Natural gas` for a fuel of the plant. */
    fuelPrice: entries,
    /** As `coal=25 GJ/t`. */
    heatingValue: entries,
    rampUnit: z.enum(['MW/h', 'MW/min', 'share/min', 'share/h', '%/min', '%/h']),
    heatRateUnit: z.enum(['GJ/MWh', 'MMBtu/MWh', 'kJ/kWh', 'kcal/kWh', 'Btu/kWh']),
    /** Which of the columns a and c multiplies P². */
    squared: z.enum(['a', 'c']),
    /** What becomes of a unit whose quadratic bends downwards. */
    concave: z.enum(['points', 'leave-out']),
  })
  .partial();

export type UnitChoices = z.infer<typeof unitChoicesSchema>;
