import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { parseCaseFile } from '../../src-main/files/case-file';
import { formatResultFile, parseResultFile } from '../../src-main/files/result-file';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { parseScheduleWorkbook } from '../../src-main/files/schedule-workbook';
import { resultText } from '../../src-main/hosts/cli/result-text';
import { checkPlan } from '../../src-main/model/checker';
import { renderReport } from '../../src-main/reports';
import { solve } from '../../src-main/solver/host/solve';

const station = parseCaseFile(readFileSync('resources/examples/station.json'), 'station');
station.scenario.imbalance = { shortPrice: 110, surplusPrice: 5 };
let run;
beforeAll(async () => {
  const result = await solve({ case: station, options: { method: 'fmsg', gap: 0.01, timeLimitSeconds: 60 } });
  run = { case: station, result, appVersion: '1' };
}, 120_000);

it.each([
  ['result file', async () => parseResultFile(Buffer.from(formatResultFile(run.result)), 'plan.json')],
  [
    'CSV',
    async () => parseScheduleCsv(await renderReport(run, 'csv', { csvDialect: 'semicolon' }), 'plan.csv', station),
  ],
  ['workbook', async () => parseScheduleWorkbook(await renderReport(run, 'xlsx'), 'plan.xlsx', station)],
])('a solved station with a store, products and an imbalance passes the check from its %s', async (_, reread) => {
  const { findings, cost } = checkPlan(station, await reread());
  expect(run.result.costByKind.shortfall).toBeGreaterThan(0);
  expect(findings).toEqual([]);
  expect(cost).toBeCloseTo(run.result.cost, 1);
});

it('the command line prints its levels, holdings, imbalance and margins', () => {
  const text = resultText(station, run.result);
  expect(text).toMatch(/Demand .* Battery +Short +Surplus/);
  expect(text).toMatch(
    new RegExp(`Battery, level MWh\\n +1 +00:00 +${run.result.stores[0].levelMwh[0].toFixed(1)}\\n`),
  );
  expect(text).toMatch(/Reserve product FCR, MW\n.*\nPeriod .*Price .*Held by Battery/);
  expect(text).toMatch(/Margin by unit or store[^]*\nBattery .*[^]*Break-even by run/);
});
