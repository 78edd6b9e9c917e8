import { expect, onTestFinished, test, vi } from 'vitest';
import { version } from '../../package.json';
import { smallCase, startRig } from './rig';

async function withScenario() {
  const rig = startRig();
  const scenario = await rig.addCase();
  const start = async () => (await rig.call('runs.start', { scenarioId: scenario.id })).id;
  const run = (id) => rig.call('runs.get', { id });
  return { ...rig, scenario, start, run };
}

function useFakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test('runs take turns on frozen inputs, and a waiting one can be cancelled', async () => {
  const { call, scenario, start, run, finishRun, events } = await withScenario();
  const [first, second, third] = [await start(), await start(), await start()];
  await call('scenarios.save', { id: scenario.id, draft: { ...scenario.draft, demandMw: [10, 10, 10] } });
  await call('runs.stop', { ids: [second] });
  expect((await call('runs.queue')).map((entry) => entry.run.id)).toEqual([first, third]);
  await finishRun();
  await finishRun();
  const finished = { state: 'finished', status: 'optimal', cost: expect.closeTo(2_400, 3), appVersion: version };
  expect(await run(third)).toMatchObject({ ...finished, case: smallCase() });
  expect(await run(second)).toMatchObject({ state: 'cancelled', result: null });
  const states = events.filter(({ name, payload }) => name === 'runs.changed' && payload.id === first);
  expect(states.map(({ payload }) => payload.state)).toEqual(['queued', 'running', 'finished']);
});

test('solving again starts from the last plan, a what-if from its parent, and a comparison from nothing', async () => {
  const { call, scenario, start, run, finishRun, solveScenario } = await withScenario();
  const first = await solveScenario(scenario.id);
  expect(first.warmStartRunId).toBeNull();
  const second = await start();
  expect((await finishRun()).warmStart.units).toEqual(first.result.units);
  expect((await run(second)).warmStartRunId).toBe(first.id);

  const pins = { kind: 'pins', pins: [{ unit: 'B', period: 2, on: true }] };
  const derived = [pins, { kind: 'method' }].map((variation) => ({ name: variation.kind, variation }));
  const { groupId } = await call('runs.derive', { parentId: first.id, runs: derived });
  await finishRun();
  expect((await finishRun()).warmStart).toBeUndefined();
  expect((await call('runs.list', { filter: { groupId, ascending: true } })).runs).toMatchObject([
    { parentId: first.id, warmStartRunId: first.id, variation: pins },
    { parentId: first.id, warmStartRunId: null },
  ]);
});

test('one invalid what-if queues none of its group', async () => {
  const { call, scenario, solveScenario } = await withScenario();
  const parent = await solveScenario(scenario.id);
  const good = { name: 'Good', variation: { kind: 'method' } };
  const runs = [good, { ...good, case: { ...smallCase(), plant: null } }];
  await expect(call('runs.derive', { parentId: parent.id, runs })).rejects.toMatchObject({ code: 'input' });
  expect((await call('runs.list', {})).total).toBe(1);
});

test('a solver that hangs after Stop is ended, its run keeps its best plan, and the next run works', async () => {
  const { call, start, run, takeRun, finishRun, solvers } = await withScenario();
  const [first, second] = [await start(), await start()];
  const { result, solver } = await takeRun();
  solver.onMessage({ type: 'best', result });
  useFakeTimeouts();
  await call('runs.stop', { ids: [first] });
  expect(solver.messages).toEqual([{ type: 'stop' }]);
  vi.advanceTimersByTime(15_000);
  vi.useRealTimers();
  expect(solver.kill).toHaveBeenCalled();
  await finishRun();
  const failure = 'The solver stopped answering, and was ended.';
  expect(await run(first)).toMatchObject({ state: 'failed', failure, cost: result.cost });
  expect((await run(second)).status).toBe('optimal');
  expect(solvers).toHaveLength(2);
});

test('the best plan of a long run reaches the disk while it runs', async () => {
  const { start, run, takeRun } = await withScenario();
  const id = await start();
  const { result, solver } = await takeRun();
  useFakeTimeouts();
  solver.onMessage({ type: 'best', result });
  vi.advanceTimersByTime(2_000);
  expect(await run(id)).toMatchObject({ state: 'running', result: { units: result.units } });
});

test('closing interrupts the queue, and the running run keeps its best plan', async () => {
  const { api, dataFolder, start, takeRun } = await withScenario();
  await start();
  await start();
  const { result, solver } = await takeRun();
  solver.onMessage({ type: 'best', result });
  api.close();
  expect(solver.kill).toHaveBeenCalled();
  expect((await startRig(dataFolder).call('runs.list', {})).runs).toMatchObject([
    { state: 'interrupted', cost: null },
    { state: 'interrupted', cost: result.cost },
  ]);
});

test('a deleted run that was solving is stopped, and comes back with its plan', async () => {
  const { call, start, run, takeRun } = await withScenario();
  const id = await start();
  const { result, solver } = await takeRun();
  await call('runs.delete', { ids: [id] });
  expect(solver.messages).toEqual([{ type: 'stop' }]);
  solver.onMessage({ type: 'done', result });
  await new Promise(setImmediate);
  await call('runs.undelete', { ids: [id] });
  expect(await run(id)).toMatchObject({ state: 'finished', cost: result.cost });
});
