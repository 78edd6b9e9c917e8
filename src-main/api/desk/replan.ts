import { InputError } from '../../model/basics/input-error';
import type { Case, Scenario, UnitWindow } from '../../model/case';
import { caseFromDrafts, type ScenarioDraft } from '../../model/case/draft';
import { sliceScenario } from '../../model/case/horizon';
import { compareInputs } from '../../model/compare/compare-inputs';
import { titleOf } from '../../model/declarations/field';
import { ownerName, type Located } from '../../model/declarations/locate';
import {
  addedWindows,
  covers,
  freezeOutage,
  periodsOf,
  placeOutages,
  type OutageTerms,
  type PlacedOutage,
} from '../../model/desk/outages';
import type { Plan } from '../../model/plan';
import { rollCase } from '../../model/plan/roll';
import { withEditsTaken, type Edits } from '../../model/replan/edits';
import { seriesByKey } from '../../model/replan/join';
import { partsOf, periodsBefore, withLastFor, type Trip } from '../../model/replan/parts';
import { withTripsObeyed, yieldToTrips } from '../../model/plan/trips';
import { toStart } from '../../model/time';
import { keptPeriods } from '../../model/time/look-ahead';
import { spanNamer } from '../../model/time/period-words';
import { quote } from '../../model/words';
import type { RunRecord, RunSummary } from '../../store/records';
import type { Store } from '../../store/store';
import type { ArgumentOf } from '../contract';
import type { PreparedReplan } from '../contract/replans';
import { validCase } from '../valid-case';
import { changesSinceSeen, editsSince, horizonOf } from './changes';
import { originalOf, outagesOf, ownCaseOf, plantChangesSince } from './inputs';
import { validOutage } from './valid-outage';

/** An empty cell of a draft is null, which in a case is a key left out. */
const caseWith = (planned: Case, scenario: ScenarioDraft) => ({
  ...planned,
  scenario: caseFromDrafts({ name: planned.plant.name, units: [] }, scenario).scenario,
});

function approvedPlan(store: Store, runId: number, fromPeriod: number) {
  const run = store.runs.get(runId);
  const parts = partsOf(run);
  if (!run.approved || !parts) throw new InputError('Only the approved plan of a day can be replanned.');
  const periods = keptPeriods(run.case.scenario);
  if (fromPeriod > periods)
    throw new InputError(`This plan ends with period ${periods}, so nothing is left to replan.`);
  return { run, parts, plan: parts[parts.length - 1].plan };
}

/** A replan keeps the plant as it was approved, so it has the units' names of that time. */
function unitNames(store: Store, run: RunSummary) {
  const renamed = plantChangesSince(store, run).renamed.filter(({ subject }) => subject === 'unit');
  return {
    present: (unit: string) => renamed.find(({ name }) => name === unit)?.newName ?? unit,
    frozen: (unit: string) => renamed.find(({ newName }) => newName === unit)?.name ?? unit,
  };
}

/** The plant's outages in the remaining periods, but for those that the scenario sets aside. */
export function outagesIn(store: Store, run: RunSummary, { plant, scenario }: Case) {
  const { frozen } = unitNames(store, run);
  return outagesOf(store, { id: run.scenarioId, plantId: run.plantId, draft: scenario })
    .map((placed) => ({ ...placed, window: { ...placed.window, unit: frozen(placed.window.unit) } }))
    .filter(({ window, isSetAside }) => !isSetAside && plant.units.some(({ name }) => name === window.unit));
}

/** The day's scenario as the approved plan knows it, and with the edits since that a replan takes up. */
function scenarioOfDay(store: Store, run: RunRecord): Edits {
  const seen = run.past?.ownScenario ?? ownCaseOf(store, originalOf(store, run).id).scenario;
  const edits = editsSince(store, run, { ...run.case, scenario: seen });
  return { before: seen, after: edits ? withEditsTaken(seen, edits) : seen };
}

