import { describeCopied } from '../../model/desk/copied-series';
import { listOf } from '../../model/words';
import type { Caution } from '../../reports/reported-run';
import type { RunSummary } from '../../store/records';
import type { Store } from '../../store/store';
import { standingOfRun } from './standing';

/** What whoever reads a run's report must know of how it stands today. A run whose plant is gone has nothing to fit. */
export function cautionsAbout(store: Store, run: RunSummary): Caution[] {
  if (!store.plants.list().some(({ id }) => id === run.plantId)) return [];
  const { changes, isHistory, handover, copied, openWindows } = standingOfRun(store, run);
  const cautions: Caution[] = [];
  if (changes.length > 0 && !isHistory) {
    const sentence = 'The inputs have changed since this plan was solved.';
    cautions.push({ mark: 'Outdated', sentence, differences: changes });
  }
  if (handover && !handover.isOverruled) {
    const sentence = 'The day does not begin as the approved plan before it ends.';
    cautions.push({ mark: 'Outdated', sentence, differences: handover.differences });
  }
  if (copied.length > 0) {
    cautions.push({ mark: 'Unconfirmed', sentence: `Still copied from an earlier day: ${describeCopied(copied)}.` });
  }
  if (openWindows.length > 0) {
    const units = listOf([...new Set(openWindows.map(({ unit }) => unit))]);
    cautions.push({ mark: 'Unconfirmed', sentence: `A window of the day before may still hold for ${units}.` });
  }
  return cautions;
}
