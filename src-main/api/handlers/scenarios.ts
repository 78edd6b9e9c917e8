import { DateTime } from 'luxon';
import type { ScenarioDraft } from '../../model/case/draft';
import { DEFAULT_SOLVE_OPTIONS, type SolveOptions } from '../../model/options/solve-options';
import { describeDays, periodsInDays, toStart } from '../../model/time';
import type { ScenarioRecord } from '../../store/records';
import type { Store } from '../../store/store';
import { addCase } from '../add-case';
import type { scenarioCalls } from '../contract/scenarios';
import { addDayAfter, marksOfDayLike } from '../desk/next-day';
import { keepOutagesAsFrozen } from '../desk/restore';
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

function announce(scenario: ScenarioRecord, { emit }: Context): ScenarioRecord {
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
  'scenarios.search': (search, { store }) => store.scenarios.search(search),
  'scenarios.get': ({ id }, { store, edits, windowId }) => {
    edits.noteRead('scenario', id, windowId);
    return store.scenarios.get(id);
  },
  'scenarios.add': ({ plantId, draft, options = DEFAULT_SOLVE_OPTIONS, likeId }, context) => {
    const { store } = context;
    const marks = draft && likeId ? marksOfDayLike(store.scenarios.get(likeId).draft, draft) : {};
    return announce(store.scenarios.add(plantId, draft ?? blankScenario(store, plantId), options, marks), context);
  },
  'scenarios.save': ({ id, ...changes }, context) => {
    if (changes.draft) context.edits.assertUpToDate('scenario', id, context.windowId);
    save(id, changes, context);
  },
  'scenarios.rename': ({ id, name }, context) => {
    save(id, { draft: { ...context.store.scenarios.get(id).draft, name } }, context);
    return context.store.scenarios.get(id);
  },
  'scenarios.duplicate': ({ id }, context) => {
    const { scenarios } = context.store;
    const { plantId, draft, options } = scenarios.get(id);
    const name = unusedName(draft.name, scenarios.list(plantId), 'copy');
    return announce(scenarios.add(plantId, { ...draft, name }, options, scenarios.marks(id)), context);
  },
  'scenarios.delete': ({ id }, context) => setDeleted(id, true, context),
  'scenarios.undelete': ({ id }, context) => setDeleted(id, false, context),
  'scenarios.planNextDay': ({ runId, ...choices }, context) =>
    announce(addDayAfter(context.store, runId, choices), context),
  'scenarios.restoreFromRun': ({ runId }, context) => {
    const run = context.store.runs.get(runId);
    const { options, plantId } = run;
    const { scenario, addedPlant } = addCase(context, run.case, {
      options,
      copyMark: 'restored',
      likeliestPlantId: plantId,
    });
    return { scenario: keepOutagesAsFrozen(context.store, scenario), addedPlant };
  },
};
