import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { smallCase, startRig } from './rig';

/** Three runs: two of Monday, then a cheaper one of what is Tuesday in the plant's zone. */
async function withHistory() {
  const rig = startRig();
  const { id, plantId } = await rig.addCase();
  const tuesday = { ...smallCase().scenario, name: 'Tuesday', start: '2026-03-02T21:00:00Z', demandMw: [20, 20, 20] };
  const second = await rig.call('scenarios.add', { plantId, draft: tuesday });
  for (const scenarioId of [id, id, second.id]) await rig.solveScenario(scenarioId);
  const idsOf = async (filter, page = {}) =>
    (await rig.call('runs.list', { filter, ...page })).runs.map((run) => run.id);
  return { ...rig, idsOf };
}

test('the history is searched, filtered, sorted and paged', async () => {
  const { call, idsOf } = await withHistory();
  await call('runs.annotate', { id: 1, name: "O'Brien's 100%", note: 'Kessel ÜBERHOLT' });
  expect(await idsOf({ search: 'ISIKLAR monday' })).toEqual([2, 1]);
  expect(await idsOf({ search: 'uberholt' })).toEqual([1]);
  expect(await idsOf({ search: "' %" })).toEqual([1]);
  expect(await idsOf({ search: '_' })).toEqual([]);
  expect(await idsOf({ fromDay: '2026-03-03' })).toEqual([3]);
  expect(await idsOf({ toDay: '2026-03-02', status: 'optimal', derived: false })).toEqual([2, 1]);
  expect(await idsOf({ method: 'milp' })).toEqual([]);
  expect(await idsOf({ sortBy: 'cost', ascending: true }, { limit: 1 })).toEqual([3]);
  expect(await call('runs.list', { offset: 1, limit: 1 })).toMatchObject({ total: 3, runs: [{ id: 2 }] });
});

test('the history reads no inputs and no results', async () => {
  const { dataFolder, idsOf } = await withHistory();
  new Sqlite(path.join(dataFolder, 'stoker.db')).exec('DROP TABLE runInputs; DROP TABLE runResults').close();
  expect(await idsOf({ search: 'day', sortBy: 'cost' })).toHaveLength(3);
});

test('a plant has one approved plan a day, through deleting and undoing', async () => {
  const { call, idsOf } = await withHistory();
  const approve = (id) => call('runs.approve', { id, approved: true });
  await approve(1);
  expect((await approve(3)).replaced).toBeNull();
  expect((await approve(2)).replaced).toMatchObject({ id: 1, approved: false });
  await call('runs.delete', { ids: [2, 3] });
  expect(await idsOf({})).toEqual([1]);
  await approve(1);
  await call('runs.undelete', { ids: [2, 3] });
  expect(await idsOf({})).toEqual([3, 2, 1]);
  expect(await idsOf({ approved: true })).toEqual([3, 1]);
});

test('a run without a plan cannot be approved or carried into the next day', async () => {
  const { call, addCase, solveScenario } = startRig();
  const run = await solveScenario((await addCase('test/cases/refused/infeasible-capacity.json')).id);
  expect(run.status).toBe('infeasible');
  await expect(call('runs.approve', { id: run.id, approved: true })).rejects.toMatchObject({ code: 'input' });
  await expect(call('scenarios.planNextDay', { runId: run.id })).rejects.toMatchObject({ code: 'input' });
});
