import { z } from 'zod';
import { LIMITS } from '../../basics/limits';
import { NAME, type Field, type Fields } from '../../declarations/field';
import { name, positive, type Shaped } from '../../declarations/values';
import { UNIT_REFERENCE } from '../thermal/unit-fields';

const crew = z.strictObject({ name, units: z.array(name), starts: z.int().nonnegative(), hours: positive.optional() });

export const plantKeys = { crews: z.array(crew).max(LIMITS.crews).optional() };

export type Crew = z.infer<typeof crew>;
export type CrewsPlant = Shaped<typeof plantKeys>;

export const CREWS: Field = {
  label: 'list of crews',
  list: { noun: 'crew', nameKey: 'name', most: LIMITS.crews, tableTitle: 'Start crews' },
  fields: {
    name: NAME,
    units: { ...UNIT_REFERENCE, title: 'units', editor: { hint: 'The units that this crew starts' } },
    starts: { label: 'number of starts', title: 'most starts', isCount: true },
    hours: {
      label: 'span',
      title: 'within',
      measure: 'h',
      editor: { hint: 'Any span shorter than this holds no more starts', whenEmpty: 'one period' },
    },
  } satisfies Fields<Crew>,
};
