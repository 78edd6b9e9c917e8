import type { Database } from 'better-sqlite3';
import type { MeterReadings } from '../model/meters/readings';
import { figuresOf, type ReviewedDay } from '../model/review/figures';
import type { Hindsight } from '../model/review/hindsight';
import type { DayReview } from '../model/review/review-day';
import { pack, unpack } from './packed';
import type { DaySpan } from './records';

/** Those that the calendar can show. */
export const ALL_DAYS: DaySpan = { day: '1000-01-01', lastDay: '8999-12-31' };

export interface ReviewRecord {
  /** Changes whenever the day is reviewed anew. */
  id: number;
  plantId: number;
  day: string;
  /** The run that was approved at the time. It may have been deleted since. */
  runId: number;
  fileName: string;
  readings: MeterReadings;
  review: DayReview;
  /** Null until it has been solved. */
  hindsight: Hindsight | null;
}

type Row = Omit<ReviewRecord, 'readings' | 'review' | 'hindsight'> & {
  readings: Buffer;
  review: Buffer;
  hindsight: Buffer | null;
};

function figuresText({ day, review }: Pick<ReviewRecord, 'day' | 'review'>, hindsight?: Hindsight): string {
  const currency = review.hindsightCase.plant.currency ?? null;
  const isPartial = review.periods < review.plannedPeriods;
  return JSON.stringify({ day, currency, isPartial, ...figuresOf(review, hindsight) } satisfies ReviewedDay);
}

export class ReviewStore {
  constructor(private readonly db: Database) {}

  find(plantId: number, day: string): ReviewRecord | undefined {
    const row = this.db
      .prepare<[number, string], Row>(
        'SELECT id, plantId, day, runId, fileName, readings, review, hindsight FROM reviews WHERE plantId = ? AND day = ?',
      )
      .get(plantId, day);
    const hindsight = row?.hindsight ? unpack(row.hindsight) : null;
    return row && { ...row, readings: unpack(row.readings), review: unpack(row.review), hindsight };
  }

  /** The earliest first. */
  days(plantId: number, { day, lastDay } = ALL_DAYS): (ReviewedDay & Pick<ReviewRecord, 'id' | 'runId'>)[] {
    return this.db
      .prepare<[number, string, string], { id: number; runId: number; figures: string }>(
        'SELECT id, runId, figures FROM reviews WHERE plantId = ? AND day BETWEEN ? AND ? ORDER BY day',
      )
      .all(plantId, day, lastDay)
      .map(({ figures, ...ids }) => ({ ...JSON.parse(figures), ...ids }));
  }

  /** In place of the day's earlier review. */
  save(record: Omit<ReviewRecord, 'id' | 'hindsight'>): void {
    this.db
      .prepare(
        `INSERT OR REPLACE INTO reviews (plantId, day, runId, fileName, figures, readings, review)
         VALUES (@plantId, @day, @runId, @fileName, @figures, @readings, @review)`,
      )
      .run({ ...record, figures: figuresText(record), readings: pack(record.readings), review: pack(record.review) });
  }

  /** Does nothing where the review has been replaced or removed meanwhile. */
  addHindsight(record: ReviewRecord, hindsight: Hindsight): void {
    this.db
      .prepare('UPDATE reviews SET hindsight = ?, figures = ? WHERE id = ? AND plantId = ? AND day = ?')
      .run(pack(hindsight), figuresText(record, hindsight), record.id, record.plantId, record.day);
  }

  remove(plantId: number, day: string): void {
    this.db.prepare('DELETE FROM reviews WHERE plantId = ? AND day = ?').run(plantId, day);
  }
}
