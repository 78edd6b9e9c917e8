import type { CasePath } from '../../src-main/model/case';
import { fieldAt } from '../../src-main/model/case/fields';
import { draftValue, setDraftValue } from './paths';
import { eachRow, type Sheet, type SheetColumn } from './sheet';

/** A sheet with a row for each entry of the list at a path. The list is left out while it has none. */
export function listSheet<Draft extends object, Entry>(
  path: CasePath,
  columns: SheetColumn<Draft>[],
  newEntry: (others: Entry[], draft: Draft) => Entry,
): Sheet<Draft> {
  const entriesIn = (draft: Draft) => (draftValue(draft, path) ?? []) as Entry[];
  return {
    columns,
    rowCount: (draft) => entriesIn(draft).length,
    growth: {
      addRows: eachRow((draft) => {
        const entries = entriesIn(draft);
        entries.push(newEntry(entries, draft));
        setDraftValue(draft, path, entries);
      }),
      mostRows: fieldAt(path).list?.most ?? Infinity,
      prompt: 'Type or paste',
    },
    lists: [{ path, column: 0 }],
    removeRows(draft, first, count) {
      entriesIn(draft).splice(first, count);
      if (entriesIn(draft).length === 0) setDraftValue(draft, path, undefined);
    },
  };
}
