import { z } from 'zod';
import { SERIES_KINDS, seriesChoicesSchema } from '../../files/tables/choices';
import type { RememberedLayout } from '../../store/layouts';
import { byId, id, label, takes } from './call';

const fileOfPlant = z.strictObject({
  plantId: id,
  layout: z.strictObject({ key: label, isNamed: z.boolean() }),
  /** Absent for a pasted table. */
  fileName: label.optional(),
});

/** The choices that a plant's daily files need, kept by the `layout` that their preview gives. */
export const layoutCalls = {
  /** One for each series that such a file has filled, the likeliest first. */
  'layouts.find': takes(fileOfPlant).gives<RememberedLayout[]>(),
  /** Keeps only the choices that will hold on another day. */
  'layouts.remember': takes(
    fileOfPlant.extend({
      kind: z.enum(SERIES_KINDS),
      target: label,
      choices: seriesChoicesSchema,
      statedMeasure: label,
      spanMinutes: z.int().positive(),
    }),
  ).gives<void>(),
  'layouts.forget': takes(byId).gives<void>(),
};
