import { open, type FileHandle } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Sqlite, { type Database } from 'better-sqlite3';

const PAGES_A_STEP = 256;
const MOST_UNFLUSHED_PAGES = 4_096;
/** Where the header says whether a file is in WAL mode, and what it says of one that is not. */
const PLAIN_JOURNAL = { offset: 18, bytes: Uint8Array.of(1, 1) };
/** SQLite leaves the page at this offset unused, for its locks. */
const LOCK_BYTE_OFFSET = 2 ** 30;

/** Copies an open database to one self-contained file. Calls are answered between the steps, and may write. */
export async function copyInSteps(db: Database, file: string): Promise<void> {
  const handle = await open(file, 'w+');
  try {
    await copyPages(db, file, handle);
    await handle.write(PLAIN_JOURNAL.bytes, 0, PLAIN_JOURNAL.bytes.length, PLAIN_JOURNAL.offset);
    await handle.sync();
  } finally {
    await handle.close();
  }
  if (!(await isWhole(file))) throw Object.assign(new Error('The copy is damaged.'), { code: 'SQLITE_CORRUPT' });
}

/** SQLite's last step waits for the disk on this thread, so the disk is kept nearly up to date from another. */
async function copyPages(db: Database, file: string, handle: FileHandle): Promise<void> {
  let flushedPages = 0;
  let isFlushing = false;
  await db.backup(file, {
    progress({ totalPages, remainingPages }) {
      const copiedPages = totalPages - remainingPages;
      if (!isFlushing && copiedPages > flushedPages) {
        isFlushing = true;
        const done = () => ([flushedPages, isFlushing] = [copiedPages, false]);
        // A disk that fails here fails the last flush too.
        handle.sync().then(done, done);
      }
      return copiedPages - flushedPages > MOST_UNFLUSHED_PAGES ? 0 : PAGES_A_STEP;
    },
  });
}

/**
 * Pages are copied unread, damaged or not, and `quick_check` cannot pause. So this walks every table and index, which
 * must reach each page in use exactly once.
 */
async function isWhole(file: string): Promise<boolean> {
  const copy = new Sqlite(file, { readonly: true });
  try {
    const [pages, freePages, pageBytes] = ['page_count', 'freelist_count', 'page_size'].map(
      (name) => copy.pragma(name, { simple: true }) as number,
    );
    const reached = new Set<number>();
    const walk = copy.prepare<[], { pageno: number; pagetype: string }>('SELECT pageno, pagetype FROM dbstat');
    for (const { pageno, pagetype } of walk.iterate()) {
      if (pagetype === 'corrupted' || pageno > pages || reached.has(pageno)) return false;
      if (reached.add(pageno).size % PAGES_A_STEP === 0) await nextTurn();
    }
    return reached.size + freePages + Number(pages * pageBytes > LOCK_BYTE_OFFSET) === pages;
  } finally {
    copy.close();
  }
}
