import { InputError } from '../../model/basics/input-error';
import { addedWindows, freezeOutage } from '../../model/desk/outages';
import { runInShownMark } from '../../model/result/shown-run';
import type { runCalls } from '../contract/runs';
import { outagesOf } from '../desk/inputs';
import { assertFollowsApproved } from '../desk/replan';
import type { Handlers } from '../handler';
import { caseOfScenario, validCase } from '../valid-case';

export const runHandlers: Handlers<typeof runCalls> = {
  'runs.start': ({ scenarioId, options, warmStart = true }, { store, queue, version }) => {
    const scenario = store.scenarios.get(scenarioId);
    const placed = outagesOf(store, scenario);
    const run = store.runs.add({
      name: scenario.name,
      plantId: scenario.plantId,
      scenarioId,
      case: caseOfScenario(store, scenario),
      outageWindows: addedWindows(scenario.draft, placed),
      outages: placed.map(freezeOutage),
      options: options ?? scenario.options,
      appVersion: version,
    });
    queue.add(run, warmStart);
    return run;
  },
  'runs.derive': ({ parentId, runs: derived }, { store, queue, version }) => {
    const parent = store.runs.get(parentId);
    const runs = store.runs.addGroup(
      derived.map((run) => ({
        name: run.name,
        variation: run.variation,
        parentId,
        revision: parent.revision,
        past: parent.past,
        plantId: parent.plantId,
        scenarioId: parent.scenarioId,
        case: run.case === undefined ? parent.case : validCase(run.case),
        options: run.options ?? parent.options,
        appVersion: version,
      })),
    );
    // Methods are compared from the same cold start.
    for (const run of runs) queue.add(run, run.variation?.kind !== 'method');
    return { groupId: runs[0].id, runs };
  },
  'runs.stop': ({ ids }, { queue }) => queue.stop(ids),
  'runs.queue': (_, { store, queue }) =>
    queue.entries.flatMap(({ id, progress }) => {
      const run = store.runs.find(id);
      return run ? [{ run, progress }] : [];
    }),
  'runs.get': ({ id }, { store }) => runInShownMark(store.runs.get(id)),
  'runs.list': ({ filter = {}, offset = 0, limit = 100 }, { store }) => ({
    runs: store.runs.list(filter, { offset, limit }),
    total: store.runs.count(filter),
  }),
  'runs.annotate': ({ id, ...changes }, { store, emit }) => {
    const run = store.runs.annotate(id, changes);
    emit('runs.changed', run);
    return run;
  },
  'runs.approve': ({ id, approved }, { store, emit }) => {
    const { cost, state } = store.runs.summary(id);
    if (approved && (cost === null || state === 'running')) {
      throw new InputError('Only a run that has ended with a plan can be approved.');
    }
    if (approved) assertFollowsApproved(store, store.runs.summary(id));
    const replaced = store.runs.setApproved(id, approved);
    const run = store.runs.summary(id);
    if (replaced) emit('runs.changed', replaced);
    emit('runs.changed', run);
    return { run, replaced };
  },
  'runs.delete': ({ ids }, { store, queue, emit }) => {
    queue.stop(ids);
    store.runs.delete(ids);
    emit('runs.listChanged', { ids });
  },
  'runs.undelete': ({ ids }, { store, emit }) => {
    store.runs.undelete(ids);
    emit('runs.listChanged', { ids });
  },
};
