import type { Database } from 'better-sqlite3';
import type { MeterReadings } from '../model/meters/readings';
import { figuresOf, type ReviewedDay } from '../model/review/figures';
import type { Hindsight } from '../model/review/hindsight';
import type { DayReview } from '../model/review/review-day';
import { pack, unpack } from './packed';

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
  days(plantId: number): (ReviewedDay & { runId: number })[] {
    return this.db
      .prepare<[number], { runId: number; figures: string }>(
        'SELECT runId, figures FROM reviews WHERE plantId = ? ORDER BY day',
      )
      .all(plantId)
      .map(({ runId, figures }) => ({ ...JSON.parse(figures), runId }));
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
