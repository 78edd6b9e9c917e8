import { expect, test } from 'vitest';
import { compareDays } from '../../src-main/model/replan/compare-days';
import { partsOf } from '../../src-main/model/replan/parts';
import { wholeDayOf } from '../../src-main/model/replan/whole-day';
import { joinSchedule } from '../support/join-schedule';
import { renderReport } from '../../src-main/reports';
import { checkRun } from '../../src-main/reports/checked-run';
import { buildReport } from '../../src-main/reports/report';
import { readPdf } from '../reports/read-back';
import { startDesk } from './desk-rig';
import { approvedSaturday, hours, ordersOf, revisedOf } from './replan-rig';

test('a trip keeps the past, costs what the rest now costs more, and becomes an outage', async () => {
  const { first, replan, outages, approve, days } = await approvedSaturday();
  const second = await replan(first.id, 15, ['A'], { reason: 'Tube leak' });
  expect(second).toMatchObject({
    day: '2026-03-28',
    revision: { number: 2 },
    cost: 14 * 800 + 16_500,
    lowerBound: null,
  });
  expect(second.result.cost).toBe(16_500);
  const { after, eventCost } = revisedOf(second);
  expect(eventCost).toBe(8_500);
  expect(after.plan.units[0].mw).toEqual(hours.map((hour) => (hour < 14 ? 80 : 0)));
  expect(after.day.units[0].passages).toEqual([]);
  expect(ordersOf(second)).toEqual(['14:00 A stop new', '14:00 B start new']);
  expect(await outages()).toMatchObject([{ startsAt: '2026-03-28T13:00:00.000Z', endsAt: null, reason: 'Tube leak' }]);

  expect((await days())[0].state).toBe('outdated');
  await approve(second.id);
  expect((await days())[0]).toMatchObject({ state: 'approved', entries: [{ run: { id: second.id } }] });
});

test('the next day goes out of date, and revisions and days join into one valid schedule', async () => {
  const { first, replan, approve, days, call, solveScenario } = await approvedSaturday();
  const early = await call('scenarios.planNextDay', { runId: first.id });
  const stale = await approve((await solveScenario(early.id)).id);
  const second = await approve((await replan(first.id, 15, ['A'])).id);
  const third = await approve((await replan(second.id, 7, ['B'])).id);
  expect(third).toMatchObject({ revision: { number: 3 }, cost: 14 * 800 + 500 + 6 * 1_600 + 4 * 2_400 });
  expect((await days())[1].entries[0].causes).toEqual(['inputs', 'initial-state']);

  const sunday = await call('scenarios.planNextDay', { runId: third.id });
  expect(sunday.draft.demandMw).toHaveLength(23);
  expect(sunday.draft.initial).toContainEqual({ unit: 'C', on: true, hours: 4, mw: 80 });
  await call('runs.delete', { ids: [first.id, second.id] });
  const saturday = await call('runs.get', { id: third.id });
  const joined = joinSchedule([saturday, await approve((await solveScenario(sunday.id)).id)]);
  expect(joined.plan.units[2].on).toHaveLength(47);
  expect(joined.findings).toEqual([]);
  expect(new Set(joined.excused.map(({ rule }) => rule))).toEqual(new Set(['minimum-up', 'stop-limit', 'run-down']));
  expect(() => joinSchedule([stale, saturday])).toThrow('does not follow on');
});

test('a day that was planned from another state does not join', async () => {
  const { first, replan, approve, call, solveScenario } = await approvedSaturday({}, { minUpHours: 12 });
  const stale = await solveScenario((await call('scenarios.planNextDay', { runId: first.id })).id);
  const second = await approve((await replan(first.id, 21, ['A'])).id);
  const { findings } = joinSchedule([second, await call('runs.get', { id: stale.id })]);
  expect(findings).toMatchObject([{ rule: 'minimum-up', unit: 'B', period: 25 }]);
});

