import { DateTime } from 'luxon';
import type { Case, Scenario } from '../../model/case';
import { isSameWindow, periodsOf, placeOutages, type PlacedOutage } from '../../model/desk/outages';
import { startOf } from '../../model/time';
import { findModeRenames } from '../../store/follow-modes';
import { findPlantChanges, type PlantChanges } from '../../store/follow-plant';
import type { RunSummary, ScenarioRecord } from '../../store/records';
import type { Store } from '../../store/store';

/** The plant's outages that touch a scenario. */
export function outagesOf(
  store: Store,
  { id, plantId, draft }: Pick<ScenarioRecord, 'id' | 'plantId' | 'draft'>,
): PlacedOutage[] {
  const periods = periodsOf(draft);
  if (!periods) return [];
  return placeOutages(store.outages.list(plantId, periods), draft, store.scenarios.marks(id).setAsideOutageIds);
}

/** That of the plant's latest scenario, or else of this computer. */
export function timeZoneOf(store: Store, plantId: number): string {
  return (startOf(store.scenarios.latestDated(plantId)?.draft ?? {}) ?? DateTime.local()).zoneName;
}

/** The run that a what-if was first made from, as far as that is still kept. */
export function originalOf(store: Store, run: RunSummary): RunSummary {
  const parent = run.parentId && store.runs.find(run.parentId);
  return parent ? originalOf(store, parent) : run;
}

/** What has been renamed in a run's plant, added to it and taken from it since. */
export function plantChangesSince(store: Store, { id, plantId }: RunSummary): PlantChanges {
  const { knownNames } = store.runs.context(id);
  const changes = findPlantChanges(knownNames, store.plants.knownNames(plantId));
  const { draft } = store.plants.get(plantId);
  if (!draft.units.some(({ modes }) => modes)) return changes;
  const keys = new Map(knownNames.flatMap(({ subject, name, key }) => (subject === 'unit' ? [[name, key]] : [])));
  const { name, units } = store.runs.frozenCase(id).plant;
  const frozen = { name, units: units.map((unit) => ({ ...unit, key: keys.get(unit.name) ?? '' })) };
  return { ...changes, renamedModes: findModeRenames(frozen, draft, (unit) => unit.name) };
}

/** A run's case without the windows that the plant's outages gave it. */
export function ownCaseOf(store: Store, runId: number): Case {
  const frozen = store.runs.frozenCase(runId);
  const { outageWindows } = store.runs.context(runId);
  if (outageWindows.length === 0) return frozen;
  const { windows = [], ...rest } = frozen.scenario;
  const own = windows.filter((window) => !outageWindows.some((given) => isSameWindow(given, window)));
  const scenario: Scenario = own.length > 0 ? { ...rest, windows: own } : rest;
  return { ...frozen, scenario };
}