/** The last periods of a scenario, as many as another has. */
const restOf = (whole: Scenario, { demandMw: { length } }: Scenario) =>
  sliceScenario(whole, whole.demandMw.length - length + 1, whole.demandMw.length);

const editsIn = (rest: Scenario, { before, after }: Edits): Edits => ({
  before: restOf(before, rest),
  after: restOf(after, rest),
});

/** Undefined where that try began at another moment. */
export function triedBefore(store: Store, runId: number, prepared: Scenario): Scenario | undefined {
  const run = store.runs.get(runId);
  if (horizonOf(run.case.scenario) !== horizonOf(prepared)) return undefined;
  return {
    ...withEditsTaken(run.case.scenario, editsIn(prepared, scenarioOfDay(store, run))),
    windows: prepared.windows,
  };
}

export function prepareReplan(store: Store, runId: number, fromPeriod: number, actual?: Partial<Plan>): PreparedReplan {
  const { run, plan } = approvedPlan(store, runId, fromPeriod);
  const { case: rest } = rollCase(run.case, plan, fromPeriod, { actual });
  const day = scenarioOfDay(store, run);
  const asPlanned = { ...rest.scenario, windows: restOf(ownCaseOf(store, runId).scenario, rest.scenario).windows };
  const scenario = withEditsTaken(asPlanned, editsIn(rest.scenario, day));
  const nameSpan = spanNamer(day.before, periodsBefore(run) + fromPeriod - 1);
  const unitsOut = outagesIn(store, run, rest).flatMap(({ window: { unit, kind, from } }) =>
    kind === 'off' && from === 1 ? unit : [],
  );
  return {
    scenario,
    unitsOut,
    taken: compareInputs({ ...rest, scenario: asPlanned }, { ...rest, scenario }, nameSpan),
    leftOut: changesSinceSeen(store, run, { ...run.case, scenario: day.after }),
    notes: [],
  };
}

/** The past and the rest are joined period by period, and series by series. */
function assertJoinable(prepared: Scenario, revised: Scenario): void {
  if (horizonOf(prepared) !== horizonOf(revised)) {
    const periods = `${prepared.demandMw.length} periods of ${prepared.periodMinutes} minutes`;
    throw new InputError(`A replan keeps the ${periods} that remain, and this forecast has others.`);
  }
  const [before, after] = [seriesByKey(prepared), seriesByKey(revised)];
  const nameOf = ({ field, owners }: Located) =>
    titleOf(field) + (owners.length > 0 ? ` of ${owners.map(ownerName).join(', ')}` : '');
  for (const [key, place] of before) {
    if (after.has(key)) continue;
    throw new InputError(
      `The past needs the series "${nameOf(place)}", so a replan cannot drop it. Give it values again.`,
    );
  }
  for (const [key, place] of after) {
    if (before.has(key) || !place.field.cannotBeginLater) continue;
    throw new InputError(`The day was planned with no ${nameOf(place)}, so a replan cannot add one.`);
  }
}

/** Gives the windows of trips that the plant cannot keep, since the day has no date. */
function recordTrips(store: Store, run: RunSummary, rest: Case, trips: Trip[], reason: string): UnitWindow[] {
  const periods = periodsOf(rest.scenario);
  return trips.flatMap(({ unit, endsAt }): UnitWindow[] => {
    if (!rest.plant.units.some(({ name }) => name === unit)) {
      throw new InputError(`${quote(unit)} is not among the units of this plan.`);
    }
    if (!periods) return [{ unit, kind: 'off', from: 1, to: rest.scenario.demandMw.length }];
    const terms: OutageTerms = {
      unit: unitNames(store, run).present(unit),
      kind: 'off',
      mw: null,
      startsAt: toStart(periods.start),
      endsAt,
      timeZone: periods.start.zoneName,
      reason: reason || 'Trip',
    };
    const valid = validOutage(terms, store.plants.get(run.plantId).draft);
    const [{ window }] = placeOutages([{ ...valid, id: 0 }], rest.scenario);
    // A second try at the same event enters no second outage.
    const isKnown = outagesIn(store, run, rest).some(
      (known) =>
        covers(known.window, { ...window, unit }) &&
        (known.outage.endsAt === null || Date.parse(known.outage.endsAt) >= Date.parse(endsAt ?? '')),
    );
    if (!isKnown) store.outages.add(run.plantId, valid);
    return [];
  });
}

