import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { removeIfThere, renamePatientlySync } from '../files/held-files';
import { copyInSteps } from './copy-in-steps';
import { inspectDatabase } from './database';
import { publishFile } from './durable-file';
import { found, StorageError } from './errors';
import type { Backup, BackupReason } from './records';

const NAME =
  /^stoker-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)(\d\d)(\d{3})-(automatic|manual|before-upgrade|before-restore|last-good)\.db$/;

const UNFINISHED = 'unfinished';

/** Of automatic backups: the newest few, and the newest of each of the last days and months on which one was made. */
const KEPT = { newest: 3, days: 7, months: 6 };

/** The automatic backups that rotation drops. Those made for any other reason stay until the user deletes them. */
export function expiredBackups(newestFirst: Backup[]): Backup[] {
  const automatic = newestFirst.filter((backup) => backup.reason === 'automatic');
  const newestOfEach = (prefixLength: number) =>
    automatic.filter(
      (backup, index) => !automatic[index - 1]?.createdAt.startsWith(backup.createdAt.slice(0, prefixLength)),
    );
  const kept = new Set([
    ...automatic.slice(0, KEPT.newest),
    ...newestOfEach('2000-01-01'.length).slice(0, KEPT.days),
    ...newestOfEach('2000-01'.length).slice(0, KEPT.months),
  ]);
  return automatic.filter((backup) => !kept.has(backup));
}

/** A folder of whole, self-contained copies of the database. */
export class Backups {
  constructor(private readonly folder: string) {}

  /** The newest first. */
  list(): Backup[] {
    return this.fileNames().flatMap((name) => {
      const match = NAME.exec(name);
      if (!match) return [];
      const [, day, hours, minutes, seconds, milliseconds, reason] = match;
      const createdAt = `${day}T${hours}:${minutes}:${seconds}.${milliseconds}Z`;
      const sizeBytes = statSync(path.join(this.folder, name)).size;
      return [{ name, reason: reason as BackupReason, createdAt, sizeBytes }];
    });
  }

  /** The file of a listed backup. No other name leads anywhere. */
  fileOf(name: string): string {
    const listed = this.list().find((backup) => backup.name === name);
    return path.join(this.folder, found(listed, 'backup').name);
  }

  newestGood(): Backup | null {
    return this.list().find(({ name }) => inspectDatabase(path.join(this.folder, name)) === 'good') ?? null;
  }

  /** Takes the newest good backup out of rotation, or the backups of a database begun again would soon replace it. */
  keepNewestGood(): void {
    const newest = this.newestGood();
    if (newest?.reason !== 'automatic') return;
    renamePatientlySync(
      this.fileOf(newest.name),
      path.join(this.folder, newest.name.replace('automatic', 'last-good')),
    );
  }

  /** Holds up the process until it is done: for when nothing else may happen, as in an upgrade or on closing. */
  addAtOnce(db: Database, reason: BackupReason): Backup {
    const draft = this.newDraft();
    try {
      db.prepare('VACUUM INTO ?').run(draft);
      return this.publish(draft, reason);
    } finally {
      discard(draft);
    }
  }

  async addInSteps(db: Database, reason: BackupReason): Promise<Backup> {
    const draft = this.newDraft();
    try {
      await copyInSteps(db, draft).catch((error: unknown) => {
        if (db.open) throw error;
      });
      if (!db.open) throw new StorageError('The backup was cut short, since the database was closed or restored.');
      return this.publish(draft, reason);
    } finally {
      discard(draft);
    }
  }

  /** Removes what backups that were cut short have left. */
  discardUnfinished(): void {
    const drafts = this.fileNames().filter((name) => name.startsWith(UNFINISHED));
    for (const name of drafts) removeIfAble(path.join(this.folder, name));
  }

  private fileNames(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder).sort().reverse() : [];
  }

  private newDraft(): string {
    mkdirSync(this.folder, { recursive: true });
    return path.join(this.folder, `${UNFINISHED}-${randomUUID().slice(0, 8)}.tmp`);
  }

  private publish(draft: string, reason: BackupReason): Backup {
    // Later than every other, even if the clock was put back, or rotation would drop the backup just made.
    const moment = Math.max(Date.now(), (Date.parse(this.list()[0]?.createdAt) || 0) + 1);
    const stamp = new Date(moment).toISOString().replace('T', '-').replace(/[:.Z]/g, '');
    publishFile(draft, path.join(this.folder, `stoker-${stamp}-${reason}.db`));
    const backups = this.list();
    for (const { name } of expiredBackups(backups)) removeIfAble(path.join(this.folder, name));
    return backups[0];
  }
}

function discard(draft: string): void {
  for (const ending of ['', '-journal']) removeIfAble(draft + ending);
}

function removeIfAble(file: string): void {
  try {
    removeIfThere(file);
  } catch {
    // A file that another program holds costs only room, and is tried again later.
  }
}