test('a corrected state and a revised forecast are solved and listed, with what is left of a cap', async () => {
  const { first, replan, call } = await approvedSaturday({ fuelCaps: [{ fuel: 'Gas', gj: 5_000 }] });
  const { scenario } = await call('replans.prepare', { runId: first.id, fromPeriod: 15 });
  expect(scenario.fuelCaps[0].gj).toBe(5_000 - 14 * 160);
  scenario.demandMw[9] = 90;
  scenario.initial.push({ unit: 'B', on: true, hours: 1, mw: 20 });
  const second = await replan(first.id, 15, [], { scenario });
  const { inputs, after, eventCost } = revisedOf(second);
  expect(inputs.at(-1)).toMatchObject({ label: expect.stringContaining('period 24'), before: '80', after: '90' });
  expect(inputs[0].label).toMatch(/^At 14:00: .*B/);
  expect(after.case.scenario.fuelCaps[0].gj).toBe(5_000);
  expect(ordersOf(second)).toEqual(['14:00 B stop new']);
  expect(eventCost).toBeCloseTo(100);
});

test('meters of the whole day so far set the state and what is left of a cap, in a revision too', async () => {
  const { first, replan, approve, call } = await approvedSaturday({ fuelCaps: [{ fuel: 'Gas', gj: 5_000 }] });
  const rows = [80, 80, 80, 50].map((mw, hour) => `2026-03-28 0${hour}:00,${mw},${80 - mw},0`);
  const file = { fileName: 'meters.csv', bytes: Buffer.from(['Time,A (MW),B (MW),C (MW)', ...rows].join('\n')) };
  async function expectMetered(runId: number, fromPeriod: number) {
    const { scenario } = await call('replans.prepare', { runId, fromPeriod, ...file });
    expect(scenario.initial).toMatchObject([
      { mw: 50, hours: 6 },
      { unit: 'B', mw: 30, hours: 1 },
    ]);
    expect(scenario.fuelCaps[0].gj).toBe(5_000 - 2 * 290);
  }
  await expectMetered(first.id, 5);
  await expect(expectMetered(first.id, 7)).rejects.toThrow('meters end at 04:00');
  await expectMetered((await approve((await replan(first.id, 3, [])).id)).id, 3);
});

test('a trip with an end lifts a must-run until then, and a second try enters no second outage', async () => {
  const windows = [{ unit: 'A', kind: 'on', from: 1, to: 24 }];
  const { first, replan, outages, call } = await approvedSaturday({ windows });
  const trips = [{ unit: 'A', endsAt: '2026-03-28T18:00:00+01:00' }];
  await replan(first.id, 15, [], { trips });
  const second = await replan(first.id, 15, [], { trips });
  expect(second.result.units[0].on).toEqual([0, 0, 0, 0, 1, 1, 1, 1, 1, 1]);
  expect(await outages()).toHaveLength(1);
  expect((await call('standing.ofRun', { id: second.id })).changes).toEqual([]);
  expect((await call('scenarios.planNextDay', { runId: second.id })).draft.windows).toMatchObject([
    { kind: 'on', from: 1 },
  ]);
});

test('a run-up under way goes on, unless its unit trips', async () => {
  const runUp = [{ hours: 3, mw: 10 }];
  const demandMw = hours.map((hour) => (hour < 16 ? 80 : 150));
  const { first, replan } = await approvedSaturday({ demandMw }, { startCosts: [{ afterHours: 0, cost: 500, runUp }] });
  const calm = await replan(first.id, 15, []);
  expect(calm.cost).toBeCloseTo(first.cost);
  expect(ordersOf(calm)).toEqual([]);
  expect(revisedOf(calm).after.day.units[1].passages).toMatchObject([{ first: 13, end: 16 }]);

  const broken = await replan(first.id, 15, ['B']);
  expect(ordersOf(broken)).toEqual(['16:00 B start withdrawn', '16:00 C start new']);
  expect(revisedOf(broken).after.day.units[1].passages).toMatchObject([{ first: 13, end: 14 }]);
  expect(joinSchedule([broken]).findings).toEqual([]);
});

test('a replan keeps the look-ahead, and the day leaves it out', async () => {
  const { first, replan, approve, days, call } = await approvedSaturday({
    demandMw: new Array(30).fill(80),
    lookAheadPeriods: 6,
  });
  const second = await replan(first.id, 15, ['A']);
  expect(second.case.scenario).toMatchObject({ lookAheadPeriods: 6, demandMw: { length: 16 } });
  await approve(second.id);
  expect((await days())[0].entries[0].cost).toBe(14 * 800 + 16_500);
  const { draft } = await call('scenarios.planNextDay', { runId: second.id });
  expect(draft).toMatchObject({ lookAheadPeriods: 6, demandMw: { length: 29 } });
  expect(draft.initial).toContainEqual({ unit: 'B', on: true, hours: 10, mw: 80 });
});

