import type { Database } from 'better-sqlite3';
import type { PlantDraft, UnitDraft } from '../model/case/draft';
import { findModeRenames } from './follow-modes';
import { now } from './database';
import { found } from './errors';
import { findKnownNames, findPlantChanges, type KnownName } from './follow-plant';
import type { OutageStore } from './outages';
import type { PlantRecord, PlantSummary } from './records';
import type { ScenarioStore } from './scenarios';

const SUMMARY = 'id, name, unitCount, updatedAt';

function columnsOf(draft: PlantDraft, knownNames: KnownName[]) {
  return {
    name: draft.name,
    unitCount: draft.units.length,
    updatedAt: now(),
    knownNames: JSON.stringify(knownNames),
    draft: JSON.stringify(draft),
  };
}

export class PlantStore {
  constructor(
    private readonly db: Database,
    private readonly scenarios: ScenarioStore,
    private readonly outages: OutageStore,
  ) {}

  list(): PlantSummary[] {
    const plants = this.db.prepare<[], PlantSummary>(`SELECT ${SUMMARY} FROM plants WHERE deletedAt IS NULL`).all();
    return plants.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  }

  get(id: number): PlantRecord {
    const { knownNames, draft, ...summary } = this.row(id);
    return { ...summary, draft: JSON.parse(draft) };
  }

  knownNames(id: number): KnownName[] {
    return JSON.parse(this.row(id).knownNames);
  }

  add(draft: PlantDraft, knownNames = findKnownNames(draft)): PlantRecord {
    const { lastInsertRowid } = this.db
      .prepare(
        `INSERT INTO plants (name, unitCount, updatedAt, knownNames, draft)
         VALUES (@name, @unitCount, @updatedAt, @knownNames, @draft)`,
      )
      .run(columnsOf(draft, knownNames));
    return this.get(Number(lastInsertRowid));
  }

  /** Saves the plant and has its outages and scenarios follow. Gives the ids of the scenarios that changed. */
  save(id: number, draft: PlantDraft): number[] {
    return this.db.transaction(() => {
      const saved = this.row(id);
      const before: KnownName[] = JSON.parse(saved.knownNames);
      const after = findKnownNames(draft, before);
      this.db
        .prepare(
          `UPDATE plants SET name = @name, unitCount = @unitCount, updatedAt = @updatedAt, knownNames = @knownNames,
           draft = @draft WHERE id = @id`,
        )
        .run({ id, ...columnsOf(draft, after) });
      const knownAs = (unit: UnitDraft) => after.find(({ key }) => key === unit.key)?.name ?? unit.name;
      const renamedModes = findModeRenames(JSON.parse(saved.draft), draft, knownAs);
      const changes = { ...findPlantChanges(before, after), renamedModes };
      this.outages.follow(id, changes);
      return this.scenarios.follow(id, changes);
    })();
  }

  duplicate(id: number, name: string): PlantRecord {
    return this.db.transaction(() => {
      const { draft, knownNames } = this.row(id);
      const copy = this.add({ ...JSON.parse(draft), name }, JSON.parse(knownNames));
      this.scenarios.copyAll(id, copy.id);
      this.outages.copyAll(id, copy.id);
      return copy;
    })();
  }

  setDeleted(id: number, isDeleted: boolean): void {
    const update = this.db.prepare('UPDATE plants SET deletedAt = ? WHERE id = ? RETURNING id');
    found(update.all(isDeleted ? now() : null, id)[0], 'plant');
  }

  private row(id: number) {
    const select = this.db.prepare<[number], PlantSummary & { knownNames: string; draft: string }>(
      `SELECT ${SUMMARY}, knownNames, draft FROM plants WHERE id = ? AND deletedAt IS NULL`,
    );
    return found(select.get(id), 'plant');
  }
}
