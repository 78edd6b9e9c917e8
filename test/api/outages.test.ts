import { expect, test } from 'vitest';
import { startDesk } from './desk-rig';

const off = (from: number, to: number, unit = 'A') => ({ unit, kind: 'off', from, to });

test('an open outage reaches every later day, through a change of the clocks, until it is given an end', async () => {
  const { call, id, plantId, addOutage, approve, windowsOf } = await startDesk();
  const { id: outageId, ...terms } = await addOutage('2026-03-28T20:30:00+01:00');
  const first = await approve(id);
  expect(first.case.scenario.windows).toEqual([off(21, 24)]);
  const second = await call('scenarios.planNextDay', { runId: first.id });
  const secondRun = await approve(second.id);
  expect(secondRun.case.scenario.windows).toEqual([off(1, 23)]);
  expect(secondRun.result.units[0].on).not.toContain(1);
  const third = await call('scenarios.planNextDay', { runId: secondRun.id });
  expect(third.draft.windows, 'a whole day of it does not become the next day’s own').toBeUndefined();

  await call('outages.save', { plantId, id: outageId, terms: { ...terms, endsAt: '2026-03-29T06:10:00+02:00' } });
  expect(await windowsOf(second.id)).toEqual([off(1, 6)]);
  expect(await windowsOf(third.id)).toBeUndefined();
  expect((await call('runs.get', { id: secondRun.id })).case).toEqual(secondRun.case);
});

test('outages follow swapped names, go and come back with their unit, and are copied with the plant', async () => {
  const { call, id, plantId, addOutage, edit, windowsOf } = await startDesk();
  await addOutage('2026-03-28T01:00:00+01:00', '2026-03-28T03:00:00+01:00');
  await edit('plants', plantId, ({ units }) => ([units[0].name, units[1].name] = ['B', 'A']));
  expect(await windowsOf(id)).toEqual([off(2, 3, 'B')]);
  let removed;
  await edit('plants', plantId, ({ units }) => (removed = units.shift()));
  expect((await call('outages.list', { plantId })).outages).toEqual([]);
  await edit('plants', plantId, ({ units }) => units.push({ ...removed, name: 'C' }));
  const copy = await call('plants.duplicate', { id: plantId });
  const [copied] = await call('scenarios.list', { plantId: copy.id });
  expect(await windowsOf(copied.id)).toEqual([off(2, 3, 'C')]);
});

test('one scenario sets an outage aside, and neither its sibling nor its next day does', async () => {
  const { call, id, plantId, addOutage, approve, windowsOf } = await startDesk();
  const outage = await addOutage('2026-03-01T00:00:00Z');
  const whatIf = await call('scenarios.duplicate', { id });
  await call('outages.setAside', { scenarioId: whatIf.id, id: outage.id, isSetAside: true });
  expect([await windowsOf(id), await windowsOf(whatIf.id)]).toEqual([[off(1, 24)], undefined]);
  const next = await call('scenarios.planNextDay', { runId: (await approve(whatIf.id)).id });
  expect(await windowsOf(next.id)).toEqual([off(1, 23)]);
  await call('outages.delete', { plantId, id: outage.id });
  expect(await windowsOf(id)).toBeUndefined();
  await call('outages.undelete', { plantId, id: outage.id });
  expect(await windowsOf(id)).toEqual([off(1, 24)]);
});

test('restored inputs solve as the run did, whatever outages came since', async () => {
  const { call, id, addOutage, approve, windowsOf } = await startDesk();
  await addOutage('2026-03-28T22:00:00+01:00');
  const run = await approve(id);
  await addOutage('2026-03-28T00:00:00+01:00', '2026-03-28T02:00:00+01:00', { unit: 'B' });
  const { scenario } = await call('scenarios.restoreFromRun', { runId: run.id });
  expect(await windowsOf(scenario.id)).toEqual(run.case.scenario.windows);
});

test('a window that reaches its end is asked about until it is answered, and can go on as an outage', async () => {
  const windows = [off(21, 24), { unit: 'B', kind: 'derate', from: 3, to: 24, mw: 90 }, off(2, 3, 'B')];
  const { call, id, approve, windowsOf, days } = await startDesk('2026-03-02', { windows });
  const second = await call('scenarios.planNextDay', { runId: (await approve(id)).id });
  const openOf = async ({ id }) => (await call('standing.ofScenario', { id })).openWindows;
  const [outage, derate, ...others] = await openOf(second);
  expect([outage, derate, others]).toMatchObject([
    { unit: 'A', startsAt: '2026-03-02T20:00:00+01:00' },
    { mw: 90 },
    [],
  ]);

  await call('standing.settleWindow', { scenarioId: second.id, window: outage, goesOnAs: outage });
  expect(await windowsOf(second.id)).toEqual([off(1, 24)]);
  expect((await days('2026-03-02', 1))[0].state, 'the first day already had it').toBe('approved');
  const third = await call('scenarios.planNextDay', { runId: (await approve(second.id)).id });
  expect(await openOf(third)).toEqual([derate]);
  await call('standing.settleWindow', { scenarioId: third.id, window: derate });
  expect(await openOf(third)).toEqual([]);
});

test.each([
  [{ unit: 'Z' }, '"Z" is not among'],
  [{ endsAt: '2026-03-28T11:00:00Z' }, 'The end must come after the start'],
  [{ kind: 'derate' }, 'A derate needs its MW'],
  [{ kind: 'fixed', mw: 5 }, '5 MW is outside the range of A, 10 to 100 MW'],
  [{ timeZone: 'Berlin' }, '"Berlin" is not known'],
])('the outage %o is refused', async (terms, message) => {
  const { addOutage } = await startDesk();
  await expect(addOutage('2026-03-28T12:00:00+01:00', null, terms)).rejects.toMatchObject({
    code: 'input',
    message: expect.stringContaining(message),
  });
});
