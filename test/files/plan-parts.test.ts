import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { parseResultFile } from '../../src-main/files/result-file';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { parseScheduleWorkbook } from '../../src-main/files/schedule-workbook';
import { renderExtract, renderReport } from '../../src-main/reports';
import { battery, caseOf, checked, holding, schedules, steam } from '../model/market-case';

// "A" with "B, C" and "A, B" with "C" would share a header, if names were only joined.
const providers = [{ name: 'B, C' }, { name: 'C' }];
const planned = caseOf(
  { units: [{ ...steam, name: 'B, C' }], stores: [{ ...battery, name: 'C', chargeEfficiency: 0.9 }] },
  {
    demandMw: [40, 120],
    initial: [],
    imbalance: { shortPrice: 300, surplusPrice: 20 },
    reserveProducts: [
      { name: 'A', direction: 'up', price: 3, providers },
      { name: 'A, B', direction: 'down', needMw: 9, shortfallPrice: 50, providers },
    ],
  },
);
const plan = {
  units: schedules({ 'B, C': [50, 100] }),
  stores: [{ name: 'C', mw: [-5, 4.5], levelMwh: [4.5, 0] }],
  shortMw: [0, 15.5],
  surplusMw: [5, 0],
  reserveProducts: [
    holding('A', { 'B, C': [7, 0], C: [1, 2] }, { soldMw: [8, 2] }),
    holding('A, B', { 'B, C': [0, 6], C: [4, 3] }, { shortMw: [5, 0] }),
  ],
};
const result = { format: 'stoker-result', version: 1, method: 'fmsg', seconds: 1, status: 'feasible', ...plan };
const exported = async (csvDialect) =>
  Buffer.from(await renderReport({ case: planned, appVersion: '1', result }, 'csv', { csvDialect })).toString();
const readCsv = (text) => parseScheduleCsv(Buffer.from(text), 'plan.csv', planned);
const readJson = (json) => parseResultFile(Buffer.from(JSON.stringify(json)), 'plan.json');

describe('a plan with a store, holdings, sales and shortfalls', () => {
  it.each(['comma', 'semicolon'])('comes back from a schedule in the %s dialect', async (dialect) => {
    const back = readCsv(await exported(dialect));
    expect(back).toEqual(plan);
    expect(checked(planned, back)).toMatchObject({ rules: [], cost: 1500 + 4650 + 100 - 30 + 250 });
  });

  it("comes back from a workbook, whose faults name Excel's row", async () => {
    const bytes = await renderReport({ case: planned, appVersion: '1', result }, 'xlsx');
    expect(parseScheduleWorkbook(bytes, 'plan.xlsx', planned)).toEqual(plan);

    const workbook = await new ExcelJS.Workbook().xlsx.load(bytes);
    const reread = async () =>
      parseScheduleWorkbook(Buffer.from(await workbook.xlsx.writeBuffer()), 'plan.xlsx', planned);
    const sheet = workbook.getWorksheet('Schedule');
    const column = sheet.getRow(1).values.indexOf('Store MW: C');
    sheet.spliceRows(1, 0, ['My plan'], []);
    sheet.getCell(5, column).value = 1e-9;
    expect((await reread()).stores[0].mw).toEqual([-5, 1e-9]);
    sheet.getCell(5, column).value = 'full';
    await expect(reread()).rejects.toThrow('Line 5: the column "Store MW: C" holds "full"');
    sheet.name = 'Mine';
    await expect(reread()).rejects.toThrow('plan.xlsx cannot be read as a schedule. It has no sheet named "Schedule".');
  });

  it('has a CSV of margins, for the horizon and for each run', async () => {
    const priced = { ...result, marginalPrice: [-20, 300] };
    const bytes = await renderExtract({ case: planned, appVersion: '1', result: priced }, 'margins', 'csv');
    expect(new TextDecoder().decode(bytes).trim().split('\r\n')).toEqual([
      'Name,Covers,First period,Last period,Energy (MWh),Energy revenue,Reserve revenue,Cost,Margin,Break-even a MWh,Earned a MWh,Warning',
      '"B, C",horizon,,,150,29000,21,1500,27521,,,Demand unserved',
      'C,horizon,,,4.5,1350,9,-100,1459,,,Demand unserved',
      '"B, C",run,1,2,150,29000,21,1500,27521,10,193.4733,Demand unserved',
    ]);
  });

  it('needs no column for the level, but one for each decision', async () => {
    const text = await exported('comma');
    expect(checked(planned, readCsv(text.replace('Store level MWh: C', 'Mine'))).rules).toEqual([]);
    expect(() => readCsv(text.replace('Store MW: C', 'Mine'))).toThrow('It has no column "Store MW: C".');
  });

  it('comes back from a result file, whose faults name the product and the provider', () => {
    expect(readJson(result)).toEqual(plan);
    const spoilt = { ...result, reserveProducts: [holding('A', { C: [1, 'two'] })] };
    expect(() => readJson(spoilt)).toThrow('"A", "C": mw must be a number in period 2.');
  });
});
