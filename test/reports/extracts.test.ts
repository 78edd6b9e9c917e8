import { expect, test } from 'vitest';
import { renderExtract } from '../../src-main/reports';
import { madeRun } from './made-run';
import { readCsv, readXlsx, tableOf } from './read-back';
import { stationRun } from './station-run';

const run = stationRun();
const linesOf = async (reported, kind) => readCsv(await renderExtract(reported, kind, 'csv')).map((row) => row.join());

test('the declaration has a row for each unit and period, with what the unit can offer there', async () => {
  const [header, ...lines] = await linesOf(run, 'declaration');
  expect(header).toBe(
    'Unit,Period,Start,UTC offset,Status,Mode,MW,Available minimum MW,Available maximum MW,Reserve held MW,Product held MW: FCR',
  );
  expect(lines).toHaveLength(30);
  expect([0, 11, 13, 15, 18, 19].map((row) => lines[row].replace('2026-03-02 ', '').replace(',UTC+01:00', ''))).toEqual(
    [
      'Base,1,00:00,On,,100,20,120,17,3',
      'CC,2,01:00,Run-up,,15,50,180,0,0',
      'CC,4,03:00,On,1+1,50,50,108,58,0',
      'CC,6,05:00,On,2+1,150,100,180,30,0',
      'CC,9,08:00,Run-down,,10,50,180,0,0',
      'CC,10,09:00,Unavailable,,0,0,0,0,0',
    ],
  );
});

test('a store is declared after the units, with its range on both sides of zero', async () => {
  const lines = await linesOf(run, 'declaration');
  expect([21, 23, 26].map((row) => lines[row].replace(/,2026.*UTC\+01:00/, ''))).toEqual([
    'Battery,1,Charging,,-10,-10,15,0,2',
    'Battery,3,Idle,,0,-10,15,0,2',
    'Battery,6,Discharging,,10,-10,15,0,2',
  ]);
});

test('a unit that is pinned off is still available', async () => {
  const lines = await linesOf({ ...run, firstPin: 0 }, 'declaration');
  expect(lines[20]).toMatch(/^CC,10,.*,Off,,0,50,180,0,0$/);
});

test('a fixed output and a derate narrow what is available, and a name stays text', async () => {
  const windows = [
    { unit: '=1+2', kind: 'fixed', from: 1, to: 1, mw: 700 },
    { unit: '=1+2', kind: 'derate', from: 2, to: 2, mw: 500 },
  ];
  const fixed = madeRun({ names: ['=1+2'], periods: 2, scenario: { windows, reserve: undefined } });
  expect((await linesOf(fixed, 'declaration')).slice(1)).toEqual([
    "'=1+2,1,00:00,On,,700,700,700,0",
    "'=1+2,2,01:00,On,,0,0,500,500",
  ]);
});

test('the burn has rows for days of delivery, caps, contracts and periods', async () => {
  const lines = await linesOf(run, 'fuel-burn');
  expect([...lines.slice(0, 5), lines[11]]).toEqual([
    'Fuel,Row,Day of delivery,First period,Last period,Start,UTC offset,Hours,Measure,Burnt,Burnt GJ,Amount,Left',
    'Gas,Day,Sun 1 Mar,1,6,2026-03-02 00:00,UTC+01:00,6,Sm³,60000,2400,,',
    'Gas,Day,Mon 2 Mar,7,10,2026-03-02 06:00,UTC+01:00,4,Sm³,42000,1680,,',
    'Gas,Cap,,7,10,2026-03-02 06:00,UTC+01:00,4,Sm³,42000,1680,75000,33000',
    'Gas,Take-or-pay,,1,10,2026-03-02 00:00,UTC+01:00,10,Sm³,102000,4080,125000,23000',
    'Gas,Period,Mon 2 Mar,7,7,2026-03-02 06:00,UTC+01:00,1,Sm³,30000,1200,,',
  ]);
});

test('the workbooks hold the same as numbers and times', async () => {
  const { sheets } = await readXlsx(await renderExtract(run, 'declaration', 'xlsx'));
  expect(sheets.Declaration[16]).toEqual([
    'CC',
    6,
    new Date('2026-03-02T05:00Z'),
    'UTC+01:00',
    'On',
    '2+1',
    150,
    100,
    180,
    30,
    0,
  ]);
  const burn = await readXlsx(await renderExtract(run, 'fuel-burn', 'xlsx'));
  expect(tableOf(burn.sheets['By fuel'], 'Oil by day of delivery')[1].slice(-2)).toEqual([2, 80]);
});

test('none is made of a plan that fails the check', async () => {
  const broken = structuredClone(run);
  broken.result.units[1].mw[1] += 1;
  await expect(renderExtract(broken, 'declaration', 'csv')).rejects.toThrow(/fails the check/);
});
