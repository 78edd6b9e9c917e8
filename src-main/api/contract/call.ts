import { z } from 'zod';

/** One call of the contract: the schema that its argument must pass, and the type of its result. */
export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  argument: Schema;
  /** Never set: it only carries the type. */
  result?: () => Result;
}

export type ResultOfCall<Declared extends Call> = ReturnType<NonNullable<Declared['result']>>;

/** Declares a call, as in `takes(byId).gives<PlantRecord>()`. */
export function takes<Schema extends z.ZodType>(argument: Schema) {
  return { gives: <Result>(): Call<Schema, Result> => ({ argument }) };
}

export const nothing = z.void();
export const id = z.int().positive();
export const ids = z.array(id).max(100_000);
export const byId = z.strictObject({ id });
export const label = z.string().max(1_000);

/** A file that the user chose or dropped. Extend it to add options. Only a top-level `bytes` may be binary. */
export const openedFile = z.strictObject({
  fileName: label,
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected the bytes of a file'),
});
export type OpenedFile = z.infer<typeof openedFile>;

/** The name that a file was saved under, or null where the user cancelled. */
export type SavedFile = { fileName: string } | null;
