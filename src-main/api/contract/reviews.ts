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
  isSolving: boolean;
  /** The day's outages have been changed since it was reviewed. */
  hasOtherOutages: boolean;
}

export interface MetersOfDays extends MeterPreview {
  /** The day that is shown. */
  day: string;
  review?: DayReview;
  /** The name of the file that the day's meters came from, if it has any. */
  replaces?: string;
  /** The other days with an approved plan that the file's rows reach into. */
  otherDays: { day: string; isReviewed: boolean }[];
}

export interface ListedReview extends ReviewedDay {
  isSolving: boolean;
  /** The plan that it was set against is no longer the approved one. */
  isOutdated: boolean;
}

const ofDay = z.strictObject({ plantId: id, day: z.iso.date() });
const meterFile = openedFile.extend({ ...ofDay.shape, choices: meterChoicesSchema });

export const reviewCalls = {
  'reviews.get': takes(ofDay).gives<DayUnderReview>(),
  /** Stores nothing, and gives a file's faults as its `problem`. Without a day, it shows an approved one that the file has. */
  'reviews.preview': takes(meterFile.partial({ day: true })).gives<MetersOfDays>(),
  /** Stores the meters with the day, in place of any that it had. */
  'reviews.import': takes(meterFile).gives<void>(),
  /** Sets the stored meters against the plan that is approved now, and the outages as they are now. */
  'reviews.renew': takes(ofDay).gives<void>(),
  /** Answers once the best plan in hindsight is stored. */
  'reviews.solve': takes(ofDay).gives<void>(),
  /** Ends the plant's solves in hindsight. */
  'reviews.stop': takes(z.strictObject({ plantId: id })).gives<void>(),
  'reviews.remove': takes(ofDay).gives<void>(),
  'reviews.days': takes(z.strictObject({ plantId: id })).gives<ListedReview[]>(),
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
