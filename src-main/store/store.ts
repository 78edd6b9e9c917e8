import type { Database } from 'better-sqlite3';
import { LayoutStore } from './layouts';
import { OutageStore } from './outages';
import { PlantStore } from './plants';
import { PreferenceStore } from './preferences';
import { ReviewStore } from './reviews';
import { RunStore } from './runs';
import { ScenarioStore } from './scenarios';

const DAYS_THAT_DELETED_ROWS_STAY = 30;

/** All that is kept. Each method that writes is one transaction. */
export class Store {
  readonly plants: PlantStore;
  readonly scenarios: ScenarioStore;
  readonly outages: OutageStore;
  readonly runs: RunStore;
  readonly reviews: ReviewStore;
  readonly preferences: PreferenceStore;
  readonly layouts: LayoutStore;

  constructor(private readonly db: Database) {
    this.scenarios = new ScenarioStore(db);
    this.outages = new OutageStore(db);
    this.plants = new PlantStore(db, this.scenarios, this.outages);
    this.runs = new RunStore(db);
    this.reviews = new ReviewStore(db);
    this.preferences = new PreferenceStore(db);
    this.layouts = new LayoutStore(db);
  }

  /** Makes several writes one: all of them happen, or none. */
  transaction<T>(work: () => T): T {
    return this.db.transaction(work)();
  }

  tidyAfterOpening(): void {
    this.runs.interruptUnfinished();
    this.runs.fillContexts();
    this.scenarios.fillLastDays();
    const cutOff = new Date(Date.now() - DAYS_THAT_DELETED_ROWS_STAY * 86_400_000).toISOString();
    for (const table of ['runs', 'scenarios', 'plants']) {
      this.db.prepare(`DELETE FROM ${table} WHERE deletedAt < ?`).run(cutOff);
    }
  }
}
