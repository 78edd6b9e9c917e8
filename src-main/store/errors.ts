/** The plant, scenario, run or backup that was asked for is not there. */
export class NotFoundError extends Error {}

/** The disk or the database failed. The message is fit to show to the user. */
export class StorageError extends Error {}

export function found<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new NotFoundError(`That ${what} has been deleted.`);
  return row;
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function isDamage(error: unknown): boolean {
  return /^(SQLITE_(CORRUPT|NOTADB)|Z_(DATA|BUF)_ERROR)/.test(errorCode(error));
}

/** The cause and the cure of a failure of the disk or the database, or undefined for any other error. */
export function describeStorageFailure(error: unknown, folder: string): string | undefined {
  if (error instanceof StorageError) return error.message;
  if (isDamage(error)) return 'The database is damaged. Restore a backup, or restart Stoker to be offered the newest.';
  const code = errorCode(error);
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/.test(code)) {
    return `The disk that holds ${folder} is full. Free some space and try again.`;
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(code)) {
    return `The folder ${folder} is read-only, or you may not write to it. Make it writable and try again.`;
  }
  if (/^(ENOTDIR|EEXIST)/.test(code)) return `${folder} cannot hold Stoker's data: a file is in the way of a folder.`;
  if (/^(SQLITE_(BUSY|LOCKED)|EBUSY)/.test(code)) {
    return `Another program is using the database in ${folder}. Close it and try again.`;
  }
  if (/^(SQLITE_IOERR|EIO)/.test(code)) {
    return `The disk that holds ${folder} refused a write or a read. It may be full or disconnected.`;
  }
  return undefined;
}
