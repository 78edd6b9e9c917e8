import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { smallCase, startRig } from './rig';

test('every feature of the case format survives import, a save of the drafts, and export', async () => {
  const { call, addCase, saved } = startRig();
  for (const name of readdirSync('test/cases/rules')) {
    const original = JSON.parse(readFileSync(`test/cases/rules/${name}`, 'utf8'));
    original.plant.name = name;
    const { id, plantId, draft } = await addCase(original);
    await call('plants.save', { id: plantId, draft: (await call('plants.get', { id: plantId })).draft });
    await call('scenarios.save', { id, draft });
    await call('cases.export', { scenarioId: id });
    expect(JSON.parse(saved.at(-1).bytes), name).toEqual(original);
  }
});

test('an imported case joins the same plant, and never changes a different one of its name', async () => {
  const { call, addCase } = startRig();
  const first = await addCase();
  expect(await addCase()).toMatchObject({ plantId: first.plantId, name: 'Monday (imported)' });
  const changed = smallCase();
  changed.plant.units[0].maxMw = 120;
  const { plantId } = await addCase(changed);
  expect((await call('plants.get', { id: plantId })).name).toBe('Işıklar (imported)');
  expect((await addCase(changed)).plantId).toBe(plantId);
  expect((await call('plants.get', { id: first.plantId })).draft.units[0].maxMw).toBe(100);
});

test("a new scenario is tomorrow in the plant's zone, with its demand empty and not zero", async () => {
  const { call, addCase } = startRig();
  const { draft } = await call('scenarios.add', { plantId: (await addCase()).plantId });
  expect(draft).toMatchObject({ timeZone: 'Europe/Istanbul', demandMw: new Array(24).fill(null) });
  expect(draft.start).toMatch(/T00:00:00\+03:00$/);
  expect(Date.parse(draft.start)).toBeGreaterThan(Date.now());
});

test("the next day starts from the run's final state, without the changes of a what-if", async () => {
  const { call, addCase, solveScenario, finishRun } = startRig();
  const parent = await solveScenario((await addCase()).id);
  const swept = smallCase();
  swept.scenario.demandMw = [35, 40, 45];
  const variation = { kind: 'sweep', quantity: 'demand', value: 50 };
  const { runs } = await call('runs.derive', { parentId: parent.id, runs: [{ name: 'Half', variation, case: swept }] });
  await finishRun();
  const { draft } = await call('scenarios.planNextDay', { runId: runs[0].id });
  expect(draft).toMatchObject({ start: '2026-03-02T03:00:00+03:00', demandMw: [70, 80, 90] });
  expect(draft.initial).toEqual([{ unit: 'A', on: true, hours: 8, mw: expect.closeTo(45, 4) }]);
});

test("a run's inputs are restored as they were, on a copy of the plant if that has changed", async () => {
  const { call, addCase, solveScenario } = startRig();
  const { id, plantId, draft } = await addCase();
  const run = await solveScenario(id);
  await call('scenarios.save', { id, draft: { ...draft, demandMw: [1] } });
  expect(await call('scenarios.restoreFromRun', { runId: run.id })).toMatchObject({
    addedPlant: false,
    scenario: { plantId, draft: { ...draft, name: 'Monday (restored)' } },
  });
  await call('plants.save', { id: plantId, draft: { name: 'Işıklar', units: [] } });
  const { scenario, addedPlant } = await call('scenarios.restoreFromRun', { runId: run.id });
  expect(addedPlant).toBe(true);
  expect((await solveScenario(scenario.id)).cost).toBeCloseTo(2_400, 3);
  expect(await call('runs.get', { id: run.id })).toEqual(run);
});

test('preferences and solve options are there after a restart', async () => {
  const { api, call, dataFolder } = startRig();
  const options = { method: 'lr', gap: 0.01, timeLimitSeconds: 5, fmsg: { alpha: 2 } };
  await call('scenarios.save', { id: 2, options });
  await call('preferences.save', { theme: 'dark', lastScenarioId: 2 });
  api.close();
  const again = startRig(dataFolder);
  expect(await again.call('preferences.get')).toMatchObject({ theme: 'dark', lastScenarioId: 2, paper: 'a4' });
  expect((await again.call('scenarios.get', { id: 2 })).options).toEqual(options);
  await again.call('scenarios.delete', { id: 2 });
  expect((await again.call('preferences.get')).lastScenarioId).toBe(1);
});
