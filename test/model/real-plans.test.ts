import * as fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatResultFile, parseResultFile } from '../../src-main/files/result-file';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { parseScheduleWorkbook } from '../../src-main/files/schedule-workbook';
import { checkPlan } from '../../src-main/model/checker';
import { remainingCase, stateAfter } from '../../src-main/model/plan/carry-over';
import { nextDay } from '../../src-main/model/plan/next-day';
import { planIn } from '../../src-main/model/plan/parts';
import { slicePlan } from '../../src-main/model/plan/slice-plan';
import { validateCase } from '../../src-main/model/validation';
import { renderReport } from '../../src-main/reports';
import { solve } from '../../src-main/solver/host/solve';
import { loadCase } from '../known-cases';
import { shortCases } from '../solver/drawn/medium-cases';
import { repeats } from '../support/effort';
import { planFrom, realCase, steps, TWO_MODES } from './real-case';

const solved = (planned) => solve({ case: planned, options: { method: 'fmsg', gap: 0.01, timeLimitSeconds: 60 } });

function expectToCarryOver(planned, plan) {
  for (const done of planned.scenario.demandMw.keys()) {
    const rest = remainingCase(planned, plan, done);
    const where = `after ${done} of ${JSON.stringify(planned)}`;
    expect(validateCase(rest).faults ?? [], where).toEqual([]);
    expect(checkPlan(rest, slicePlan(plan, done + 1)).findings, where).toEqual([]);
  }
  expect(validateCase({ ...planned, scenario: nextDay(planned, plan).scenario }).faults ?? []).toEqual([]);
}

const names = readdirSync('test/cases/real').filter((file) => !/^station-(6|12)|^expected/.test(file));

it.each(names)(
  'the plan of %s comes back from each file, and carries over after any period',
  async (file) => {
    const planned = loadCase(`real/${file.replace('.json', '')}`);
    const result = await solved(planned);
    const written = (format) => renderReport({ case: planned, appVersion: '1', result }, format, {});
    for (const plan of [
      parseResultFile(Buffer.from(formatResultFile(result)), 'plan.json'),
      parseScheduleCsv(await written('csv'), 'plan.csv', planned),
      await parseScheduleWorkbook(await written('xlsx'), 'plan.xlsx', planned),
    ]) {
      expect(checkPlan(planned, plan)).toEqual({ findings: [], cost: expect.closeTo(result.cost, 1) });
    }
    expectToCarryOver(planned, planIn(result));
  },
  60_000,
);

it('the plan of a drawn case carries over after any period', async () => {
  let plans = 0;
  for (const planned of await fc.sample(shortCases, { seed: 12, numRuns: repeats(200) })) {
    const result = await solved(planned);
    if (!result.units) continue;
    expectToCarryOver(planned, planIn(result));
    plans++;
  }
  expect(plans).toBeGreaterThan(5);
}, 120_000);

describe('after each period', () => {
  const startCosts = [
    { afterHours: 0, cost: 1 },
    { afterHours: 30, cost: 900, fuelGj: 40, runUp: steps([2, 10]) },
  ];
  const day = realCase(
    { ...TWO_MODES, startCosts, startFuel: 'Oil', runDown: steps([1.5, 10]) },
    {
      demandMw: new Array(9).fill(120),
      co2CapTonnes: 500,
      startCaps: [{ unit: 'A', starts: 2 }],
      fuelCaps: [
        { fuel: 'Oil', gj: 40, to: 3 },
        { fuel: 'Gas', gj: 2000 },
      ],
      takeOrPay: [{ fuel: 'Gas', gj: 1000, pricePerGj: 1, from: 4 }],
    },
  );
  const plan = planFrom(day, '(10) (10) 20:Small 30:Small 60:Large 20:Small 20:Small (10) (5)');

  it('a unit has its hours, its mode, and its run-up or run-down under way', () => {
    const states = [0, 1, 2, 4, 5, 8, 9].map((done) =>
      stateAfter(day, plan, done).initial.find(({ unit }) => unit === 'A'),
    );
    expect(states).toEqual([
      undefined,
      { unit: 'A', on: false, hours: 30, onInHours: 1 },
      { unit: 'A', on: false, hours: 30, onInHours: 0 },
      { unit: 'A', on: true, hours: 2, mw: 30, mode: 'Small' },
      { unit: 'A', on: true, hours: 3, mw: 60, mode: 'Large', modeHours: 1 },
      { unit: 'A', on: false, hours: 1, runningDown: true },
      { unit: 'A', on: false, hours: 2 },
    ]);
    expectToCarryOver(day, plan);
  });

  it('caps and contracts hold what is left of them, while the next day has them whole', () => {
    expect(remainingCase(day, plan, 4).scenario).toMatchObject({
      co2CapTonnes: expect.closeTo(500 - 400 * 0.05 - 40 * 0.08),
      startCaps: [{ unit: 'A', starts: 1 }],
      fuelCaps: [{ fuel: 'Gas', gj: 1600 }],
      takeOrPay: [{ fuel: 'Gas', gj: 760, from: 1 }],
    });
    expect(nextDay(day, plan).scenario).toMatchObject({ co2CapTonnes: 500, fuelCaps: [{ fuel: 'Gas', gj: 2000 }] });
  });
});
