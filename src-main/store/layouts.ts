import type { Database } from 'better-sqlite3';
import type { SeriesChoices, SeriesKind } from '../files/tables/choices';

/** How the files of one layout are imported as one series of a plant. */
export interface RememberedLayout {
  id: number;
  filePattern: string;
  kind: SeriesKind;
  /** The name of the series that it filled. */
  target: string;
  choices: SeriesChoices;
  /** What that file said of its measure, and how long it was. Some choices hold only while these do. */
  statedMeasure: string;
  spanMinutes: number;
}

export class LayoutStore {
  constructor(private readonly db: Database) {}

  /** The latest first. */
  list(plantId: number, layoutKey: string): RememberedLayout[] {
    return this.db
      .prepare<[number, string], Omit<RememberedLayout, 'choices'> & { choices: string }>(
        `SELECT id, filePattern, kind, target, choices, statedMeasure, spanMinutes FROM rememberedLayouts
         WHERE plantId = ? AND layoutKey = ? ORDER BY id DESC`,
      )
      .all(plantId, layoutKey)
      .map((row) => ({ ...row, choices: JSON.parse(row.choices) }));
  }

  /** Replaces what was remembered of the same layout and series. */
  remember(plantId: number, layoutKey: string, { choices, ...rest }: Omit<RememberedLayout, 'id'>): void {
    this.db
      .prepare(
        `REPLACE INTO rememberedLayouts (plantId, layoutKey, filePattern, kind, target, choices, statedMeasure, spanMinutes)
         VALUES (@plantId, @layoutKey, @filePattern, @kind, @target, @choices, @statedMeasure, @spanMinutes)`,
      )
      .run({ plantId, layoutKey, choices: JSON.stringify(choices), ...rest });
  }

  forget(id: number): void {
    this.db.prepare('DELETE FROM rememberedLayouts WHERE id = ?').run(id);
  }
}
