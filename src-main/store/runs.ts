import type { Database } from 'better-sqlite3';
import type { Case, UnitWindow } from '../model/case';
import { lastDayOf } from '../model/desk/days';
import type { FrozenOutage } from '../model/desk/outages';
import { partsOf, type Past } from '../model/replan/parts';
import { wholeDayOf } from '../model/replan/whole-day';
import type { Result } from '../model/result';
import { startOf } from '../model/time';
import { now } from './database';
import { found, isDamage } from './errors';
import { pack, unpack } from './packed';
import type { KnownName } from './follow-plant';
import type { DaySpan, RunFilter, RunRecord, RunState, RunSummary } from './records';
import { filterToSql, searchTextOf } from './run-filter';

/** What a run's frozen case does not say of itself. */
export interface RunContext {
  /** Those of its windows that the plant's outages gave it. */
  outageWindows: UnitWindow[];
  outages: FrozenOutage[];
  knownNames: KnownName[];
}

export type NewRun = Pick<RunRecord, 'name' | 'plantId' | 'scenarioId' | 'case' | 'options' | 'appVersion'> &
  Partial<Pick<RunRecord, 'parentId' | 'variation' | 'revision' | 'past'> & Omit<RunContext, 'knownNames'>>;

type RunRow = Omit<RunSummary, 'approved' | 'variation' | 'revision'> & {
  revision: string | null;
  approved: number;
  variation: string | null;
  deletedAt: string | null;
  searchText: string;
};

const parse = (json: string | null) => (json === null ? null : JSON.parse(json));

function toSummary({ deletedAt, searchText, approved, variation, revision, ...row }: RunRow): RunSummary {
  return { ...row, approved: approved === 1, variation: parse(variation), revision: parse(revision) };
}

const AMONG_IDS = 'id IN (SELECT value FROM json_each(?))';

/** Holds for the row `rival` when it is the approved plan of the same plant and day as the row `runs`. */
const IS_RIVAL = `rival.approved AND rival.deletedAt IS NULL AND rival.id <> runs.id AND rival.plantId = runs.plantId
  AND coalesce(rival.day, rival.scenarioId) = coalesce(runs.day, runs.scenarioId)`;

export class RunStore {
  constructor(private readonly db: Database) {}

  /** Every run that passes the filter, unless a page is given. */
  list(filter: RunFilter, page = { offset: 0, limit: -1 }): RunSummary[] {
    const { where, orderBy, parameters } = filterToSql(filter);
    return this.db
      .prepare<unknown[], RunRow>(`SELECT * FROM runs WHERE ${where} ORDER BY ${orderBy} LIMIT ? OFFSET ?`)
      .all(...parameters, page.limit, page.offset)
      .map(toSummary);
  }

  count(filter: RunFilter): number {
    const { where, parameters } = filterToSql(filter);
    return this.db.prepare(`SELECT count(*) FROM runs WHERE ${where}`).pluck().get(parameters) as number;
  }

  /** Undefined where the run has been deleted. */
  find(id: number): RunSummary | undefined {
    const row = this.db.prepare<[number], RunRow>('SELECT * FROM runs WHERE id = ? AND deletedAt IS NULL').get(id);
    return row && toSummary(row);
  }

  summary(id: number): RunSummary {
    return found(this.find(id), 'run');
  }

  get(id: number): RunRecord {
    const summary = this.summary(id);
    const select = this.db.prepare<[number], string>('SELECT options FROM runInputs WHERE runId = ?');
    return {
      ...summary,
      case: this.frozenCase(id),
      options: JSON.parse(found(select.pluck().get(id), 'run')),
      result: this.result(id),
      past: this.past(id),
    };
  }

  frozenCase(id: number): Case {
    const select = this.db.prepare<[number], Buffer>('SELECT frozenCase FROM runInputs WHERE runId = ?');
    return unpack(found(select.pluck().get(id), 'run'));
  }

  past(id: number): Past | null {
    const blob = this.db.prepare<[number], Buffer>('SELECT past FROM runPasts WHERE runId = ?').pluck().get(id);
    return blob ? unpack(blob) : null;
  }

  context(id: number): RunContext {
    const select = this.db.prepare<[number], Record<keyof RunContext, string>>(
      'SELECT outageWindows, outages, knownNames FROM runContexts WHERE runId = ?',
    );
    const { outageWindows, outages, knownNames } = found(select.get(id), 'run');
    return {
      outageWindows: JSON.parse(outageWindows),
      outages: JSON.parse(outages),
      knownNames: JSON.parse(knownNames),
    };
  }

