import type { Database } from 'better-sqlite3';
import type { ScenarioDraft } from '../model/case/draft';
import { lastDayOf } from '../model/desk/days';
import type { SolveOptions } from '../model/options/solve-options';
import { startOf } from '../model/time';
import { now } from './database';
import { found } from './errors';
import { followPlant, type KnownName, type PlantChanges } from './follow-plant';
import type { DaySpan, ScenarioMarks, ScenarioRecord, ScenarioSearch, ScenarioSummary } from './records';
import { fold } from './run-filter';

const SUMMARY = 'id, plantId, name, day, updatedAt';
const LIVE = 'deletedAt IS NULL AND plantId IN (SELECT id FROM plants WHERE deletedAt IS NULL)';

const NO_MARKS: ScenarioMarks = { setAsideOutageIds: [], copies: [], openWindows: [] };

function lastDayOfDraft(draft: ScenarioDraft): string | null {
  return lastDayOf({ ...draft, periodMinutes: Number(draft.periodMinutes) || 0 }) ?? null;
}

/** Questions about a unit take its new name, and go with it. */
function followInMarks(marks: Partial<ScenarioMarks>, { renamed, removed }: PlantChanges): Partial<ScenarioMarks> {
  const openWindows = marks.openWindows?.flatMap((window) => {
    const isItsUnit = ({ subject, name }: KnownName) => subject === 'unit' && name === window.unit;
    return removed.some(isItsUnit) ? [] : [{ ...window, unit: renamed.find(isItsUnit)?.newName ?? window.unit }];
  });
  return { ...marks, openWindows };
}

function columnsOf(draft: ScenarioDraft, options: SolveOptions) {
  return {
    name: draft.name,
    day: startOf(draft)?.toISODate() ?? null,
    lastDay: lastDayOfDraft(draft),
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

  /** The newest first, with the count of all that match. */
  search({ id, plantId, words = '', undated, limit }: ScenarioSearch): { scenarios: ScenarioSummary[]; total: number } {
    const wanted = fold(words).match(/\S+/g) ?? [];
    const conditions = [LIVE, id && 'id = @id', plantId && 'plantId = @plantId', undated && 'lastDay IS NULL'];
    const matches = this.db
      .prepare<[object], ScenarioSummary>(
        `SELECT ${SUMMARY} FROM scenarios WHERE ${conditions.filter(Boolean).join(' AND ')} ORDER BY id DESC`,
      )
      .all({ id, plantId })
      .filter(({ name, day }) => wanted.every((word) => fold(`${name} ${day ?? ''}`).includes(word)));
    return { scenarios: matches.slice(0, limit), total: matches.length };
  }

  /** Those that plan any of some days, the latest to begin first, and of those the last edited. */
  onDays(plantId: number, { day, lastDay }: DaySpan): (ScenarioSummary & DaySpan)[] {
    return this.db
      .prepare<[number, string, string], ScenarioSummary & DaySpan>(
        `SELECT ${SUMMARY}, lastDay FROM scenarios WHERE plantId = ? AND lastDay >= ? AND day <= ? AND ${LIVE}
         ORDER BY day DESC, updatedAt DESC, id DESC`,
      )
      .all(plantId, day, lastDay);
  }

  /** The plant's scenario that reaches furthest. */
  latestDated(plantId: number): ScenarioRecord | undefined {
    const select = this.db.prepare<[number], number>(
      `SELECT id FROM scenarios WHERE plantId = ? AND lastDay IS NOT NULL AND ${LIVE} ORDER BY lastDay DESC LIMIT 1`,
    );
    return this.find(select.pluck().get(plantId) ?? 0);
  }

  marks(id: number): ScenarioMarks {
    const select = this.db.prepare<[number], string>('SELECT marks FROM scenarios WHERE id = ?');
    return { ...NO_MARKS, ...JSON.parse(select.pluck().get(id) ?? '{}') };
  }

  saveMarks(id: number, changes: Partial<ScenarioMarks>): void {
    const marks = JSON.stringify({ ...this.marks(id), ...changes });
    this.db.prepare('UPDATE scenarios SET marks = ? WHERE id = ?').run(marks, id);
  }

  /** For the scenarios of a database from before the calendar. */
  fillLastDays(): void {
    const select = this.db.prepare<[], { id: number; draft: string }>(
      `SELECT id, draft FROM scenarios INDEXED BY scenariosByDay WHERE lastDay IS NULL AND day IS NOT NULL`,
    );
    const update = this.db.prepare('UPDATE scenarios SET lastDay = coalesce(?, day) WHERE id = ?');
    for (const { id, draft } of select.all()) update.run(lastDayOfDraft(JSON.parse(draft)), id);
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

  add(
    plantId: number,
    draft: ScenarioDraft,
    options: SolveOptions,
    marks: Partial<ScenarioMarks> = {},
  ): ScenarioRecord {
    const { changes, lastInsertRowid } = this.db
      .prepare(
        `INSERT INTO scenarios (plantId, name, day, lastDay, updatedAt, options, draft, marks)
         SELECT id, @name, @day, @lastDay, @updatedAt, @options, @draft, @marks
         FROM plants WHERE id = @plantId AND deletedAt IS NULL`,
      )
      .run({ plantId, marks: JSON.stringify(marks), ...columnsOf(draft, options) });
    return this.get(found(changes ? Number(lastInsertRowid) : undefined, 'plant'));
  }

  save(id: number, changes: { draft?: ScenarioDraft; options?: SolveOptions }): void {
    const saved = this.get(id);
    this.db
      .prepare(
        `UPDATE scenarios SET name = @name, day = @day, lastDay = @lastDay, updatedAt = @updatedAt, options = @options,
         draft = @draft WHERE id = @id`,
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
        `INSERT INTO scenarios (plantId, name, day, lastDay, updatedAt, options, draft, marks)
         SELECT ?, name, day, lastDay, updatedAt, options, draft, marks
         FROM scenarios WHERE plantId = ? AND ${LIVE} ORDER BY id`,
      )
      .run(toPlantId, fromPlantId);
  }

  /** Applies a plant's changes to its scenarios, deleted ones too since they can come back. Gives the changed ids. */
  follow(plantId: number, changes: PlantChanges): number[] {
    const touchesRows = changes.renamed.length + changes.removed.length + (changes.renamedModes?.size ?? 0) > 0;
    if (!touchesRows && changes.added.length === 0) return [];
    const rows = this.db
      .prepare<[number, number], { id: number; draft: string; setAside: string; marks: string }>(
        `SELECT id, draft, setAside, marks FROM scenarios WHERE plantId = ? AND (? OR setAside <> '[]')`,
      )
      .all(plantId, Number(touchesRows));
    const update = this.db.prepare('UPDATE scenarios SET draft = ?, setAside = ?, marks = ? WHERE id = ?');
    return rows.flatMap((row) => {
      const followed = followPlant(JSON.parse(row.draft), JSON.parse(row.setAside), changes);
      const draft = JSON.stringify(followed.draft);
      const marks = JSON.stringify(followInMarks(JSON.parse(row.marks), changes));
      if (draft === row.draft && marks === row.marks) return [];
      update.run(draft, JSON.stringify(followed.setAside), marks, row.id);
      return [row.id];
    });
  }
}
