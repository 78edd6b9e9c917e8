import { InputError } from '../../model/basics/input-error';
import type { ScenarioDraft } from '../../model/case/draft';
import { copiesOf } from '../../model/desk/copied-series';
import { takeOver } from '../../model/desk/handover';
import { periodsOf, windowsAtTheEnd } from '../../model/desk/outages';
import { stateAfter } from '../../model/plan/carry-over';
import { nextDayScenario } from '../../model/plan/next-day';
import { describeDays } from '../../model/time';
import { unusedName } from '../../model/words/unused-name';
import { followPlant } from '../../store/follow-plant';
import type { ScenarioMarks, ScenarioRecord } from '../../store/records';
import type { Store } from '../../store/store';
import { originalOf, ownCaseOf, plantChangesSince } from './inputs';

/** The marks of a day that was made from another: what it copied, and the windows that it did not take on. */
export function marksOfDayLike(source: ScenarioDraft, day: ScenarioDraft): Partial<ScenarioMarks> {
  const follows = periodsOf(source)?.endMs === periodsOf(day)?.startMs;
  const openWindows = (follows ? windowsAtTheEnd(source) : []).filter(
    ({ unit, kind, mw }) =>
      !day.windows?.some((own) => own.unit === unit && own.kind === kind && (own.mw ?? null) === mw),
  );
  return { copies: copiesOf(day), openWindows };
}

/**
 * Adds the day after a run, with the rules of its scenario as frozen. A what-if's pins and sweeps do not carry on, and
 * the plant's outages come by their own dates.
 */
export function addDayAfter(store: Store, runId: number): ScenarioRecord {
  const run = store.runs.get(runId);
  const units = run.result?.units;
  if (!units) throw new InputError('This run has no plan for the next day to start from.');
  const plan = { ...run.result, units };
  const changes = plantChangesSince(store, run);
  const follow = (draft: ScenarioDraft) => followPlant(draft, [], changes).draft;

  const own = ownCaseOf(store, originalOf(store, run).id);
  const next = nextDayScenario(own, plan);
  // The state needs all that the plan obeyed: a unit that an outage tripped has no run-down.
  takeOver(next, stateAfter(run.case, plan, run.periodCount));
  const name = describeDays(next) ?? `${next.name.replace(/, next day( \(\d+\))?$/, '')}, next day`;
  const draft = { ...follow(next), name: unusedName(name, store.scenarios.list(run.plantId)) };

  const scenario = store.scenarios.find(run.scenarioId);
  const { copies, openWindows = [] } = marksOfDayLike(follow(own.scenario), draft);
  // A window drawn since the run, or asked about on an earlier day and never answered, is not lost either.
  const drawnSince = scenario ? (marksOfDayLike(scenario.draft, draft).openWindows ?? []) : [];
  const asked = [...drawnSince, ...openWindows, ...store.scenarios.marks(run.scenarioId).openWindows];
  const onceEach = asked.filter(
    (one, index) => index === asked.findIndex(({ unit, kind }) => unit === one.unit && kind === one.kind),
  );
  return store.scenarios.add(run.plantId, draft, scenario?.options ?? run.options, { copies, openWindows: onceEach });
}