  /** The approved plans of any of some days, the latest to begin first. */
  approvedOn(plantId: number, { day, lastDay }: DaySpan): (RunSummary & DaySpan)[] {
    // CROSS JOIN makes SQLite begin with the few runs that end near these days, not with all of the plant's.
    return this.db
      .prepare<[object], RunRow & DaySpan>(
        `SELECT runs.*, lastDay FROM runContexts CROSS JOIN runs ON id = runId
         WHERE lastDay BETWEEN @day AND date(@lastDay, (SELECT max(moreDays) FROM runContexts) || ' days')
         AND plantId = @plantId AND approved AND deletedAt IS NULL AND day <= @lastDay
         ORDER BY day DESC`,
      )
      .all({ plantId, day, lastDay })
      .map((row) => ({ ...toSummary(row), day: row.day, lastDay: row.lastDay }));
  }

  /** For the runs of a database from before the calendar. */
  fillContexts(): void {
    const select = this.db.prepare<[], Pick<RunSummary, 'id' | 'day'>>(
      'SELECT id, day FROM runs WHERE id > (SELECT coalesce(max(runId), 0) FROM runContexts) ORDER BY id',
    );
    for (const { id, day } of select.all()) {
      let lastDay = day;
      try {
        lastDay = day && (lastDayOf(this.frozenCase(id).scenario) ?? day);
      } catch (error) {
        // One unreadable run must not keep all the others from opening.
        if (!isDamage(error)) throw error;
      }
      this.addContext(id, lastDay, [], []);
    }
  }

  /** A what-if was made from its parent's case, so it has its parent's context. A revision keeps the names of its plan. */
  private addContext(id: number, lastDay: string | null, outageWindows: UnitWindow[], outages: FrozenOutage[]): void {
    this.db
      .prepare(
        `INSERT INTO runContexts
         SELECT runs.id, @lastDay, CAST(julianday(@lastDay) - julianday(runs.day) AS INTEGER),
         coalesce(parent.outageWindows, @windows), coalesce(parent.outages, @outages),
         coalesce(parent.knownNames, revised.knownNames, plants.knownNames, '[]')
         FROM runs LEFT JOIN runContexts AS parent ON parent.runId = runs.parentId
         LEFT JOIN runContexts AS revised ON revised.runId = runs.revision ->> 'ofRunId'
         LEFT JOIN plants ON plants.id = runs.plantId WHERE runs.id = @id`,
      )
      .run({ id, lastDay, windows: JSON.stringify(outageWindows), outages: JSON.stringify(outages) });
  }

  result(id: number): Result | null {
    const blob = this.db.prepare<[number], Buffer>('SELECT result FROM runResults WHERE runId = ?').pluck().get(id);
    return blob ? unpack(blob) : null;
  }

  /** The scenario's newest run with a plan, what-ifs and revisions aside. */
  lastPlannedId(scenarioId: number): number | undefined {
    return this.db
      .prepare<[number], number>(
        `SELECT id FROM runs WHERE scenarioId = ? AND cost IS NOT NULL AND parentId IS NULL AND deletedAt IS NULL
         AND revision IS NULL ORDER BY id DESC LIMIT 1`,
      )
      .pluck()
      .get(scenarioId);
  }

  /** Freezes a run's inputs. It is then queued. */
  add({
    case: frozenCase,
    options,
    parentId,
    variation,
    revision,
    past,
    outageWindows = [],
    outages = [],
    ...run
  }: NewRun): RunSummary {
    const { plant, scenario } = frozenCase;
    const ofWholeDay = past?.parts[0].case.scenario ?? scenario;
    const day = startOf(ofWholeDay)?.toISODate() ?? null;
    const searched = { ...run, note: '', plantName: plant.name, scenarioName: scenario.name, day };
    const columns = {
      ...searched,
      createdAt: now(),
      currency: plant.currency ?? null,
      unitCount: plant.units.length,
      periodCount: ofWholeDay.demandMw.length,
      method: options.method,
      parentId: parentId ?? null,
      variation: variation ? JSON.stringify(variation) : null,
      revision: revision ? JSON.stringify(revision) : null,
      searchText: searchTextOf(searched),
    };
    const names = Object.keys(columns);
    const insert = this.db.prepare(`INSERT INTO runs (${names}) VALUES (${names.map((name) => `@${name}`)})`);
    return this.db.transaction(() => {
      const id = Number(insert.run(columns).lastInsertRowid);
      this.db.prepare('INSERT INTO runInputs VALUES (?, ?, ?)').run(id, JSON.stringify(options), pack(frozenCase));
      if (past) this.db.prepare('INSERT INTO runPasts VALUES (?, ?)').run(id, pack(past));
      this.addContext(id, lastDayOf(ofWholeDay) ?? null, outageWindows, outages);
      return this.summary(id);
    })();
  }

