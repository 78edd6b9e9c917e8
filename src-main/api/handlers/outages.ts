import type { outageCalls } from '../contract/outages';
import { timeZoneOf } from '../desk/inputs';
import { validOutage } from '../desk/valid-outage';
import type { Context, Handlers } from '../handler';

function setDeleted(plantId: number, id: number, isDeleted: boolean, { store, emit }: Context): void {
  store.outages.setDeleted(plantId, id, isDeleted);
  emit('outages.changed', { plantId });
}

export const outageHandlers: Handlers<typeof outageCalls> = {
  'outages.list': ({ plantId }, { store }) => ({
    outages: store.outages.list(plantId),
    units: store.plants.get(plantId).draft.units.flatMap(({ name }) => name || []),
    timeZone: timeZoneOf(store, plantId),
  }),
  'outages.save': ({ plantId, id, terms }, { store, emit }) => {
    const valid = validOutage(terms, store.plants.get(plantId).draft);
    const outage = id ? store.outages.save(plantId, id, valid) : store.outages.add(plantId, valid);
    emit('outages.changed', { plantId });
    return outage;
  },
  'outages.delete': ({ plantId, id }, context) => setDeleted(plantId, id, true, context),
  'outages.undelete': ({ plantId, id }, context) => setDeleted(plantId, id, false, context),
  'outages.setAside': ({ scenarioId, id, isSetAside }, { store, emit }) => {
    const outage = store.outages.get(store.scenarios.get(scenarioId).plantId, id);
    const others = store.scenarios.marks(scenarioId).setAsideOutageIds.filter((other) => other !== outage.id);
    store.scenarios.saveMarks(scenarioId, { setAsideOutageIds: isSetAside ? [...others, id] : others });
    emit('scenarios.changed', { ids: [scenarioId] });
  },
};
