import type { Database } from 'better-sqlite3';

export class PreferenceStore {
  constructor(private readonly db: Database) {}

  /** Those that were ever saved. */
  get(): Record<string, unknown> {
    const rows = this.db.prepare<[], { name: string; value: string }>('SELECT name, value FROM preferences').all();
    return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
  }

  save(changes: Record<string, unknown>): void {
    this.db
      .prepare(
        `INSERT INTO preferences SELECT key, @changes -> fullkey FROM json_each(@changes) WHERE true
         ON CONFLICT DO UPDATE SET value = excluded.value WHERE value <> excluded.value`,
      )
      .run({ changes: JSON.stringify(changes) });
  }
}
