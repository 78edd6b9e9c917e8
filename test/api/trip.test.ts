import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { compareDays } from '../../src-main/model/replan/compare-days';
import { joinSchedule } from '../support/join-schedule';
import { approvedSaturday, hours, ordersOf } from './replan-rig';

const column = (bytes, name: string, isWanted = (_row) => true) =>
  Papa.parse(Buffer.from(bytes).toString().trim(), { header: true })
    .data.filter(isWanted)
    .map((row) => row[name]);

// A has a run-down, a stop limit of 20 MW and a minimum up time of 48 hours, and trips from 80 MW.
test('a trip from full load has no run-down in the reports, on the next day or in the review', async () => {
  const { first, replan, approve, call, saved, plantId, finishRun, solveScenario } = await approvedSaturday();
  const second = await approve((await replan(first.id, 24, ['A'])).id);
  const mwOfA = hours.map((hour) => (hour < 23 ? 80 : 0));
  await call('exports.extract', {
    id: second.id,
    kind: 'declaration',
    format: 'csv',
    paper: 'a4',
    csvDialect: 'comma',
  });
  const ofA = (name: string) => column(saved.at(-1).bytes, name, (row) => row.Unit === 'A');
  expect(ofA('Status').slice(22)).toEqual(['On', 'Unavailable']);

  const sunday = await call('scenarios.planNextDay', { runId: second.id });
  expect(sunday.draft.initial[0]).toEqual({ unit: 'A', on: false, hours: 1 });
  const next = await solveScenario(sunday.id);
  expect(next.result.units[0].mw.some(Boolean)).toBe(false);
  expect(joinSchedule([second, next]).findings).toEqual([]);

  const ofDay = { plantId, day: '2026-03-28' };
  const rows = mwOfA.map((mw, hour) => `2026-03-28 ${hour}:00,${mw},${80 - mw},0`);
  const bytes = Buffer.from(['Time,A (MW),B (MW),C (MW)', ...rows].join('\n'));
  await call('reviews.import', { ...ofDay, fileName: 'meters.csv', bytes, choices: {} });
  await Promise.all([call('reviews.solve', ofDay), finishRun().then(finishRun)]);
  const { review, hindsight } = (await call('reviews.get', ofDay)).record;
  expect(review.breaks).toEqual([]);
  expect([review.plan.cost, review.actual.cost, hindsight.cost]).toEqual(
    [20_500, 20_500, 20_500].map((cost) => expect.closeTo(cost)),
  );
});

test('a trip in the hour that the clocks repeat is that of the second 02:00', async () => {
  const autumn = { start: '2026-10-25T00:00:00+02:00', demandMw: new Array(25).fill(80) };
  const { first, replan, approve, outages, call, changesOf } = await approvedSaturday(autumn);
  const second = await approve((await replan(first.id, 4, ['A'])).id);
  expect(await outages()).toMatchObject([{ startsAt: '2026-10-25T01:00:00.000Z' }]);
  expect(second.cost).toBe(3 * 800 + 500 + 22 * 1_600);
  expect(await changesOf(second)).toEqual([]);
  const { draft } = await call('scenarios.planNextDay', { runId: second.id });
  expect(draft).toMatchObject({ demandMw: { length: 24 }, initial: [{ unit: 'A', hours: 22 }, { unit: 'B' }] });
});

test('a second trip at the same moment keeps the first', async () => {
  const { first, replan, approve } = await approvedSaturday();
  const second = await approve((await replan(first.id, 15, ['A'])).id);
  const third = await replan(second.id, 1, ['B']);
  expect(ordersOf(third)).toEqual(['14:00 B start withdrawn', '14:00 C start new']);
  expect(third.cost).toBe(14 * 800 + 10 * 2_400);
});

test('a trip costs the past nothing, though reserve is priced and bound by the stop limit', async () => {
  const { first, replan } = await approvedSaturday({ reserve: { mw: 20, rule: 'ramp', shortfallPrice: 1 } });
  const second = await replan(first.id, 15, ['A']);
  expect(second.cost).toBeCloseTo(14 * 800 + second.result.cost);
});

test('a revision differs from its plan in the trip alone', async () => {
  const { replan, approve, edit, solveScenario, id } = await approvedSaturday();
  await edit(
    'plants',
    (plant) => (plant.stores = [{ key: 's', name: 'S', capacityMwh: 9, chargeMw: 1, dischargeMw: 1 }]),
  );
  await edit('scenarios', (draft) => (draft.storeLevels = [{ store: 'S', startMwh: 5 }]));
  const stored = await approve((await solveScenario(id)).id);
  const { inputs } = compareDays(stored, await replan(stored.id, 15, ['A'])).comparison;
  expect(inputs.map(({ label }) => label)).toEqual(['A: outage']);
});
