import { describeCopied } from '../../src-main/model/desk/copied-series';
import { takeOver } from '../../src-main/model/desk/handover';
import { listOf } from '../../src-main/model/words';
import { call, type Handover } from '../api';
import { scenarioShelf } from '../editing/documents';
import { toastWithUndo } from '../editing/toast-actions';
import { unlessDeleted } from '../runs/loaded';

/** An edit like any other, so it can be undone. */
export async function mendInitialState(scenarioId: number, { state }: Handover): Promise<void> {
  const document = await scenarioShelf.open(scenarioId);
  document.change((next) => takeOver(next, state));
  toastWithUndo(document, 'The day now begins as the approved plan before it ends. Solve it again.');
}

/** What whoever approves or exports a plan must know of it, as the end of a sentence. */
export async function doubtsAbout(runId: number): Promise<string | undefined> {
  const standing = await unlessDeleted(call('standing.ofRun', { id: runId }));
  if (!standing) return undefined;
  const { changes, isHistory, handover, copied, openWindows, outages, setAsideOutageIds } = standing;
  const leftOut = outages.filter(({ id }) => setAsideOutageIds.includes(id));
  const unitsOf = (all: { unit: string }[]) => listOf([...new Set(all.map(({ unit }) => unit))]);
  const doubts = [
    changes.length > 0 && !isHistory && 'its inputs have changed since it was solved',
    handover && !handover.isOverruled && 'it does not begin as the approved plan before it ends',
    copied.length > 0 && `it was solved with the ${describeCopied(copied)} of an earlier day`,
    openWindows.length > 0 && `a window of the day before may still hold for ${unitsOf(openWindows)}`,
    leftOut.length > 0 && `it leaves out what the plant says of ${unitsOf(leftOut)}`,
  ].filter(Boolean);
  return doubts.join('; ') || undefined;
}