test('a revision with no plan is planned anyway, and the next day takes no price of shortfall from it', async () => {
  const { first, replan, call, finishRun, approve } = await approvedSaturday();
  const second = await replan(first.id, 15, ['A', 'B', 'C']);
  expect(second).toMatchObject({ status: 'infeasible', cost: null });
  const priced = { ...second.case, scenario: { ...second.case.scenario, imbalance: { shortPrice: 100 } } };
  const whatIf = { name: 'Anyway', variation: { kind: 'shortfall', pricePerMwh: 100 }, case: priced };
  const { runs } = await call('runs.derive', { parentId: second.id, runs: [whatIf] });
  await finishRun();
  expect(await approve(runs[0].id)).toMatchObject({ revision: { number: 2 }, cost: 14 * 800 + 80_000 });
  expect((await call('scenarios.planNextDay', { runId: runs[0].id })).draft.imbalance).toBeUndefined();
});

test('what cannot be replanned is refused, and leaves no outage behind', async () => {
  const { first, replan, approve, outages, call } = await approvedSaturday();
  const { scenario } = await call('replans.prepare', { runId: first.id, fromPeriod: 15 });
  await expect(replan(first.id, 25, ['A'])).rejects.toThrow('nothing is left');
  await expect(replan(first.id, 15, ['A', 'Z'])).rejects.toThrow('"Z" is not among');
  await expect(replan(first.id, 16, ['A'], { scenario })).rejects.toThrow('keeps the 9 periods');
  const trips = [{ unit: 'A', endsAt: '2026-03-28T10:00:00+01:00' }];
  await expect(replan(first.id, 15, [], { trips })).rejects.toThrow('end must come after');
  expect(await outages()).toEqual([]);

  const [one, other] = [await replan(first.id, 15, []), await replan(first.id, 16, [])];
  await expect(replan(one.id, 1, [])).rejects.toThrow('Only the approved plan');
  await approve(one.id);
  await expect(approve(other.id)).rejects.toThrow('no longer the approved one');
});

test('the reports give the whole day and what changed, and refuse a past that fails the check', async () => {
  const { first, replan, call, saved } = await approvedSaturday();
  const second = await replan(first.id, 15, ['A']);
  const exportAs = (format: string) => call('exports.run', { id: second.id, format, paper: 'a4', csvDialect: 'comma' });
  await exportAs('pdf');
  const [front, next] = (await readPdf(saved.at(-1).bytes)).pages;
  for (const words of ['REVISION 2', 'A tripped at 14:00', '27,700.00', '8,500.00 EUR more', 'From 14:00 on: Proven']) {
    expect(front.text).toContain(words);
  }
  expect(next.text).toMatch(/What changed.*Trip from 80 MW/s);

  await exportAs('csv');
  const [header, ...rows] = Buffer.from(saved.at(-1).bytes).toString().trim().split(/\r?\n/);
  const column = header.split(',').indexOf('Revision');
  expect(rows.map((row) => row.split(',')[column])).toEqual(hours.map((hour) => (hour < 14 ? '1' : '2')));
  await exportAs('xlsx');
  await call('exports.comparison', { beforeId: first.id, afterId: second.id, paper: 'a4' });
  expect((await readPdf(saved.at(-1).bytes)).pages[0].text).toContain('8,500.00');

  second.past.parts[0].plan.units[0].mw[3] = 70;
  await expect(renderReport(second, 'csv')).rejects.toThrow('fails the check');
});

test('an outage that spans the moment of a replan is one window of the whole day', async () => {
  const windows = [{ unit: 'B', kind: 'off', from: 10, to: 18 }];
  const { call, approve, finishRun, id } = await startDesk('2026-03-28', { windows });
  const second = await call('replans.start', { runId: (await approve(id)).id, fromPeriod: 15, trips: [] });
  await finishRun();
  expect(wholeDayOf(partsOf(await call('runs.get', { id: second.id }))).case.scenario.windows).toEqual(windows);
});

