import { reviewDay } from '../../model/review/review-day';
import type { replanCalls } from '../contract/replans';
import { meteredPast, readDayMeters } from '../desk/metered-past';
import { addRevision, prepareReplan, triedBefore } from '../desk/replan';
import type { Handlers } from '../handler';

export const replanHandlers: Handlers<typeof replanCalls> = {
  'replans.previewMeters': async ({ runId, bytes, choices }, { store, runJob }) => {
    const { preview, whole } = await readDayMeters(store.runs.get(runId), { bytes, choices }, runJob);
    return { ...preview, review: preview.readings && reviewDay(whole.case, whole.plan, preview.readings) };
  },
  'replans.prepare': async ({ runId, fromPeriod, likeRunId, bytes, choices }, { store, runJob }) => {
    const asPlanned = prepareReplan(store, runId, fromPeriod);
    if (!bytes)
      return { ...asPlanned, tried: likeRunId ? triedBefore(store, likeRunId, asPlanned.scenario) : undefined };
    const { actual, notes } = await meteredPast(store.runs.get(runId), fromPeriod, { bytes, choices }, runJob);
    return { ...prepareReplan(store, runId, fromPeriod, actual), notes };
  },
  'replans.start': (replan, { store, queue, emit, version }) => {
    const run = store.transaction(() => addRevision(store, replan, version));
    emit('outages.changed', { plantId: run.plantId });
    queue.add(run, false);
    return run;
  },
};
