import { afterEach, expect, it, vi } from 'vitest';
import { editedDocument } from '../../src-renderer/editing/edited-document';
import { showError, toasts } from '../../src-renderer/ui/toasts';

function setUp() {
  const disk = { stored: { name: 'A', mw: 1 }, isFull: false, saves: 0 };
  const document = editedDocument(disk.stored, {
    load: async () => disk.stored,
    async save(draft) {
      await Promise.resolve();
      if (disk.isFull) throw new Error('The disk is full.');
      disk.stored = draft;
      disk.saves++;
    },
  });
  const set = (mw, field?) => document.change((next) => (next.mw = mw), field);
  return { disk, document, set };
}

afterEach(() => vi.useRealTimers());

it('saves without being asked, and sends a burst of edits as one', async () => {
  const { disk, set } = setUp();
  [2, 3, 4, '4x'].forEach((mw) => set(mw));
  await vi.waitFor(() => expect(disk.stored.mw).toBe('4x'));
  expect(disk.saves).toBe(2);
});

it('undoes the keystrokes in one field together, and saves what undo brings back', async () => {
  const { disk, document, set } = setUp();
  set(2);
  set(3, 'mw');
  set(35, 'mw');
  document.undo();
  await document.flush();
  expect(disk.stored.mw).toBe(2);
  document.redo();
  expect(document.draft.value.mw).toBe(35);
  document.undo();
  set(9);
  expect(document.canRedo.value).toBe(false);
});

it('keeps edits that could not be saved, says why, and tries again', async () => {
  vi.useFakeTimers();
  const { disk, document, set } = setUp();
  disk.isFull = true;
  set(2);
  await expect(document.flush()).rejects.toThrow('Your edits to "A" are not saved. The disk is full.');
  await document.flush().catch(showError);
  await document.refresh();
  expect([document.draft.value.mw, toasts.length]).toEqual([2, 1]);

  disk.isFull = false;
  await vi.runAllTimersAsync();
  expect(disk.stored.mw).toBe(2);
  expect(document.saveFailure.value).toBeUndefined();
  expect(toasts).toEqual([]);
});

it('saves an edit made straight after a flush that had nothing to save', async () => {
  const { disk, document, set } = setUp();
  void document.flush();
  set(2);
  await document.flush();
  expect(disk.stored.mw).toBe(2);
});

it('takes in a change made elsewhere, which undo cannot then spoil', async () => {
  const { disk, document, set } = setUp();
  set(2);
  await document.flush();
  disk.stored = { mw: 2, name: 'A' };
  await document.refresh();
  expect(document.canUndo.value).toBe(true);
  disk.stored = { name: 'A', mw: 7 };
  await document.refresh();
  expect([document.draft.value.mw, document.canUndo.value]).toEqual([7, false]);
});

it('never lets a slow read replace a later edit', async () => {
  const { document, set } = setUp();
  const refreshing = document.refresh();
  set(2);
  await refreshing;
  expect(document.draft.value.mw).toBe(2);
});
