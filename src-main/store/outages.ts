import type { Database } from 'better-sqlite3';
import type { Outage, OutageTerms } from '../model/desk/outages';
import { now } from './database';
import { found } from './errors';
import type { KnownName, PlantChanges } from './follow-plant';

const TERMS = ['unit', 'kind', 'mw', 'startsAt', 'endsAt', 'timeZone', 'reason'];
const LIVE = 'deletedAt IS NULL AND removedUnitKey IS NULL';
const LAST_MOMENT_MS = Date.parse('9999-12-31T23:59:59Z');

const inUtc = (moment: string | number) => new Date(moment).toISOString();

const columnsOf = (terms: OutageTerms) => ({
  ...terms,
  startsAt: inUtc(terms.startsAt),
  endsAt: terms.endsAt && inUtc(terms.endsAt),
});

export class OutageStore {
  constructor(private readonly db: Database) {}

  /** Those that touch a stretch of time, or else all, the earliest first. */
  list(plantId: number, { startMs = -LAST_MOMENT_MS, endMs = LAST_MOMENT_MS } = {}): Outage[] {
    return this.db
      .prepare<[number, string, string], Outage>(
        `SELECT id, ${TERMS} FROM outages
         WHERE plantId = ? AND ${LIVE} AND startsAt < ? AND (endsAt IS NULL OR endsAt > ?) ORDER BY startsAt, id`,
      )
      .all(plantId, inUtc(Math.min(endMs, LAST_MOMENT_MS)), inUtc(startMs));
  }

  get(plantId: number, id: number): Outage {
    const select = this.db.prepare<[number, number], Outage>(
      `SELECT id, ${TERMS} FROM outages WHERE plantId = ? AND id = ? AND ${LIVE}`,
    );
    return found(select.get(plantId, id), 'outage');
  }

  add(plantId: number, terms: OutageTerms): Outage {
    const insert = this.db.prepare<[object], number>(
      `INSERT INTO outages (plantId, id, ${TERMS})
       SELECT @plantId, coalesce(max(id), 0) + 1, ${TERMS.map((name) => `@${name}`)} FROM outages WHERE plantId = @plantId
       RETURNING id`,
    );
    return this.get(plantId, insert.pluck().all({ plantId, ...columnsOf(terms) })[0]);
  }

  save(plantId: number, id: number, terms: OutageTerms): Outage {
    this.db
      .prepare(
        `UPDATE outages SET ${TERMS.map((name) => `${name} = @${name}`)} WHERE plantId = @plantId AND id = @id AND ${LIVE}`,
      )
      .run({ ...columnsOf(terms), plantId, id });
    return this.get(plantId, id);
  }

  setDeleted(plantId: number, id: number, isDeleted: boolean): void {
    const update = this.db.prepare('UPDATE outages SET deletedAt = ? WHERE plantId = ? AND id = ? RETURNING id');
    found(update.all(isDeleted ? now() : null, plantId, id)[0], 'outage');
  }

  copyAll(fromPlantId: number, toPlantId: number): void {
    const columns = ['id', 'removedUnitKey', 'deletedAt', ...TERMS];
    this.db
      .prepare(`INSERT INTO outages (plantId, ${columns}) SELECT ?, ${columns} FROM outages WHERE plantId = ?`)
      .run(toPlantId, fromPlantId);
  }

  /** Outages take their unit's new name, go with it when it is deleted, and come back with it. */
  follow(plantId: number, changes: PlantChanges): void {
    const ofUnits = <Known extends KnownName>(all: Known[]) => all.filter(({ subject }) => subject === 'unit');
    const newNames = new Map(ofUnits(changes.renamed).map(({ name, newName }) => [name, newName]));
    const removedKeys = new Map(ofUnits(changes.removed).map(({ name, key }) => [name, key]));
    const addedNames = new Map(ofUnits(changes.added).map(({ key, name }) => [key, name]));
    if (newNames.size + removedKeys.size + addedNames.size === 0) return;
    const rows = this.db
      .prepare<[number], { id: number; unit: string; removedUnitKey: string | null }>(
        'SELECT id, unit, removedUnitKey FROM outages WHERE plantId = ?',
      )
      .all(plantId);
    const update = this.db.prepare('UPDATE outages SET unit = ?, removedUnitKey = ? WHERE plantId = ? AND id = ?');
    for (const { id, unit, removedUnitKey } of rows) {
      const name = removedUnitKey === null ? newNames.get(unit) : addedNames.get(removedUnitKey);
      if (name !== undefined) update.run(name, null, plantId, id);
      else if (removedUnitKey === null && removedKeys.has(unit)) update.run(unit, removedKeys.get(unit), plantId, id);
    }
  }
}
