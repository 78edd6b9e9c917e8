import type { Database } from 'better-sqlite3';
import type { ScenarioDraft } from '../model/case/draft';
import type { SolveOptions } from '../model/options/solve-options';
import { startOf } from '../model/time';
import { now } from './database';
import { found } from './errors';
import { followPlant, type PlantChanges } from './follow-plant';
import type { ScenarioRecord, ScenarioSummary } from './records';

const SUMMARY = 'id, plantId, name, day, updatedAt';
const LIVE = 'deletedAt IS NULL AND plantId IN (SELECT id FROM plants WHERE deletedAt IS NULL)';

function columnsOf(draft: ScenarioDraft, options: SolveOptions) {
  return {
    name: draft.name,
    day: startOf(draft)?.toISODate() ?? null,
    updatedAt: now(),
    options: JSON.stringify(options),
    draft: JSON.stringify(draft),
  };
}

export class ScenarioStore {
  constructor(private readonly db: Database) {}

  /** Of one plant or of all, the newest first. */
  list(plantId?: number): ScenarioSummary[] {
    return this.db
      .prepare<[number | null], ScenarioSummary>(
        `SELECT ${SUMMARY} FROM scenarios WHERE ${LIVE} AND plantId = coalesce(?, plantId) ORDER BY id DESC`,
      )
      .all(plantId ?? null);
  }

  find(id: number): ScenarioRecord | undefined {
    const row = this.db
      .prepare<[number], ScenarioSummary & { draft: string; options: string }>(
        `SELECT ${SUMMARY}, draft, options FROM scenarios WHERE id = ? AND ${LIVE}`,
      )
      .get(id);
    return row && { ...row, draft: JSON.parse(row.draft), options: JSON.parse(row.options) };
  }

  get(id: number): ScenarioRecord {
    return found(this.find(id), 'scenario');
  }

  add(plantId: number, draft: ScenarioDraft, options: SolveOptions): ScenarioRecord {
    const { changes, lastInsertRowid } = this.db
      .prepare(
        `INSERT INTO scenarios (plantId, name, day, updatedAt, options, draft)
         SELECT id, @name, @day, @updatedAt, @options, @draft FROM plants WHERE id = @plantId AND deletedAt IS NULL`,
      )
      .run({ plantId, ...columnsOf(draft, options) });
    return this.get(found(changes ? Number(lastInsertRowid) : undefined, 'plant'));
  }

  save(id: number, changes: { draft?: ScenarioDraft; options?: SolveOptions }): void {
    const saved = this.get(id);
    this.db
      .prepare(
        `UPDATE scenarios SET name = @name, day = @day, updatedAt = @updatedAt, options = @options, draft = @draft
         WHERE id = @id`,
      )
      .run({ id, ...columnsOf(changes.draft ?? saved.draft, changes.options ?? saved.options) });
  }

  setDeleted(id: number, isDeleted: boolean): void {
    const update = this.db.prepare('UPDATE scenarios SET deletedAt = ? WHERE id = ? RETURNING id');
    found(update.all(isDeleted ? now() : null, id)[0], 'scenario');
  }

  copyAll(fromPlantId: number, toPlantId: number): void {
    this.db
      .prepare(
        `INSERT INTO scenarios (plantId, name, day, updatedAt, options, draft)
         SELECT ?, name, day, updatedAt, options, draft FROM scenarios WHERE plantId = ? AND ${LIVE} ORDER BY id`,
      )
      .run(toPlantId, fromPlantId);
  }

  /** Applies a plant's changes to its scenarios, deleted ones too since they can come back. Gives the changed ids. */
  follow(plantId: number, changes: PlantChanges): number[] {
    const touchesRows = changes.renamed.length + changes.removed.length + (changes.renamedModes?.size ?? 0) > 0;
    if (!touchesRows && changes.added.length === 0) return [];
    const rows = this.db
      .prepare<[number, number], { id: number; draft: string; setAside: string }>(
        `SELECT id, draft, setAside FROM scenarios WHERE plantId = ? AND (? OR setAside <> '[]')`,
      )
      .all(plantId, Number(touchesRows));
    const update = this.db.prepare('UPDATE scenarios SET draft = ?, setAside = ? WHERE id = ?');
    return rows.flatMap((row) => {
      const followed = followPlant(JSON.parse(row.draft), JSON.parse(row.setAside), changes);
      const draft = JSON.stringify(followed.draft);
      if (draft === row.draft) return [];
      update.run(draft, JSON.stringify(followed.setAside), row.id);
      return [row.id];
    });
  }
}
