import { describe, expect, test } from 'vitest';
import { smallCase, startRig } from './rig';

async function editing() {
  const rig = startRig();
  const { id, plantId } = await rig.addCase();
  const { draft } = await rig.call('plants.get', { id: plantId });
  const save = (changes) => rig.call('plants.save', { id: plantId, draft: { ...draft, ...changes } });
  const nameUnits = (...names) => save({ units: draft.units.map((unit, index) => ({ ...unit, name: names[index] })) });
  const scenario = async () => (await rig.call('scenarios.get', { id })).draft;
  const namesInScenario = async () => {
    const { initial, windows } = await scenario();
    return [initial[0]?.unit, windows[0]?.unit];
  };
  return { ...rig, id, plantId, draft, save, nameUnits, scenario, namesInScenario };
}

test('a new database holds the examples and opens on Tunçbilek at gap 0', async () => {
  const { call } = startRig();
  expect((await call('plants.list')).map(({ unitCount }) => unitCount)).toEqual([10, 4]);
  const scenario = await call('scenarios.get', { id: (await call('preferences.get')).lastScenarioId });
  expect(scenario.options).toMatchObject({ method: 'fmsg', gap: 0 });
  expect((await call('plants.get', { id: scenario.plantId })).name).toBe('Tunçbilek');
});

test('unfinished edits are saved as typed, and solving names their faults', async () => {
  const { call, id, plantId, draft, save } = await editing();
  const units = [{ ...draft.units[0], minMw: '1o', maxMw: null, stopCost: -5 }, draft.units[1]];
  await save({ name: '', units });
  expect((await call('plants.get', { id: plantId })).draft).toEqual({ ...draft, name: '', units });
  const failure = await call('runs.start', { scenarioId: id }).catch((error) => error);
  expect(failure.code).toBe('input');
  expect(failure.faults.map(({ path }) => path.at(-1)).sort()).toEqual(['maxMw', 'minMw', 'name', 'stopCost']);
});

describe('scenarios follow their plant', () => {
  test('through a renamed unit or fuel, and a swap of names', async () => {
    const { id, draft, save, nameUnits, scenario, namesInScenario } = await editing();
    expect(await nameUnits('__proto__', 'B')).toEqual({ changedScenarioIds: [id] });
    expect(await namesInScenario()).toEqual(['__proto__', 'B']);
    await nameUnits('B', '__proto__');
    expect(await namesInScenario()).toEqual(['B', '__proto__']);
    await save({ fuels: [{ ...draft.fuels[0], name: 'LNG' }] });
    expect((await scenario()).fuelPrices).toEqual([{ fuel: 'LNG', pricePerGj: 6 }]);
  });

  test("through a name that is empty, or another unit's, on the way to the one meant", async () => {
    const { nameUnits, namesInScenario } = await editing();
    for (const typed of ['', 'B']) {
      await nameUnits(typed, 'B');
      expect(await namesInScenario()).toEqual(['A', 'B']);
    }
    await nameUnits('B2', 'B');
    expect(await namesInScenario()).toEqual(['B2', 'B']);
  });

  test('through a deleted unit and its undo, but not to a new unit of the same name', async () => {
    const { draft, save, scenario } = await editing();
    await save({ units: [draft.units[0]] });
    expect((await scenario()).windows).toEqual([]);
    await save({ units: [draft.units[0], { ...draft.units[1], key: 'new' }] });
    expect((await scenario()).windows).toEqual([]);
    await save({ units: [draft.units[0]] });
    await save({});
    expect(await scenario()).toEqual(smallCase().scenario);
  });

  test('through a table pasted over the old one', async () => {
    const { draft, save, scenario } = await editing();
    await save({ units: draft.units.map((unit) => ({ ...unit, key: `new ${unit.name}` })) });
    expect(await scenario()).toEqual(smallCase().scenario);
  });

  test('while they are deleted', async () => {
    const { call, id, nameUnits, namesInScenario } = await editing();
    await call('scenarios.delete', { id });
    await nameUnits('A1', 'B1');
    await call('scenarios.undelete', { id });
    expect(await namesInScenario()).toEqual(['A1', 'B1']);
  });
});

test('a duplicate has scenarios of its own, and a deleted plant takes its scenarios but not its runs', async () => {
  const { call, id, plantId, solveScenario } = await editing();
  const run = await solveScenario(id);
  const copy = await call('plants.duplicate', { id: plantId });
  expect(copy.name).toBe('Işıklar (copy)');
  await call('plants.delete', { id: plantId });
  await expect(call('scenarios.get', { id })).rejects.toMatchObject({ code: 'not-found' });
  await expect(call('scenarios.add', { plantId })).rejects.toMatchObject({ code: 'not-found' });
  expect(await call('scenarios.list', { plantId: copy.id })).toMatchObject([{ name: 'Monday', day: '2026-03-02' }]);
  expect(await call('runs.get', { id: run.id })).toEqual(run);
  await call('plants.undelete', { id: plantId });
  expect(await call('scenarios.list', { plantId })).toMatchObject([{ id }]);
});

test('a tab with an old copy cannot save over the edits of another', async () => {
  const { call, plantId, draft, save } = await editing();
  await save({ name: 'First' });
  const saveInSecondTab = () => call('plants.save', { id: plantId, draft: { ...draft, name: 'Second' } }, 'second');
  await expect(saveInSecondTab()).rejects.toMatchObject({ code: 'conflict' });
  expect((await call('plants.get', { id: plantId }, 'second')).name).toBe('First');
  await saveInSecondTab();
  await expect(save({ name: 'First again' })).rejects.toMatchObject({ code: 'conflict' });
});

test.each([
  ['plants.get', { id: '1' }],
  ['plants.get', { id: 1, path: 'other.db' }],
  ['plants.save', { id: 1, draft: { name: 'No units' } }],
  ['plants.save', { id: 1, draft: { name: 'X', units: [{ key: 'k', name: 'A', minMw: {}, maxMw: 1 }] } }],
  ['runs.list', { filter: { sortBy: 'cost; DROP TABLE runs' } }],
  ['runs.start', { scenarioId: 1, options: { method: 'fmsg', gap: -1, timeLimitSeconds: 1 } }],
  ['cases.import', { fileName: 'case.json' }],
  ['constructor', {}],
])('%s refuses %j', async (name, argument) => {
  await expect(startRig().call(name, argument)).rejects.toMatchObject({ code: 'input' });
});

test('an initial state follows a renamed mode, and is left alone when modes move or go', async () => {
  const { call, id, draft, save, scenario } = await editing();
  const [first, second] = draft.units;
  const nameModes = (unit, ...names) =>
    save({ units: [{ ...first, name: unit, modes: names.map((name) => ({ name, minMw: 1, maxMw: 2 })) }, second] });
  const state = async () => (await scenario()).initial[0];
  await nameModes(first.name, 'One', 'Two');
  const initial = [{ unit: first.name, on: true, hours: 3, mode: 'Two' }];
  await call('scenarios.save', { id, draft: { ...(await scenario()), initial } });

  expect(await nameModes('Block', 'One', '2+1')).toEqual({ changedScenarioIds: [id] });
  expect(await state()).toMatchObject({ unit: 'Block', mode: '2+1' });
  await nameModes('Block', '2+1', 'One');
  await nameModes('Block', 'One');
  expect((await state()).mode).toBe('2+1');
});
