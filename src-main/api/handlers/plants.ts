import type { PlantDraft } from '../../model/case/draft';
import type { PlantRecord } from '../../store/records';
import type { plantCalls } from '../contract/plants';
import type { Context, Handlers } from '../handler';
import { unusedName } from '../../model/words/unused-name';

function announce(plant: PlantRecord, { emit }: Context): PlantRecord {
  emit('plants.changed', { id: plant.id });
  return plant;
}

function save(id: number, draft: PlantDraft, { store, edits, emit, windowId }: Context): number[] {
  const scenarioIds = store.plants.save(id, draft);
  edits.noteWrite('plant', id, windowId);
  for (const scenarioId of scenarioIds) edits.noteWrite('scenario', scenarioId, windowId);
  emit('plants.changed', { id });
  if (scenarioIds.length > 0) emit('scenarios.changed', { ids: scenarioIds });
  return scenarioIds;
}

function setDeleted(id: number, isDeleted: boolean, { store, emit }: Context): void {
  const before = store.scenarios.list(id);
  store.plants.setDeleted(id, isDeleted);
  emit('plants.changed', { id });
  emit('scenarios.changed', { ids: [...before, ...store.scenarios.list(id)].map((scenario) => scenario.id) });
}

export const plantHandlers: Handlers<typeof plantCalls> = {
  'plants.list': (_, { store }) => store.plants.list(),
  'plants.get': ({ id }, { store, edits, windowId }) => {
    edits.noteRead('plant', id, windowId);
    return store.plants.get(id);
  },
  'plants.add': ({ draft }, context) => {
    const { plants } = context.store;
    return announce(plants.add(draft ?? { name: unusedName('New plant', plants.list()), units: [] }), context);
  },
  'plants.save': ({ id, draft }, context) => {
    context.edits.assertUpToDate('plant', id, context.windowId);
    return { changedScenarioIds: save(id, draft, context) };
  },
  'plants.rename': ({ id, name }, context) => {
    save(id, { ...context.store.plants.get(id).draft, name }, context);
    return context.store.plants.get(id);
  },
  'plants.duplicate': ({ id }, context) => {
    const { plants, scenarios } = context.store;
    const copy = announce(plants.duplicate(id, unusedName(plants.get(id).name, plants.list(), 'copy')), context);
    context.emit('scenarios.changed', { ids: scenarios.list(copy.id).map((scenario) => scenario.id) });
    return copy;
  },
  'plants.delete': ({ id }, context) => setDeleted(id, true, context),
  'plants.undelete': ({ id }, context) => setDeleted(id, false, context),
};
