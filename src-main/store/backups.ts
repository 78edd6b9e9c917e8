import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { inspectDatabase } from './database';
import { publishFile } from './durable-file';
import { found } from './errors';
import type { Backup, BackupReason } from './records';

const NAME =
  /^stoker-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)(\d\d)(\d{3})-(automatic|manual|before-upgrade|before-restore|last-good)\.db$/;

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
    const names = existsSync(this.folder) ? readdirSync(this.folder).sort().reverse() : [];
    return names.flatMap((name) => {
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
    renameSync(this.fileOf(newest.name), path.join(this.folder, newest.name.replace('automatic', 'last-good')));
  }

  add(db: Database, reason: BackupReason): Backup {
    mkdirSync(this.folder, { recursive: true });
    // Later than every other, even if the clock was put back, or rotation would drop the backup just made.
    const moment = Math.max(Date.now(), (Date.parse(this.list()[0]?.createdAt) || 0) + 1);
    const stamp = new Date(moment).toISOString().replace('T', '-').replace(/[:.Z]/g, '');
    const unfinished = path.join(this.folder, 'unfinished.tmp');
    const discardUnfinished = () => ['', '-journal'].forEach((end) => rmSync(unfinished + end, { force: true }));
    discardUnfinished();
    try {
      db.prepare('VACUUM INTO ?').run(unfinished);
      publishFile(unfinished, path.join(this.folder, `stoker-${stamp}-${reason}.db`));
    } finally {
      discardUnfinished();
    }
    const backups = this.list();
    for (const { name } of expiredBackups(backups)) rmSync(path.join(this.folder, name), { force: true });
    return backups[0];
  }
}
