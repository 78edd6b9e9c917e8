import { z } from 'zod';
import type { MeterPreview } from '../../files/tables/meters';
import { meterChoicesSchema } from '../../files/tables/meters/choices';
import { CSV_DIALECTS, EXTRACT_FORMATS, PAPER_SIZES } from '../../model/options/export-options';
import type { ReviewedDay } from '../../model/review/figures';
import type { DayReview } from '../../model/review/review-day';
import type { ReviewRecord } from '../../store/reviews';
import { id, openedFile, takes, type SavedFile } from './call';

export interface DayUnderReview {
  /** The day's approved plan as it is now, if it has one. */
  approvedRunId: number | null;
  record: Omit<ReviewRecord, 'readings'> | null;
}

const ofDay = z.strictObject({ plantId: id, day: z.iso.date() });
const meterFile = openedFile.extend({ ...ofDay.shape, choices: meterChoicesSchema });

export const reviewCalls = {
  'reviews.get': takes(ofDay).gives<DayUnderReview>(),
  /** Stores nothing, and gives a file's faults as its `problem`. Fails for a day without an approved plan. */
  'reviews.preview': takes(meterFile).gives<MeterPreview & { review?: DayReview }>(),
  /** Stores the meters with the day, in place of any that it had. */
  'reviews.import': takes(meterFile).gives<void>(),
  /** Sets the stored meters against the plan that is approved now. */
  'reviews.renew': takes(ofDay).gives<void>(),
  /** Answers once the best plan in hindsight is stored. */
  'reviews.solve': takes(ofDay).gives<void>(),
  'reviews.remove': takes(ofDay).gives<void>(),
  'reviews.days': takes(z.strictObject({ plantId: id })).gives<ReviewedDay[]>(),
  /** A workbook has both tables, and begins with the one asked for. */
  'reviews.export': takes(
    z.strictObject({
      plantId: id,
      rows: z.enum(['months', 'days']),
      format: z.enum(EXTRACT_FORMATS),
      paper: z.enum(PAPER_SIZES),
      csvDialect: z.enum(CSV_DIALECTS),
    }),
  ).gives<SavedFile>(),
};
