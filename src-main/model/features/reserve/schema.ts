import { z } from 'zod';
import type { Field, Fields } from '../../declarations/field';
import { mw, seriesOf, size, type Shaped } from '../../declarations/values';
import type { GeneralScenario } from '../general';

const reserveSchema = z.strictObject({
  rule: z.enum(['capacity', 'ramp']).optional(),
  percent: size.optional(),
  mw: seriesOf(mw).optional(),
  shortfallPrice: seriesOf(size).optional(),
});

export const scenarioKeys = { reserve: reserveSchema.optional() };

export type ReserveScenario = Shaped<typeof scenarioKeys> & GeneralScenario;

export const RESERVE: Field = {
  label: 'reserve',
  section: 'Reserve',
  isImplied: true,
  fields: {
    rule: {
      label: 'rule',
      title: 'reserve rule',
      whenAbsent: 'capacity',
      editor: {
        heading: 'Reserve counts',
        hint: "Spare capacity: a unit's maximum less its output. Within ramps: only what it can reach in that period.",
      },
    },
    percent: { label: 'percent', title: 'reserve', measure: '% of demand', editor: { whenEmpty: 'none' } },
    mw: {
      label: 'amount',
      title: 'reserve',
      measure: 'MW',
      series: 'mean',
      beforeItBegins: () => 0,
      editor: { hint: 'Reserve needed on top of the percentage of demand', whenEmpty: 'none' },
    },
    shortfallPrice: {
      label: 'shortfall price',
      title: 'price of reserve not held',
      measure: 'money/MWh',
      series: 'mean',
      editor: {
        hint: 'What each MW of the reserve costs an hour while it is not held',
        whenEmpty: 'not allowed',
        isRare: true,
        fillsDown: true,
      },
    },
  } satisfies Fields<z.infer<typeof reserveSchema>>,
};
