import { isDeepStrictEqual } from 'node:util';
import type { Case, Scenario } from '../../model/case';
import { caseFromDrafts } from '../../model/case/draft';
import { stateIn } from '../../model/case/starting-state';
import { compareInputs, type InputDifference } from '../../model/compare/compare-inputs';
import { withEditedPeriods, type Edits } from '../../model/replan/edits';
import { keptPeriods } from '../../model/time/look-ahead';
import { spanNamer } from '../../model/time/period-words';
import { validateCase } from '../../model/validation';
import { withNamesOf, withPresentNames } from '../../store/follow-renames';
import type { RunSummary } from '../../store/records';
import type { Store } from '../../store/store';
import { plantChangesSince } from './inputs';

type Present = ReturnType<typeof caseFromDrafts>;

/** Two scenarios with the same text here have the same periods. */
export const horizonOf = (scenario: Scenario): string =>
  [scenario.start, scenario.timeZone, scenario.periodMinutes, scenario.demandMw.length, keptPeriods(scenario)].join();

/** `frozen` is in the plant's present names. Inputs that are no longer valid give their faults. */
export function changesTo(
  frozen: Case,
  { plant, scenario, ...rest }: Present,
  nameSpan = spanNamer(frozen.scenario),
): InputDifference[] {
  const present = {
    ...rest,
    plant: { ...plant, name: frozen.plant.name },
    scenario: { ...scenario, name: frozen.scenario.name },
  };
  if (isDeepStrictEqual(frozen, present)) return [];
  const validation = validateCase(present);
  if (!validation.ok)
    return validation.faults.map(({ message }) => ({ label: message, before: 'valid', after: 'a fault' }));
  // The clock times of one are not those of another horizon.
  const keepsClock = horizonOf(frozen.scenario) === horizonOf(validation.case.scenario);
  return compareInputs(withNamesOf(frozen, validation.case), validation.case, keepsClock ? nameSpan : undefined);
}

/**
 * The edits since a day's scenario was `seen`, in the names of a run. Undefined where it is gone, has other periods
 * now, or does not fit that run's plant.
 */
export function editsSince(store: Store, run: RunSummary, seen: Case): Edits | undefined {
  const draft = store.scenarios.find(run.scenarioId)?.draft;
  if (!draft) return undefined;
  const changes = plantChangesSince(store, run);
  const named = withPresentNames(seen, changes);
  const { scenario } = caseFromDrafts({ name: '', units: [] }, { ...draft, ...stateIn(named.scenario) });
  const validation = validateCase({ ...named, scenario });
  if (!validation.ok || horizonOf(validation.case.scenario) !== horizonOf(seen.scenario)) return undefined;
  const renamed = changes.renamed.map((each) => ({ ...each, name: each.newName, newName: each.name }));
  const after = withPresentNames(validation.case, { renamed, added: [], removed: [] });
  return { before: seen.scenario, after: withNamesOf(after, seen).scenario };
}

/** How the plant and the day's scenario differ from those that a revision has `seen`, and has `revised` since. `plant` takes the place of the present one. */
export function changesSinceSeen(
  store: Store,
  run: RunSummary,
  seen: Case,
  { revised = seen.scenario, plant }: { revised?: Scenario; plant?: Present['plant'] } = {},
): InputDifference[] {
  const edits = editsSince(store, run, seen);
  // A value that was typed into both the replan and the scenario is no change.
  const scenario = edits ? withEditedPeriods(seen.scenario, edits, revised) : seen.scenario;
  const frozen = withPresentNames({ ...seen, scenario }, plantChangesSince(store, run));
  const draft = store.scenarios.find(run.scenarioId)?.draft ?? frozen.scenario;
  const present = caseFromDrafts(store.plants.get(run.plantId).draft, draft);
  return changesTo(frozen, { ...present, plant: plant ?? present.plant });
}
