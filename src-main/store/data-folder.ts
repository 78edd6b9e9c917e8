import { existsSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { removeIfThere, renamePatientlySync } from '../files/held-files';
import { InputError } from '../model/basics/input-error';
import { Backups } from './backups';
import { inspectDatabase, migrate, now, openDatabase, rollBackJournal, schemaVersion } from './database';
import { publishFile, writeFlushed } from './durable-file';
import { describeStorageFailure, isDamage, StorageError } from './errors';
import { lockFolder } from './folder-lock';
import { MIGRATIONS } from './migrations';
import type { Backup, BackupReason, DataProblem } from './records';
import { Store } from './store';

/** SQLite's files for one database. The main one goes first: without it, the others are never read. */
const FILE_ENDINGS = ['', '-wal', '-shm', '-journal'];

/** The life of the database in a data folder: opening, upgrading, backing up, recovering and restoring. */
export class DataFolder {
  readonly backups: Backups;
  problem: DataProblem | null = null;
  private readonly file: string;
  private opened?: { db: Database; store: Store };
  private unlock?: () => void;
  private changesBackedUp = 0;
  private lastBackup: Promise<unknown> = Promise.resolve();

  constructor(
    readonly folder: string,
    private readonly fillNewDatabase: (store: Store) => void,
    private readonly migrations = MIGRATIONS,
  ) {
    this.file = path.join(folder, 'stoker.db');
    this.backups = new Backups(path.join(folder, 'backups'));
  }

  get store(): Store {
    return this.connection().store;
  }

  /** Opens the database, or sets `problem`. A lost database is begun again only when `afresh` says so. */
  open({ afresh = false } = {}): void {
    if (this.opened) return;
    try {
      mkdirSync(this.folder, { recursive: true });
      this.unlock ??= lockFolder(this.folder);
      this.problem = this.findProblem(afresh);
      if (!this.problem) this.connect();
    } catch (error) {
      const message = describeStorageFailure(error, this.folder) ?? `The database could not be opened: ${error}`;
      this.problem = { kind: 'unavailable', message };
    }
  }

  /** Calls are answered while it runs. */
  backUp(reason: BackupReason): Promise<Backup> {
    return this.afterLastBackup(() => this.backUpInSteps(reason));
  }

  backUpIfChanged(): Promise<void> {
    return this.afterLastBackup(async () => {
      const { opened } = this;
      try {
        if (this.hasChanged()) await this.backUpInSteps('automatic');
      } catch (error) {
        // Closing and restoring cut it short, and each makes a backup of its own.
        if (this.opened === opened) throw error;
      }
    });
  }

  /** In one go, since the system may end the process as soon as it yields. */
  backUpBeforeClosing(): void {
    if (this.hasChanged()) this.backups.addAtOnce(this.connection().db, 'automatic');
  }

  /** Puts a backup in the database's place, once it is found good and the current state is saved. */
  restore(backupBytes: Uint8Array, endWork: () => void): Promise<void> {
    return this.afterLastBackup(async () => {
      if (this.problem && this.problem.kind !== 'damaged') throw new StorageError(this.problem.message);
      const candidate = path.join(this.folder, 'restoring.tmp');
      try {
        removeDatabase(candidate);
        await writeFlushed(candidate, backupBytes);
        const condition = inspectDatabase(candidate, this.migrations);
        if (condition === 'later-version') throw new InputError('That backup is from a later version of Stoker.');
        if (condition !== 'good') throw new InputError('That file is damaged, or is not a Stoker backup.');
        await this.retireDatabase(endWork);
        publishFile(candidate, this.file);
      } finally {
        removeDatabase(candidate);
        if (this.unlock) this.open();
      }
    });
  }

  close(): void {
    this.disconnect();
    this.unlock?.();
    this.unlock = undefined;
  }

  private connection(): { db: Database; store: Store } {
    if (!this.opened) throw new StorageError(this.problem?.message ?? 'Stoker is closing.');
    return this.opened;
  }

  private hasChanged(): boolean {
    return this.opened !== undefined && this.countChanges() !== this.changesBackedUp;
  }

  private afterLastBackup<T>(work: () => Promise<T>): Promise<T> {
    const done = this.lastBackup.then(work);
    this.lastBackup = done.catch(() => {});
    return done;
  }

  private async backUpInSteps(reason: BackupReason): Promise<Backup> {
    const changes = this.countChanges();
    const backup = await this.backups.addInSteps(this.connection().db, reason);
    this.changesBackedUp = changes;
    return backup;
  }

  private countChanges(): number {
    return this.connection().db.prepare('SELECT total_changes()').pluck().get() as number;
  }

  private findProblem(afresh: boolean): DataProblem | null {
    rollBackJournal(this.file);
    const condition = inspectDatabase(this.file, this.migrations);
    if (condition === 'good') return null;
    if (condition === 'later-version') {
      const message = `${this.file} was written by a later version of Stoker. It has not been touched: install that version to open it.`;
      return { kind: 'later-version', message };
    }
    const isLost = condition === 'damaged' || this.backups.list().length > 0;
    if (!isLost) return null;
    const setAsideAs = this.setAside();
    if (afresh) {
      this.backups.keepNewestGood();
      return null;
    }
    const message = setAsideAs
      ? `The database is damaged. It has been set aside, unchanged, as ${setAsideAs}.`
      : `The database ${this.file} is missing, or was set aside as damaged.`;
    return { kind: 'damaged', message, newestGoodBackup: this.backups.newestGood() };
  }

  private connect(): void {
    // A log with pages in it was left by a crash, which also skipped the backup on closing.
    const crashed = (statSync(`${this.file}-wal`, { throwIfNoEntry: false })?.size ?? 0) > 0;
    this.backups.discardUnfinished();
    const db = openDatabase(this.file);
    try {
      const version = schemaVersion(db);
      if (version > 0 && version < this.migrations.length) this.backups.addAtOnce(db, 'before-upgrade');
      const store = new Store(db);
      store.transaction(() => {
        migrate(db, this.migrations);
        if (version === 0) this.fillNewDatabase(store);
        store.tidyAfterOpening();
      });
      this.opened = { db, store };
      this.changesBackedUp = crashed ? -1 : 0;
    } catch (error) {
      db.close();
      throw error;
    }
  }

  private disconnect(): void {
    this.opened?.db.close();
    this.opened = undefined;
  }

  /** Saves the current state, as a backup or else as the damaged file that it is, and closes it. */
  private async retireDatabase(endWork: () => void): Promise<void> {
    let isBackedUp = false;
    endWork();
    try {
      if (this.opened) await this.backUpInSteps('before-restore');
      // Another tab may have edited, or started a run, meanwhile.
      endWork();
      if (this.opened && this.hasChanged()) this.backups.addAtOnce(this.opened.db, 'before-restore');
      isBackedUp = this.opened !== undefined;
    } catch (error) {
      if (!isDamage(error)) throw error;
      endWork();
    }
    if (!this.unlock) throw new StorageError('Stoker is closing.');
    this.disconnect();
    if (!isBackedUp) this.setAside();
    // A log left beside the restored file would be played into it.
    for (const ending of FILE_ENDINGS.slice(1)) removeIfThere(this.file + ending);
  }

  /** Moves whatever there is of the database to a folder of its own, and gives its new path. */
  private setAside(): string | undefined {
    const endings = FILE_ENDINGS.filter((ending) => existsSync(this.file + ending));
    if (endings.length === 0) return undefined;
    const target = path.join(this.folder, 'damaged', now().replace(/[:.]/g, '-'), 'stoker.db');
    mkdirSync(path.dirname(target), { recursive: true });
    for (const ending of endings) renamePatientlySync(this.file + ending, target + ending);
    return target;
  }
}

function removeDatabase(file: string): void {
  for (const ending of FILE_ENDINGS) removeIfThere(file + ending);
}
