import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { takeOver } from '../../src-main/model/desk/handover';
import { resample } from '../../src-renderer/scenarios/horizon';
import { startDesk } from './desk-rig';

const statesOf = (days) => days.map(({ state }) => state);

test('a run lists what has changed in its scenario, plant and outages, and a new name is no change', async () => {
  const { call, id, plantId, approve, edit, addOutage, days } = await startDesk();
  const run = await approve(id);
  const changes = async () => (await call('standing.ofRun', { id: run.id })).changes;
  await call('scenarios.rename', { id, name: 'Other' });
  await call('plants.rename', { id: plantId, name: 'Other' });
  await edit('plants', plantId, ({ units }) => ([units[0].name, units[1].name] = ['B', 'A']));
  await addOutage('2026-03-29T00:00:00+01:00');
  expect(await changes()).toEqual([]);
  expect(statesOf(await days('2026-03-27', 2))).toEqual(['no-plan', 'approved']);
  const next = await call('scenarios.planNextDay', { runId: run.id });
  expect(next.draft.initial).toMatchObject([{ unit: 'B', on: true, hours: 120 }]);
  expect((await call('standing.ofScenario', { id: next.id })).handover).toBeNull();

  await edit('scenarios', id, ({ demandMw }) => (demandMw[2] = 60));
  await edit('plants', plantId, ({ units }) => (units[0].maxMw = 95));
  await addOutage('2026-03-28T14:00:00+01:00', '2026-03-28T16:00:00+01:00');
  expect(await changes()).toEqual([
    { label: 'Demand (MW), period 3 (02:00)', before: '52', after: '60' },
    { label: 'A: outage', before: 'none', after: 'periods 15 to 16 (14:00 to 16:00)' },
    { label: expect.stringMatching(/^B: max/), before: '100', after: '95' },
  ]);
  expect(statesOf(await days('2026-03-28', 1))).toEqual(['outdated']);
  await edit('scenarios', id, ({ demandMw }) => (demandMw[2] = null));
  expect(await changes()).toMatchObject([{ after: 'a fault' }]);
});

test('a later change to the plant leaves the days that were run as history', async () => {
  const { call, id, plantId, approve, edit, days } = await startDesk();
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime('2026-03-27T15:00:00Z');
  const run = await approve(id);
  await edit('plants', plantId, ({ units }) => (units[0].maxMw = 95));
  expect(statesOf(await days('2026-03-28', 1))).toEqual(['outdated']);
  vi.setSystemTime('2026-04-10T15:00:00Z');
  expect(statesOf(await days('2026-03-28', 1))).toEqual(['approved']);
  expect(await call('standing.ofRun', { id: run.id })).toMatchObject({ isHistory: true, changes: [{ after: '95' }] });
});

test('a replanned day outdates the next, until that takes its final state or keeps its own', async () => {
  const { call, id, approve, edit, addOutage, days } = await startDesk();
  const second = await call('scenarios.planNextDay', { runId: (await approve(id)).id });
  await approve(second.id);
  await addOutage('2026-03-28T14:00:00+01:00', '2026-03-28T20:00:00+01:00');
  await approve(id);
  expect(statesOf(await days('2026-03-28', 2))).toEqual(['approved', 'outdated']);
  const handover = async () => (await call('standing.ofScenario', { id: second.id })).handover;
  expect((await handover()).differences).toContainEqual({
    label: 'A: initial state',
    before: 'on for 120 h, at 73 MW',
    after: 'on for 4 h, at 73 MW',
  });

  await call('standing.keepOwnState', { scenarioId: second.id });
  expect(statesOf(await days('2026-03-29', 1))).toEqual(['approved']);
  await addOutage('2026-03-28T20:00:00+01:00', '2026-03-28T21:00:00+01:00');
  await approve(id);
  const { state, isOverruled } = await handover();
  expect(isOverruled).toBe(false);
  await edit('scenarios', second.id, (draft) => takeOver(draft, state));
  expect(await handover()).toBeNull();
  expect((await days('2026-03-29', 1))[0].entries[0].causes).toEqual(['inputs']);
  await approve(second.id);
  expect(statesOf(await days('2026-03-28', 2))).toEqual(['approved', 'approved']);
});

test('copied series stay marked through small edits and resampling, until replaced or confirmed', async () => {
  const byHour = (from: number) => Array.from({ length: 24 }, (_, hour) => from + hour);
  const { call, id, approve, edit, solveScenario } = await startDesk('2026-03-02', {
    market: { buy: { price: byHour(30), limitMw: new Array(24).fill(5) } },
    renewables: [{ name: 'Sun', maxMw: byHour(0).map((hour) => (hour > 9 && hour < 14 ? hour : 0)) }],
  });
  const next = await call('scenarios.planNextDay', { runId: (await approve(id)).id });
  const copied = async (name = 'standing.ofScenario', of = next) =>
    (await call(name, { id: of.id })).copied.map(({ label }) => label);
  const run = await solveScenario(next.id);
  await edit('scenarios', next.id, (draft) => {
    draft.demandMw[0] = 55;
    draft.renewables[0].name = 'Solar';
    resample(draft, 15);
  });
  expect(await copied()).toEqual(['demand', 'purchase price', 'Solar']);
  await edit('scenarios', next.id, (draft) => {
    draft.demandMw = draft.demandMw.map((mw) => mw + 1);
    draft.renewables[0].maxMw = draft.renewables[0].maxMw.map((mw) => mw / 2);
  });
  expect(await copied()).toEqual(['purchase price']);
  await call('standing.confirmCopied', { scenarioId: next.id });
  expect(await copied()).toEqual([]);
  expect(await copied('standing.ofRun', run)).toEqual(['demand', 'Sun']);
});

