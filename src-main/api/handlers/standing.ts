import { isDeepStrictEqual } from 'node:util';
import { findCopied } from '../../model/desk/copied-series';
import { fingerprintOf } from '../../model/desk/handover';
import type { ScenarioMarks } from '../../store/records';
import type { standingCalls } from '../contract/standing';
import { handoverTo, standingOfRun, standingOfScenario } from '../desk/standing';
import { validOutage } from '../desk/valid-outage';
import type { Context, Handlers } from '../handler';

function mark(scenarioId: number, changes: Partial<ScenarioMarks>, { store, emit }: Context): void {
  store.scenarios.saveMarks(scenarioId, changes);
  emit('scenarios.changed', { ids: [scenarioId] });
}

export const standingHandlers: Handlers<typeof standingCalls> = {
  'standing.ofScenario': ({ id }, { store }) => standingOfScenario(store, store.scenarios.get(id)),
  'standing.ofRun': ({ id }, { store }) => standingOfRun(store, store.runs.summary(id)),
  'standing.confirmCopied': ({ scenarioId, paths }, context) => {
    const { scenarios } = context.store;
    const { copies } = scenarios.marks(scenarioId);
    // The copies of replaced series stay, so that an undo brings back the mark with the values.
    const confirmed = findCopied(scenarios.get(scenarioId).draft, copies)
      .filter(([{ path }]) => !paths || paths.some((given) => isDeepStrictEqual(given, path)))
      .map(([, copy]) => copy);
    if (confirmed.length > 0) mark(scenarioId, { copies: copies.filter((copy) => !confirmed.includes(copy)) }, context);
  },
  'standing.settleWindow': ({ scenarioId, window, goesOnAs }, context) => {
    const { store, emit } = context;
    const { plantId } = store.scenarios.get(scenarioId);
    const openWindows = store.scenarios
      .marks(scenarioId)
      .openWindows.filter((open) => !isDeepStrictEqual(open, window));
    store.transaction(() => {
      if (goesOnAs) store.outages.add(plantId, validOutage(goesOnAs, store.plants.get(plantId).draft));
      store.scenarios.saveMarks(scenarioId, { openWindows });
    });
    emit('scenarios.changed', { ids: [scenarioId] });
    if (goesOnAs) emit('outages.changed', { plantId });
  },
  'standing.dismissCarryNotes': ({ scenarioId }, context) => mark(scenarioId, { carryNotes: [] }, context),
  'standing.keepOwnState': ({ scenarioId }, context) => {
    const handover = handoverTo(context.store, context.store.scenarios.get(scenarioId));
    if (handover) mark(scenarioId, { overruledState: fingerprintOf(handover.state) }, context);
  },
};
