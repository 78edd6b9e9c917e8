import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { amount, mw, name, seriesOf, type Shaped } from '../../declarations/values';
import type { GeneralScenario } from '../general';

const renewable = z.strictObject({
  name,
  minMw: seriesOf(mw).optional(),
  maxMw: seriesOf(mw),
  costPerMwh: seriesOf(amount).optional(),
});

export const scenarioKeys = { renewables: z.array(renewable).max(LIMITS.renewables).optional() };

export type RenewablesScenario = Shaped<typeof scenarioKeys> & GeneralScenario;

export interface RenewablesPlan {
  renewables?: { name: string; mw: number[] }[];
}

export const RENEWABLES: Field = {
  label: 'list of renewables',
  list: { noun: 'renewable', nameKey: 'name', most: LIMITS.renewables, isLong: true, countsAsRows: true },
  fields: {
    name: NAME,
    minMw: {
      label: 'minimum output',
      title: 'least taken',
      reportTitle: 'least',
      measure: 'MW',
      series: 'mean',
      beforeItBegins: () => 0,
      editor: { heading: 'min', whenEmpty: 'none' },
    },
    maxMw: {
      label: 'maximum output',
      title: 'available',
      measure: 'MW',
      series: 'mean',
      beforeItBegins: () => 0,
      editor: { heading: '' },
    },
    costPerMwh: {
      label: 'cost',
      measure: 'money/MWh',
      series: 'mean',
      beforeItBegins: () => 0,
      editor: {
        heading: 'cost',
        hint: 'Paid on what is taken; a subsidy is negative',
        whenEmpty: 'free',
        isRare: true,
        fillsDown: true,
      },
    },
  } satisfies Fields<z.infer<typeof renewable>>,
};
