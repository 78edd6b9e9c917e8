import { DateTime } from 'luxon';
import type { ScenarioDraft } from '../../model/case/draft';
import { InputError } from '../../model/basics/input-error';
import { nextDayScenario } from '../../model/plan/next-day';
import { DEFAULT_SOLVE_OPTIONS, type SolveOptions } from '../../model/options/solve-options';
import { describeDays, periodsInDays, toStart } from '../../model/time';
import type { RunRecord, ScenarioRecord } from '../../store/records';
import type { Store } from '../../store/store';
import { addCase } from '../add-case';
import type { scenarioCalls } from '../contract/scenarios';
import type { Context, Handlers } from '../handler';
import { unusedName } from '../../model/words/unused-name';

/** Tomorrow, in the time zone of the plant's newest scenario or else of this computer. */
function blankScenario(store: Store, plantId: number): ScenarioDraft {
  const siblings = store.scenarios.list(plantId);
  const there = DateTime.now().setZone(siblings[0] && store.scenarios.get(siblings[0].id).draft.timeZone);
  const tomorrow = (there.isValid ? there : DateTime.now()).plus({ days: 1 }).startOf('day');
  const clock = { start: toStart(tomorrow), timeZone: tomorrow.zoneName };
  const day = { ...clock, periodMinutes: 60, demandMw: new Array<null>(periodsInDays(clock, 60)).fill(null) };
  return { name: unusedName(describeDays(day) ?? 'New scenario', siblings), ...day };
}

/** The day after a run, with the rules of its scenario as frozen. A what-if's pins and sweeps do not carry on. */
function dayAfter(run: RunRecord, store: Store): ScenarioDraft {
  const units = run.result?.units;
  if (!units) throw new InputError('This run has no plan for the next day to start from.');
  let base = run;
  while (base.parentId && store.runs.find(base.parentId)) base = store.runs.get(base.parentId);
  const next = nextDayScenario(base.case, { ...run.result, units });
  const name = describeDays(next) ?? `${next.name.replace(/, next day( \(\d+\))?$/, '')}, next day`;
  return { ...next, name: unusedName(name, store.scenarios.list(run.plantId)) };
}

function add(plantId: number, draft: ScenarioDraft, options: SolveOptions, { store, emit }: Context): ScenarioRecord {
  const scenario = store.scenarios.add(plantId, draft, options);
  emit('scenarios.changed', { ids: [scenario.id] });
  return scenario;
}

function save(id: number, changes: { draft?: ScenarioDraft; options?: SolveOptions }, context: Context): void {
  context.store.scenarios.save(id, changes);
  if (changes.draft) context.edits.noteWrite('scenario', id, context.windowId);
  context.emit('scenarios.changed', { ids: [id] });
}

function setDeleted(id: number, isDeleted: boolean, { store, emit }: Context): void {
  store.scenarios.setDeleted(id, isDeleted);
  emit('scenarios.changed', { ids: [id] });
}

export const scenarioHandlers: Handlers<typeof scenarioCalls> = {
  'scenarios.list': ({ plantId }, { store }) => store.scenarios.list(plantId),
  'scenarios.get': ({ id }, { store, edits, windowId }) => {
    edits.noteRead('scenario', id, windowId);
    return store.scenarios.get(id);
  },
  'scenarios.add': ({ plantId, draft, options = DEFAULT_SOLVE_OPTIONS }, context) =>
    add(plantId, draft ?? blankScenario(context.store, plantId), options, context),
  'scenarios.save': ({ id, ...changes }, context) => {
    if (changes.draft) context.edits.assertUpToDate('scenario', id, context.windowId);
    save(id, changes, context);
  },
  'scenarios.rename': ({ id, name }, context) => {
    save(id, { draft: { ...context.store.scenarios.get(id).draft, name } }, context);
    return context.store.scenarios.get(id);
  },
  'scenarios.duplicate': ({ id }, context) => {
    const { plantId, draft, options } = context.store.scenarios.get(id);
    const name = unusedName(draft.name, context.store.scenarios.list(plantId), 'copy');
    return add(plantId, { ...draft, name }, options, context);
  },
  'scenarios.delete': ({ id }, context) => setDeleted(id, true, context),
  'scenarios.undelete': ({ id }, context) => setDeleted(id, false, context),
  'scenarios.planNextDay': ({ runId }, context) => {
    const { store } = context;
    const run = store.runs.get(runId);
    const options = store.scenarios.find(run.scenarioId)?.options ?? run.options;
    return add(run.plantId, dayAfter(run, store), options, context);
  },
  'scenarios.restoreFromRun': ({ runId }, context) => {
    const run = context.store.runs.get(runId);
    return addCase(context, run.case, { options: run.options, copyMark: 'restored', likeliestPlantId: run.plantId });
  },
};