/** Takes back the outages that an earlier try at revising a plan entered, but for any that has been edited since. */
function withdrawTrips(store: Store, tryId: number, revisedId: number): void {
  const tried = store.runs.find(tryId);
  if (tried?.revision?.ofRunId !== revisedId) return;
  const ids = store.runs.past(tryId)?.outageIds ?? [];
  const entered = store.runs.context(tryId).outages.filter(({ id }) => ids.includes(id));
  for (const { id, startsAt, endsAt } of store.outages.list(tried.plantId)) {
    const isAsEntered = entered.some((then) => then.id === id && then.startsAt === startsAt && then.endsAt === endsAt);
    if (isAsEntered) store.outages.setDeleted(tried.plantId, id, true);
  }
}

/** What the revised plan knew of outages that began in the periods now past, and are not among those of the rest. */
function outagesBefore(store: Store, runId: number, rest: Scenario, placed: PlacedOutage[]) {
  const startMs = periodsOf(rest)?.startMs ?? 0;
  const { outages } = store.runs.context(runId);
  return outages.filter(
    ({ id, startsAt }) => Date.parse(startsAt) < startMs && !placed.some(({ outage }) => outage.id === id),
  );
}

export function addRevision(store: Store, replan: ArgumentOf<'replans.start'>, appVersion: string): RunSummary {
  const { runId, fromPeriod, likeRunId, trips, reason = '' } = replan;
  const { run, parts } = approvedPlan(store, runId, fromPeriod);
  const prepared = prepareReplan(store, runId, fromPeriod).scenario;
  const rest = validCase(caseWith(run.case, replan.scenario ?? prepared));
  assertJoinable(prepared, rest.scenario);

  if (likeRunId) withdrawTrips(store, likeRunId, runId);
  const knownIds = new Set(outagesIn(store, run, rest).map(({ outage }) => outage.id));
  const own = [...(rest.scenario.windows ?? []), ...recordTrips(store, run, rest, trips, reason)];
  const placed = outagesIn(store, run, rest);
  const given = addedWindows(rest.scenario, placed);
  const windows = [...own, ...given];
  const scenario = withTripsObeyed({ ...rest.scenario, windows: windows.length > 0 ? windows : undefined });
  const ownScenario = scenarioOfDay(store, run).after;
  const outageIds = placed.map(({ outage }) => outage.id).filter((id) => !knownIds.has(id));
  const number = parts.length + 1;
  return store.runs.add({
    name: `${run.scenarioName}, revision ${number}`,
    plantId: run.plantId,
    scenarioId: run.scenarioId,
    case: validCase(caseWith(run.case, scenario)),
    outageWindows: yieldToTrips(given, { windows }),
    outages: [...outagesBefore(store, runId, rest.scenario, placed), ...placed.map(freezeOutage)],
    options: run.options,
    appVersion,
    revision: { number, ofRunId: runId },
    past: { parts: withLastFor(parts, fromPeriod - 1), ownScenario, trips, outageIds, reason },
  });
}

/** A revision says what changed from one plan, so it takes the place of that plan alone, or undoes a later one. */
export function assertFollowsApproved(store: Store, { id, revision, plantId, scenarioId, day }: RunSummary): void {
  if (!revision) return;
  const sameDay = day ? { plantId, fromDay: day, toDay: day } : { scenarioId };
  const rival = store.runs.list({ ...sameDay, approved: true }).find((run) => run.id !== id && run.day === day);
  if (!rival || rival.id === revision.ofRunId || (rival.revision?.number ?? 1) > revision.number) return;
  throw new InputError(
    `This replan was made from a plan that is no longer the approved one. Replan from ${quote(rival.name)}.`,
  );
}
