import type { replanCalls } from '../contract/replans';
import { meteredPast } from '../desk/metered-past';
import { addRevision, prepareReplan } from '../desk/replan';
import type { Handlers } from '../handler';

export const replanHandlers: Handlers<typeof replanCalls> = {
  'replans.prepare': async ({ runId, fromPeriod, bytes }, { store, runJob }) => {
    const asPlanned = prepareReplan(store, runId, fromPeriod);
    if (!bytes) return asPlanned;
    const { actual, notes } = await meteredPast(store.runs.get(runId), fromPeriod, bytes, runJob);
    const metered = prepareReplan(store, runId, fromPeriod, actual);
    return { ...metered, notes: [...notes, ...metered.notes] };
  },
  'replans.start': (replan, { store, queue, emit, version }) => {
    const run = store.transaction(() => addRevision(store, replan, version));
    emit('outages.changed', { plantId: run.plantId });
    queue.add(run, false);
    return run;
  },
};
