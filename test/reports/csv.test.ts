import { expect, test } from 'vitest';
import { InputError } from '../../src-main/model/basics/input-error';
import { renderComparison, renderHistory, renderReport } from '../../src-main/reports';
import { madeRun } from './made-run';
import { readCsv } from './read-back';

const scenario = { start: '2026-10-25T02:00:00+02:00', timeZone: 'Europe/Berlin' };
const run = madeRun({ names: ['=1+2', 'Şa;b'], periods: 3, trades: true, scenario });
const textOf = async (csvDialect) => Buffer.from(await renderReport(run, 'csv', { csvDialect })).toString();

test('the columns of the schedule, which scripts depend on', async () => {
  expect((await textOf('comma')).split('\r\n')).toEqual([
    '\uFEFFPeriod,Start,UTC offset,Demand MW,MW: =1+2,"MW: Şa;b",Renewable MW: =1+2,Bought MW,Sold MW,Reserve needed MW,Reserve held MW,Marginal price,On: =1+2',
    '1,2026-10-25 02:00,UTC+02:00,1736.588394,700,1036.588394,0,0,0,34.731768,663.411606,20,1',
    '2,2026-10-25 02:00,UTC+01:00,1085.648968,0,1072.815634,0.333333,12.5,0,21.712979,1327.184366,20.125,1',
    '3,2026-10-25 03:00,UTC+01:00,1917.280562,855.767337,1094.179892,0.666667,0,33.333333,38.345611,450.052771,,1',
    '',
  ]);
});

test('the semicolon dialect has decimal commas', async () => {
  expect((await textOf('semicolon')).split('\r\n')[1]).toBe(
    '1;2026-10-25 02:00;UTC+02:00;1736,588394;700;1036,588394;0;0;0;34,731768;663,411606;20;1',
  );
});

test('the history keeps text from running as a formula, and numbers as numbers', () => {
  const row = {
    ...{ id: 7, createdAt: '2026-03-28T14:05:00', name: '=1+2', plantName: '@Plant', scenarioName: ' +x', day: null },
    ...{ method: 'fmsg', state: 'finished', status: 'optimal', cost: -1200.5, lowerBound: -1200.75, currency: 'EUR' },
    ...{ gap: 2.5e-8, seconds: 100, approved: true, note: '-a;"b"\nc', appVersion: '1.2.3' },
  };
  const [header, line] = readCsv(renderHistory([row], 'semicolon'), ';');
  expect(header.map((title, column) => `${title}=${line[column]}`)).toEqual([
    ...['Run=7', 'Solved=2026-03-28 14:05', "Name='=1+2", "Plant='@Plant", "Scenario=' +x", 'Day=', 'Method=fmsg'],
    ...['State=finished', 'Status=optimal', 'Cost=-1200,5', 'Lower bound=-1200,75', 'Currency=EUR', 'Gap=0,000000025'],
    ...['Seconds=100', 'Approved=1', `Note='-a;"b"\nc`, 'Version=1.2.3'],
  ]);
  expect(readCsv(renderHistory([], 'comma'))).toEqual([header]);
});

const broken = structuredClone(run);
broken.result.units[1].mw[0] += 1;

test.each(['pdf', 'csv', 'xlsx'])('no %s is made of a plan that fails the check, or of no plan', async (format) => {
  await expect(renderReport(broken, format)).rejects.toThrow(/fails the check[^]*Period 1/);
  const mispriced = { ...run, result: { ...run.result, cost: run.result.cost - 5 } };
  await expect(renderReport(mispriced, format)).rejects.toThrow(/but the run says/);
  await expect(renderReport({ ...run, result: { status: 'infeasible' } }, format)).rejects.toThrow(InputError);
});

test('nor is a comparison', async () => {
  await expect(renderComparison(run, broken, 'a4')).rejects.toThrow(/fails the check/);
});
