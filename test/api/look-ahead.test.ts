import { expect, it } from 'vitest';
import { compareDays } from '../../src-main/model/replan/compare-days';
import { readPdf } from '../reports/read-back';
import { startDesk } from './desk-rig';

const rising = (length) => Array.from({ length }, (_, hour) => 50 + hour / 2);

it('the calendar and the next day take the ordered periods alone', async () => {
  const fuelCaps = [{ fuel: 'Gas', gj: 10, to: 6 }];
  const desk = await startDesk('2026-03-28', { demandMw: rising(36), lookAheadPeriods: 12, fuelCaps });
  const { id: runId } = await desk.approve(desk.id);
  const [saturday, sunday] = await desk.days('2026-03-28', 2);
  expect(saturday.entries[0].cost).toBe((await desk.call('runs.get', { id: runId })).result.keptCost);
  expect(sunday).toMatchObject({ state: 'no-plan', followsRunId: runId });

  const { id, draft } = await desk.call('scenarios.planNextDay', { runId, lookAheadHours: 6 });
  expect([draft.name, draft.demandMw.length, draft.lookAheadPeriods]).toEqual(['Sunday 29 March 2026', 29, 6]);
  expect(draft.initial[0]).toMatchObject({ unit: 'A', hours: 120 });
  const standing = () => desk.call('standing.ofScenario', { id });
  expect(await standing()).toMatchObject({ handover: null, carryNotes: [expect.stringContaining('not carried on')] });
  await desk.call('standing.dismissCarryNotes', { scenarioId: id });
  expect((await standing()).carryNotes).toEqual([]);
});

it('any later day of a long plan begins a scenario of the days that remain', async () => {
  const desk = await startDesk('2026-03-28', { demandMw: rising(95) });
  const { id: runId } = await desk.approve(desk.id);
  const { id, draft } = await desk.call('scenarios.planNextDay', { runId, day: '2026-03-30' });
  expect(draft).toMatchObject({ start: '2026-03-30T00:00:00+02:00', demandMw: rising(95).slice(47) });
  expect(draft.initial[0]).toMatchObject({ unit: 'A', hours: 96 + 47 });
  expect(await desk.call('standing.ofScenario', { id })).toMatchObject({ handover: null, copied: [] });
  await expect(desk.call('scenarios.planNextDay', { runId, day: '2026-04-01' })).rejects.toThrow('No period');
});

it('the history and a comparison give the cost of the ordered periods', async () => {
  const desk = await startDesk('2026-03-28', { demandMw: new Array(24).fill(60) });
  const plain = await desk.solveScenario(desk.id);
  await desk.edit('scenarios', desk.id, (draft) =>
    Object.assign(draft, { demandMw: new Array(36).fill(50), lookAheadPeriods: 12 }),
  );
  const ahead = await desk.solveScenario(desk.id);
  const { runs } = await desk.call('runs.list', { filter: { sortBy: 'cost', ascending: true } });
  expect(runs).toMatchObject([
    { cost: 18_000, keptCost: 12_000 },
    { cost: 14_400, keptCost: null },
  ]);
  expect(compareDays(plain, ahead).comparison).toMatchObject({ cost: { change: -2_400 }, withLookAhead: undefined });
  expect(compareDays(ahead, ahead).comparison.withLookAhead).toMatchObject({ after: 18_000 });
  await desk.call('exports.comparison', { beforeId: plain.id, afterId: ahead.id, paper: 'a4' });
  const [{ text }] = (await readPdf(desk.saved.at(-1).bytes)).pages;
  expect(text).toMatch(/2,400.00.*less than run A in the ordered periods/);
});

it('the kept cost has the reserve that a stop just after the ordered periods takes away', async () => {
  const desk = await startDesk('2026-03-28', {
    demandMw: [50, 50, 50],
    lookAheadPeriods: 1,
    reserve: { mw: 30, rule: 'ramp', shortfallPrice: 2 },
    windows: [{ unit: 'A', kind: 'off', from: 3, to: 3 }],
  });
  await desk.edit('plants', desk.plantId, ({ units }) => (units[0].stopLimitMw = 60));
  expect((await desk.approve(desk.id)).keptCost).toBeCloseTo(1_000 + 20 * 2);
});