  /** Adds runs as one group, which takes the id of its first. */
  addGroup(runs: NewRun[]): RunSummary[] {
    return this.db.transaction(() => {
      const ids = runs.map((run) => this.add(run).id);
      this.db.prepare(`UPDATE runs SET groupId = ? WHERE ${AMONG_IDS}`).run(ids[0], JSON.stringify(ids));
      return ids.map((id) => this.summary(id));
    })();
  }

  begin(id: number, warmStartRunId: number | null): void {
    this.db.prepare(`UPDATE runs SET state = 'running', warmStartRunId = ? WHERE id = ?`).run(warmStartRunId, id);
  }

  /** Records how a run stands, with its result so far where it has one. */
  record(id: number, { state, result, failure }: { state: RunState; result?: Result; failure?: string }): void {
    this.db.transaction(() => {
      this.db.prepare('UPDATE runs SET state = ?, failure = ? WHERE id = ?').run(state, failure ?? null, id);
      if (!result) return;
      const { status, ending, cost, keptCost, lowerBound, gap, seconds, unmet } = result;
      this.db
        .prepare(
          'UPDATE runs SET status = ?, ending = ?, cost = ?, keptCost = ?, lowerBound = ?, gap = ?, seconds = ?, unmet = ? WHERE id = ?',
        )
        .run(
          status,
          ending ?? null,
          cost ?? null,
          keptCost ?? null,
          lowerBound ?? null,
          gap ?? null,
          seconds,
          unmet?.[0]?.kind ?? null,
          id,
        );
      this.db.prepare('INSERT OR REPLACE INTO runResults VALUES (?, ?)').run(id, pack(result));
      this.totalRevision(id, result);
    })();
  }

  /** A revision is listed at the cost of its whole day, on which nothing has proven a bound. */
  private totalRevision(id: number, result: Result): void {
    const past = this.past(id);
    const parts = past && partsOf({ case: this.frozenCase(id), result, past });
    if (!past) return;
    const update = this.db.prepare('UPDATE runs SET cost = ?, keptCost = NULL, lowerBound = NULL WHERE id = ?');
    update.run(parts ? wholeDayOf(parts).cost : null, id);
  }

  interruptUnfinished(): void {
    this.db.exec(`UPDATE runs SET state = 'interrupted' WHERE state IN ('queued', 'running')`);
  }

  annotate(id: number, changes: { name?: string; note?: string }): RunSummary {
    const saved = this.summary(id);
    const run = { ...saved, name: changes.name ?? saved.name, note: changes.note ?? saved.note };
    this.db
      .prepare('UPDATE runs SET name = ?, note = ?, searchText = ? WHERE id = ?')
      .run(run.name, run.note, searchTextOf(run), id);
    return run;
  }

  /** Gives the run whose approval this one took, if it took one. */
  setApproved(id: number, isApproved: boolean): RunSummary | null {
    return this.db.transaction(() => {
      const findRival = this.db.prepare<[number], number>(
        `SELECT rival.id FROM runs, runs AS rival WHERE runs.id = ? AND ${IS_RIVAL}`,
      );
      const rivalId = isApproved ? findRival.pluck().get(id) : undefined;
      const update = this.db.prepare('UPDATE runs SET approved = ? WHERE id = ?');
      if (rivalId) update.run(0, rivalId);
      update.run(Number(isApproved), id);
      return rivalId ? this.summary(rivalId) : null;
    })();
  }

  delete(ids: number[]): void {
    this.db.prepare(`UPDATE runs SET deletedAt = ? WHERE ${AMONG_IDS}`).run(now(), JSON.stringify(ids));
  }

  /** A run comes back approved only where no other plan has been approved for its day since. */
  undelete(ids: number[]): void {
    const update = this.db.prepare(
      `UPDATE runs SET deletedAt = NULL,
       approved = approved AND NOT EXISTS (SELECT 1 FROM runs AS rival WHERE ${IS_RIVAL}) WHERE id = ?`,
    );
    this.db.transaction(() => ids.forEach((id) => update.run(id)))();
  }
}
