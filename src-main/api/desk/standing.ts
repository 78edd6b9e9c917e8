import type { Scenario } from '../../model/case';
import { caseFromDrafts, type ScenarioDraft } from '../../model/case/draft';
import { ownersIn, stateIn, withOwn } from '../../model/case/starting-state';
import type { InputDifference } from '../../model/compare/compare-inputs';
import { findCopied } from '../../model/desk/copied-series';
import { addDays } from '../../model/desk/days';
import { compareStates, fingerprintOf } from '../../model/desk/handover';
import { periodsOf, withOutages } from '../../model/desk/outages';
import { stateAfter } from '../../model/plan/carry-over';
import { periodsBefore } from '../../model/replan/parts';
import { yieldToTrips } from '../../model/plan/trips';
import { revisedScenario } from '../../model/replan/whole-day';
import { withoutLookAhead } from '../../model/time/look-ahead';
import { spanNamer } from '../../model/time/period-words';
import { followPlant } from '../../store/follow-plant';
import { withPresentNames } from '../../store/follow-renames';
import type { RunSummary, ScenarioRecord } from '../../store/records';
import type { Store } from '../../store/store';
import type { Handover, RunStanding, ScenarioStanding } from '../contract';
import { changesSinceSeen, changesTo } from './changes';
import { originalOf, outagesOf, ownCaseOf, plantChangesSince } from './inputs';

type Day = Pick<ScenarioRecord, 'id' | 'plantId' | 'day' | 'draft'>;

/** The approved plan that is under way, or just ends, as a scenario begins. A rival for its own day is none. */
function planBefore(store: Store, { id, plantId, day, draft }: Day) {
  const startMs = periodsOf(draft)?.startMs;
  if (!day || startMs === undefined) return undefined;
  for (const run of store.runs.approvedOn(plantId, { day: addDays(day, -1), lastDay: day })) {
    if (run.scenarioId === id) continue;
    const planned = store.runs.frozenCase(run.id);
    const periods = periodsOf(withoutLookAhead(planned.scenario));
    if (!periods) continue;
    const periodsDone = (startMs - periods.startMs) / periods.periodMs;
    const isWithin = run.day < day && periodsDone > 0 && periodsDone < periods.count && Number.isInteger(periodsDone);
    if (isWithin || periodsDone === periods.count) return { run, planned, periodsDone };
  }
  return undefined;
}

/** Null where the scenario begins as the approved plan before it ends, or there is no such plan. */
export function handoverTo(store: Store, scenario: Day): Handover | null {
  const before = planBefore(store, scenario);
  const result = before && store.runs.result(before.run.id);
  if (!before || !result?.units) return null;
  const { run, planned, periodsDone } = before;
  const changes = plantChangesSince(store, run);
  const handed = stateAfter(planned, { ...result, units: result.units }, periodsDone);
  const followed = stateIn(followPlant({ ...planned.scenario, ...handed }, [], changes).draft);
  // Of what has been added to the plant since, that plan says nothing.
  const added = new Set<unknown>(changes.added.map(({ name }) => name));
  for (const owner of ownersIn(handed)) added.delete(owner);
  const state = withOwn(followed, scenario.draft, added);

  const differences = compareStates(planned, scenario.draft, state);
  if (differences.length === 0) return null;
  const isOverruled = store.scenarios.marks(scenario.id).overruledState === fingerprintOf(state);
  return { run, state, differences, isOverruled };
}

export function standingOfScenario(store: Store, scenario: Day): ScenarioStanding {
  const { setAsideOutageIds, copies, openWindows, carryNotes } = store.scenarios.marks(scenario.id);
  const placed = outagesOf(store, scenario);
  const windows = [...(scenario.draft.windows ?? []), ...placed.map(({ window }) => window)];
  return {
    outages: placed.map(({ outage }) => outage),
    setAsideOutageIds,
    copied: findCopied(scenario.draft, copies).map(([series]) => series),
    // One that has been entered again by other means needs no question.
    openWindows: openWindows.filter(
      (open) => !windows.some(({ unit, kind, from }) => unit === open.unit && kind === open.kind && from === 1),
    ),
    handover: handoverTo(store, scenario),
    carryNotes,
  };
}

/** A what-if stands as its original does. A run whose scenario is gone is held to the plant and its outages alone. */
export function standingOfRun(store: Store, run: RunSummary): RunStanding {
  const original = originalOf(store, run);
  const plantChanges = plantChangesSince(store, original);
  const solved = store.runs.frozenCase(original.id);
  const frozen = withPresentNames(solved, plantChanges);
  const past = original.revision && store.runs.past(original.id);
  const isVaried = original.variation !== null && original.variation.kind !== 'method';
  const kept = store.scenarios.find(run.scenarioId);
  const ownDraft = (): ScenarioDraft => withPresentNames(ownCaseOf(store, original.id), plantChanges).scenario;
  const draft = kept && !isVaried && !past ? kept.draft : ownDraft();
  const scenario = { id: run.scenarioId, plantId: run.plantId, day: kept ? kept.day : run.day, draft };
  const present = caseFromDrafts(store.plants.get(run.plantId).draft, withOutages(draft, outagesOf(store, scenario)));

  /** A revision's own case has the outages of the periods that remained, and its past the scenario as it was seen. */
  function changesWith(plant: typeof present.plant): InputDifference[] {
    if (!past) return changesTo(frozen, { ...present, plant });
    const { windows } = present.scenario as Scenario;
    const rest = { ...present.scenario, ...(windows && { windows: yieldToTrips(windows, { windows }) }) };
    const nameSpan = spanNamer(past.ownScenario, periodsBefore({ past }));
    const seen = { ...solved, scenario: past.ownScenario };
    const all = [
      ...changesTo(frozen, { ...present, plant, scenario: rest }, nameSpan),
      ...changesSinceSeen(store, original, seen, { plant, revised: revisedScenario(solved, past) }),
    ];
    return [...new Map(all.map((change) => [JSON.stringify(change), change])).values()];
  }
  const changes = changesWith(present.plant);
  const endMs = periodsOf(withoutLookAhead(frozen.scenario))?.endMs ?? Infinity;
  const isOver = Date.parse(run.createdAt) < endMs && endMs < Date.now();
  const standing = standingOfScenario(store, kept ?? scenario);
  const forecast = past ? revisedScenario(solved, past) : frozen.scenario;
  return {
    ...standing,
    ...(!kept && { handover: null, openWindows: [] }),
    copied: findCopied(forecast, store.scenarios.marks(run.scenarioId).copies).map(([series]) => series),
    changes,
    isHistory: isOver && changes.length > 0 && changesWith(frozen.plant).length === 0,
  };
}
