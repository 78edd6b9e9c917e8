import { z } from 'zod';
import { listsOf } from '../../model/case/fields';
import { entrySchema, plantSchema, scenarioSchema } from '../../model/case/schema';
import type { PlantDraft, ScenarioDraft } from '../../model/case/draft';
import { METHODS, type SolveOptions } from '../../model/options/solve-options';

const draftText = z.string().max(10_000);
const draftNumber = z.union([z.number(), draftText, z.null()]);

function loosenFields(schema: z.ZodObject): z.ZodObject {
  return z.strictObject(Object.fromEntries(Object.entries(schema.shape).map(([name, field]) => [name, loosen(field)])));
}

/** Keeps a schema's shape and drops its rules, as `Draft` does to a type. */
function loosen(schema: z.core.$ZodType): z.core.$ZodType {
  if (schema instanceof z.ZodNumber) return draftNumber;
  if (schema instanceof z.ZodString) return draftText;
  if (schema instanceof z.ZodOptional) return z.optional(loosen(schema.unwrap()));
  if (schema instanceof z.ZodArray) return z.array(loosen(schema.element));
  if (schema instanceof z.ZodUnion) return z.union(schema.options.map(loosen));
  return schema instanceof z.ZodObject ? loosenFields(schema) : schema;
}

const keyedList = (item: z.ZodObject) => z.array(loosenFields(item).extend({ key: z.string().min(1).max(100) }));

/** The compiler cannot follow `loosen`, so the type of what it lets through is stated. */
const typedAs = <T>(schema: z.ZodType) => schema as z.ZodType<T, T>;

const keyedLists = listsOf('plant').map(({ key, list }) => {
  const entries = keyedList(entrySchema(plantSchema, key));
  return [key, list.isRequired ? entries : entries.optional()];
});

export const plantDraft = typedAs<PlantDraft>(loosenFields(plantSchema).extend(Object.fromEntries(keyedLists)));

export const scenarioDraft = typedAs<ScenarioDraft>(loosenFields(scenarioSchema));

const positive = z.number().positive();

export const solveOptions: z.ZodType<SolveOptions, SolveOptions> = z.strictObject({
  method: z.enum(METHODS),
  gap: z.number().min(0).max(1),
  timeLimitSeconds: positive.max(7 * 24 * 3600),
  fmsg: z
    .strictObject({
      alpha: positive,
      stepFactor: positive.lt(2),
      stepRule: z.enum(['3.6', '3.7']),
      firstLevel: z.number(),
      firstDelta: positive,
      cBar: positive,
      lSlope: positive,
      lLimit: positive,
      violationToleranceMw: positive,
    })
    .partial()
    .optional(),
});
