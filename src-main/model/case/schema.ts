import { z } from 'zod';
import { PLANT_SHAPE, SCENARIO_SHAPE } from '../features';

export const plantSchema = z.strictObject(PLANT_SHAPE);
export const scenarioSchema = z.strictObject(SCENARIO_SHAPE);

export const caseSchema = z.strictObject({
  format: z.literal('stoker-case'),
  version: z.literal(1),
  plant: plantSchema,
  scenario: scenarioSchema,
});

/** The schema of each entry of a list of the plant or the scenario. */
export function entrySchema(side: z.ZodObject, key: string): z.ZodObject {
  const list = side.shape[key];
  return (list instanceof z.ZodOptional ? list.unwrap() : list).element;
}
