import { z } from 'zod';
import { LIMITS } from '../basics/limits';

// Zod would otherwise compile its parsers with `new Function`, which the window's content security policy forbids.
z.config({ jitless: true });

export const name = z.string().regex(/\S/).max(LIMITS.nameLength);
export const amount = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude);
export const size = z.number().min(0).max(LIMITS.magnitude);
export const positive = z.number().positive().max(LIMITS.magnitude);
export const mw = z.number().min(0).max(LIMITS.mw);
export const period = z.int().min(1);
export const seriesOf = (value: z.ZodNumber) => z.union([value, z.array(value)]);

/** The type of an object with these keys. */
export type Shaped<Shape extends z.ZodRawShape> = z.infer<z.ZodObject<Shape, z.core.$strict>>;