test('the calendar spreads a long plan, ranks rivals, and keeps the plan of a deleted scenario', async () => {
  const { call, id, plantId, approve, edit, days, addOutage } = await startDesk('2026-03-02', {
    start: '2026-03-02T06:00:00+01:00',
    demandMw: new Array(72).fill(50),
  });
  const run = await approve(id);
  const inside = await call('scenarios.duplicate', { id });
  await edit('scenarios', inside.id, (draft) =>
    Object.assign(draft, { start: '2026-03-03T06:00:00+01:00', demandMw: new Array(24).fill(50) }),
  );
  await addOutage('2026-03-06T23:00:00+01:00', '2026-03-07T00:00:00+01:00');
  const week = await days('2026-03-01', 7);
  expect(statesOf(week)).toEqual(['no-plan', 'approved', 'approved', 'approved', 'no-plan', 'no-plan', 'no-plan']);
  expect(week.map(({ followsRunId }) => followsRunId)).toEqual([null, null, null, null, run.id, null, null]);
  expect(week.map(({ outages }) => outages.length)).toEqual([0, 0, 0, 0, 0, 1, 0]);
  expect(week[2].entries).toMatchObject([{ scenarioId: id }, { scenarioId: inside.id, causes: ['initial-state'] }]);
  expect((await call('standing.ofScenario', { id: inside.id })).handover.state.initial).toMatchObject([{ hours: 120 }]);

  await call('scenarios.delete', { id });
  expect((await days('2026-03-04', 1))[0].entries).toMatchObject([{ scenarioId: null, state: 'approved' }]);
  await edit('scenarios', inside.id, (draft) => delete draft.start);
  expect(await call('scenarios.search', { plantId, undated: true, limit: 5 })).toMatchObject({ total: 1 });
  expect(await call('scenarios.search', { words: 'FIRST cöpy', limit: 5 })).toMatchObject({ total: 1 });
});

test("the example station's modes and store levels are handed over, also under a mode's new name", async () => {
  const { call, addCase, approve, edit } = await startDesk();
  const { id, plantId } = await addCase('resources/examples/station.json');
  const combined = (await call('plants.get', { id: plantId })).draft.units.find(({ modes }) => modes).name;
  await edit('scenarios', id, (draft) => {
    const last = draft.demandMw.length;
    draft.windows = [{ unit: combined, kind: 'on', from: last, to: last }];
  });
  await call('scenarios.save', { id, options: { method: 'fmsg', gap: 0.5, timeLimitSeconds: 60 } });
  const next = await call('scenarios.planNextDay', { runId: (await approve(id)).id });
  const handover = async () => (await call('standing.ofScenario', { id: next.id })).handover;
  const { unit, mode } = next.draft.initial.find((state) => state.mode);
  await edit('plants', plantId, ({ units }) => {
    units.find(({ name }) => name === unit).modes.find(({ name }) => name === mode).name = 'Renamed';
  });
  expect(await handover()).toBeNull();
  await edit('scenarios', next.id, ({ storeLevels }) => (storeLevels[0].startMwh += 1));
  expect((await handover()).differences).toMatchObject([{ label: expect.stringContaining('level at the start') }]);
});

test('a new name for a mode, a crew, a renewable, a product or an outage is no change', async () => {
  const { call, addCase, solveScenario, edit } = await startDesk();
  const station = JSON.parse(readFileSync('test/cases/real/modes-jump.json', 'utf8'));
  const { name: unit, maxMw } = station.plant.units.find(({ modes }) => modes);
  station.plant.crews = [{ name: 'Shift', units: [unit], starts: 1 }];
  Object.assign(station.scenario, {
    start: '2099-03-28T00:00:00Z',
    renewables: [{ name: 'Wind', maxMw: 1 }],
    reserveProducts: [{ name: 'Fast', direction: 'up' }],
  });
  const { id, plantId } = await addCase(station);
  const [startsAt, timeZone] = [station.scenario.start, 'UTC'];
  const terms = { unit, kind: 'derate', mw: maxMw - 1, startsAt, endsAt: null, timeZone, reason: 'Fouling' };
  const outage = await call('outages.save', { plantId, terms });
  const run = await solveScenario(id);

  await call('outages.save', { plantId, id: outage.id, terms: { ...terms, reason: 'Filter' } });
  await edit('plants', plantId, ({ units, crews }) => {
    const { modes, transitions } = units.find(({ name }) => name === unit);
    for (const mode of modes) mode.name += ' new';
    for (const change of transitions) [change.from, change.to] = [`${change.from} new`, `${change.to} new`];
    crews[0].name = 'Night shift';
  });
  await edit(
    'scenarios',
    id,
    ({ renewables, reserveProducts }) => (renewables[0].name = reserveProducts[0].name = 'X'),
  );
  expect((await call('standing.ofRun', { id: run.id })).changes).toEqual([]);
  await edit('scenarios', id, ({ renewables }) => (renewables[0].maxMw = 2));
  expect((await call('standing.ofRun', { id: run.id })).changes).toMatchObject([{ before: '1', after: '2' }]);
});
