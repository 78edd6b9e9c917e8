import { z } from 'zod';
import {
  CSV_DIALECTS,
  EXTRACT_FORMATS,
  EXTRACTS,
  PAPER_SIZES,
  REPORT_FORMATS,
} from '../../model/options/export-options';
import { id, nothing, takes, type SavedFile } from './call';
import { runFilter } from './runs';

const paper = z.enum(PAPER_SIZES);
const csvDialect = z.enum(CSV_DIALECTS);

export const exportCalls = {
  /** Fails for a run with no plan, or with one that the checker refuses. */
  'exports.run': takes(z.strictObject({ id, format: z.enum(REPORT_FORMATS), paper, csvDialect })).gives<SavedFile>(),
  /** Fails as `exports.run` does. */
  'exports.extract': takes(
    z.strictObject({ id, kind: z.enum(EXTRACTS), format: z.enum(EXTRACT_FORMATS), paper, csvDialect }),
  ).gives<SavedFile>(),
  'exports.comparison': takes(z.strictObject({ beforeId: id, afterId: id, paper })).gives<SavedFile>(),
  /** Every run that passes the filter, in its order. */
  'exports.history': takes(z.strictObject({ filter: runFilter.optional(), csvDialect })).gives<SavedFile>(),
  /** Ends this window's exports. Each then gives null, and leaves no file. */
  'exports.cancel': takes(nothing).gives<void>(),
};
