import { existsSync, statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { errorCode, isDamage } from './errors';
import { MIGRATIONS } from './migrations';

/** "STKR" in the file's header tells our databases from those of other programs. */
const APPLICATION_ID = 0x53544b52;

export type Condition = 'empty' | 'good' | 'damaged' | 'later-version';

export function schemaVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/**
 * A restored file turns to WAL when it is first opened. A kill just then leaves a journal, and no reader gets past
 * that until a writer has rolled it back.
 */
export function rollBackJournal(file: string): void {
  if (!existsSync(file) || !existsSync(`${file}-journal`)) return;
  const failureToRead = (readonly: boolean) => {
    const db = new Sqlite(file, { readonly });
    try {
      return void schemaVersion(db);
    } catch (error) {
      return errorCode(error);
    } finally {
      db.close();
    }
  };
  // Whatever still fails, the inspection finds and names.
  if (failureToRead(true) === 'SQLITE_READONLY_ROLLBACK') failureToRead(false);
}

/** Judges a database file without changing it. */
export function inspectDatabase(file: string, migrations = MIGRATIONS): Condition {
  if (!existsSync(file) || statSync(file).size === 0) return 'empty';
  const db = new Sqlite(file, { readonly: true });
  try {
    if (db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined) return 'empty';
    if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) return 'damaged';
    if (schemaVersion(db) > migrations.length) return 'later-version';
    return db.pragma('quick_check(1)', { simple: true }) === 'ok' ? 'good' : 'damaged';
  } catch (error) {
    if (isDamage(error)) return 'damaged';
    throw error;
  } finally {
    db.close();
  }
}

/** Opens a database whose every commit has reached the disk by the time it returns. */
export function openDatabase(file: string): Database {
  const db = new Sqlite(file);
  try {
    // A new file turns to WAL in one write of its header. A journal for it would need a writer to roll it back.
    if (db.pragma('page_count', { simple: true }) === 0) db.pragma('journal_mode = MEMORY');
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('fullfsync = ON');
    // A backup copies free pages too, which must not hold what was deleted.
    db.pragma('secure_delete = ON');
    db.pragma('foreign_keys = ON');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Applies the migrations that a database lacks: all of them, or none if one fails. */
export function migrate(db: Database, migrations = MIGRATIONS): void {
  const pending = migrations.slice(schemaVersion(db));
  if (pending.length === 0) return;
  db.transaction(() => {
    for (const migration of pending) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}

export function now(): string {
  return new Date().toISOString();
}