test('later edits outdate a revision, and the next replan takes up those that leave the past alone', async () => {
  const { first, replan, approve, edit, changesOf, days, call } = await approvedSaturday();
  const { scenario } = await call('replans.prepare', { runId: first.id, fromPeriod: 15 });
  scenario.demandMw.splice(8, 2, 85, 90);
  const second = await approve((await replan(first.id, 15, ['A'], { scenario })).id);
  await edit('plants', ({ units }) => (units[2].name = 'Spare'));
  await edit('scenarios', ({ demandMw }) => (demandMw[23] = 90));
  expect(await changesOf(second)).toEqual([]);

  await edit('scenarios', (draft) => {
    draft.demandMw[18] = 95;
    draft.windows = [{ unit: 'Spare', kind: 'on', from: 20, to: 21 }];
  });
  const changes = [
    { label: 'Demand (MW), period 19 (18:00)', before: '80', after: '95' },
    { before: 'none', after: 'periods 20 to 21 (19:00 to 21:00)' },
  ];
  expect(await changesOf(second)).toMatchObject(changes);
  expect((await days())[0].state).toBe('outdated');
  const third = await replan(second.id, 3, []);
  expect(third.case.scenario.demandMw).toEqual([80, 80, 95, 80, 80, 80, 85, 90]);
  expect(revisedOf(third).inputs).toMatchObject(changes);
  expect(await changesOf(third)).toEqual([]);

  await edit('scenarios', (draft) => (draft.co2Price = 30));
  await edit('plants', ({ units }) => (units[1].maxMw = 99));
  const { leftOut } = await call('replans.prepare', { runId: second.id, fromPeriod: 3 });
  expect(leftOut.map(({ after }) => after)).toEqual(['30', '99']);
  expect((await changesOf(third)).map(({ after }) => after).sort()).toEqual(['30', '99']);
});

test('a replan may add series, and the past keeps its price', async () => {
  const { first, replan, call } = await approvedSaturday();
  const { scenario } = await call('replans.prepare', { runId: first.id, fromPeriod: 15 });
  const added = {
    fuelPrices: [{ fuel: 'Gas', pricePerGj: 6 }],
    market: { buy: { price: 99 } },
    imbalance: { shortPrice: 5_000 },
    renewables: [{ name: 'Wind', maxMw: 10 }],
  };
  const second = await replan(first.id, 15, [], { scenario: { ...scenario, ...added } });
  const { after, inputs } = revisedOf(second);
  expect(after.cost).toBeCloseTo(14 * 800 + 10 * 70 * 12);
  expect(after.case.scenario.market.buy).toMatchObject({ price: 99, limitMw: { 13: 0 } });
  expect(inputs).toContainEqual({ label: expect.stringContaining('14:00 to the end'), before: 'none', after: '5,000' });
  const forecasts = buildReport(checkRun(second)).inputs.find(({ title }) => title === 'Forecasts and prices');
  const prices = forecasts.columns.findIndex(({ title }) => title.startsWith('Purchase price'));
  expect(forecasts.rows.slice(13, 15).map((row) => row[prices])).toEqual([null, 99]);
  expect(forecasts.columns.map(({ title }) => title).join()).not.toContain('limit');
  const compared = compareDays(first, second).comparison.inputs.filter(({ label }) => /price|limit/i.test(label));
  expect(compared).toEqual([
    { label: 'Gas: price (a GJ), periods 15 to 24', before: '5', after: '6' },
    { label: 'Purchase price (a MWh), periods 15 to 24', before: 'none', after: '99' },
    { label: 'Shortfall price (a MWh), periods 15 to 24', before: 'none', after: '5,000' },
  ]);
  const warmer = { ...scenario, ambientCelsius: 30 };
  await expect(replan(first.id, 15, [], { scenario: warmer })).rejects.toThrow('with no ambient temperature');
});

test('a second try takes back the trip that the first entered by mistake', async () => {
  const { first, replan, outages, changesOf } = await approvedSaturday();
  const mistaken = await replan(first.id, 15, ['B']);
  const mended = await replan(first.id, 16, ['A'], { likeRunId: mistaken.id });
  expect(await outages()).toMatchObject([{ unit: 'A', startsAt: '2026-03-28T14:00:00.000Z' }]);
  expect(ordersOf(mended)).toEqual(['15:00 A stop new', '15:00 B start new']);
  expect(await changesOf(mistaken)).toHaveLength(2);
});
