import { InputError } from '../../model/basics/input-error';
import type { Case, Scenario, UnitWindow } from '../../model/case';
import { caseFromDrafts, type ScenarioDraft } from '../../model/case/draft';
import { sliceScenario } from '../../model/case/horizon';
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
import { seriesByKey } from '../../model/replan/join';
import { partsOf, withLastFor, type Trip } from '../../model/replan/parts';
import { withTripsObeyed, yieldToTrips } from '../../model/replan/trips';
import { toStart } from '../../model/time';
import { keptPeriods } from '../../model/time/look-ahead';
import { quote } from '../../model/words';
import type { RunSummary } from '../../store/records';
import type { Store } from '../../store/store';
import type { ArgumentOf } from '../contract';
import type { PreparedReplan } from '../contract/replans';
import { validCase } from '../valid-case';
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

export function prepareReplan(store: Store, runId: number, fromPeriod: number, actual?: Partial<Plan>): PreparedReplan {
  const { run, plan } = approvedPlan(store, runId, fromPeriod);
  const { case: rest, notes } = rollCase(run.case, plan, fromPeriod, { actual });
  const own = ownCaseOf(store, runId).scenario;
  const { windows } = sliceScenario(own, fromPeriod, own.demandMw.length);
  const unitsOut = outagesIn(store, run, rest).flatMap(({ window: { unit, kind, from } }) =>
    kind === 'off' && from === 1 ? unit : [],
  );
  return { scenario: { ...rest.scenario, windows }, unitsOut, notes };
}

/** The past and the rest are joined period by period, and series by series. */
function assertSameShape(prepared: Scenario, revised: Scenario): void {
  const horizonOf = (scenario: Scenario) =>
    [scenario.start, scenario.timeZone, scenario.periodMinutes, scenario.demandMw.length, keptPeriods(scenario)].join();
  if (horizonOf(prepared) !== horizonOf(revised)) {
    const periods = `${prepared.demandMw.length} periods of ${prepared.periodMinutes} minutes`;
    throw new InputError(`A replan keeps the ${periods} that remain, and this forecast has others.`);
  }
  const [before, after] = [seriesByKey(prepared), seriesByKey(revised)];
  const odd = [...before, ...after].find(([key]) => !before.has(key) || !after.has(key));
  if (odd)
    throw new InputError(`A replan can revise the day's series, but not add or drop one: ${odd[1].field.label}.`);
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

/** What the revised plan knew of outages that began in the periods now past, and are not among those of the rest. */
function outagesBefore(store: Store, runId: number, rest: Scenario, placed: PlacedOutage[]) {
  const startMs = periodsOf(rest)?.startMs ?? 0;
  const { outages } = store.runs.context(runId);
  return outages.filter(
    ({ id, startsAt }) => Date.parse(startsAt) < startMs && !placed.some(({ outage }) => outage.id === id),
  );
}

export function addRevision(store: Store, replan: ArgumentOf<'replans.start'>, appVersion: string): RunSummary {
  const { runId, fromPeriod, trips, reason = '' } = replan;
  const { run, parts } = approvedPlan(store, runId, fromPeriod);
  const prepared = prepareReplan(store, runId, fromPeriod).scenario;
  const rest = validCase(caseWith(run.case, replan.scenario ?? prepared));
  assertSameShape(prepared, rest.scenario);

  const own = [...(rest.scenario.windows ?? []), ...recordTrips(store, run, rest, trips, reason)];
  const placed = outagesIn(store, run, rest);
  const given = addedWindows(rest.scenario, placed);
  const windows = [...own, ...given];
  const scenario = withTripsObeyed({ ...rest.scenario, windows: windows.length > 0 ? windows : undefined });
  const ownScenario = run.past?.ownScenario ?? ownCaseOf(store, originalOf(store, run).id).scenario;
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
    past: { parts: withLastFor(parts, fromPeriod - 1), ownScenario, trips, reason },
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
