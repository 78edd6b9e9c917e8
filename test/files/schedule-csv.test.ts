import * as fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { checkPlan } from '../../src-main/model/checker';
import { InputError } from '../../src-main/model/basics/input-error';
import { renderReport } from '../../src-main/reports';
import { HOSTILE_NAMES, madeRun, numbered, WORLD_NAMES } from '../reports/made-run';
import { readCsv } from '../reports/read-back';

const exported = (run, csvDialect = 'comma') => renderReport(run, 'csv', { csvDialect });
const read = (content, run) => parseScheduleCsv(Buffer.from(content), 'plan.csv', run.case);
const csvOf = (rows, delimiter = ',') => Papa.unparse(rows, { delimiter });

function expectPlanOf(run, plan) {
  const { cost, findings } = checkPlan(run.case, plan);
  expect(findings).toEqual([]);
  expect(Math.abs(cost / run.result.cost - 1)).toBeLessThan(1e-8);
  expect(plan.units.map(({ name, on }) => [name, on])).toEqual(run.result.units.map(({ name, on }) => [name, on]));
}

/** As Excel saves "CSV": in a code page, with a question mark for each letter that it lacks. */
function inCodePage(text, codePage) {
  const letters = new TextDecoder(codePage).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => letters.indexOf(letters.includes(letter) ? letter : '?'));
}

describe.each(['comma', 'semicolon'])('the %s dialect', (dialect) => {
  test.each([
    [
      'hostile names, trades and a unit on at 0 MW',
      { names: [...HOSTILE_NAMES, ...WORLD_NAMES, 'a\r\nb'], trades: true },
    ],
    ['978 units', { names: numbered(978), periods: 6 }],
  ])('brings back %s', async (_, shape) => {
    const run = madeRun(shape);
    expectPlanOf(run, read(await exported(run, dialect), run));
  });

  test('brings back any names', async () => {
    const name = fc.string({ unit: fc.constantFrom(...'aA ıİş?"\',;\t\n=:_'), minLength: 1, maxLength: 4 });
    const names = fc.uniqueArray(
      name.filter((text) => text.trim() !== ''),
      { minLength: 1, maxLength: 6 },
    );
    const survives = async (some) => {
      const run = madeRun({ names: some, periods: 4, trades: true });
      expectPlanOf(run, read(await exported(run, dialect), run));
    };
    await fc.assert(fc.asyncProperty(names, survives), { seed: 5, numRuns: 60 });
  });
});

const run = madeRun({ names: ['Şişli', 'Çan', 'Bolu'], periods: 6, trades: true });
const [header, ...rows] = readCsv(await exported(run));
const mapCells = (change) => [header, ...rows.map((row) => row.map(change))];
const withCell = (title, period, text) => {
  const changed = structuredClone(rows);
  changed[period - 1][header.indexOf(title)] = text;
  return [header, ...changed];
};
const grouped = (cell, locale) =>
  /^[\d.]+$/.test(cell) ? Number(cell).toLocaleString(locale, { minimumFractionDigits: 6 }) : cell;

describe('as a spreadsheet saves it again', () => {
  test.each([
    ['in Windows-1254', inCodePage(csvOf([header, ...rows]), 'windows-1254')],
    ['in a code page that lacks letters', inCodePage(csvOf([header, ...rows]), 'windows-1252')],
    ['with accents dropped', csvOf([header.map((title) => title.replace('Şiş', 'Sis')), ...rows])],
    ['as Unicode text', Buffer.from(`\uFEFF${csvOf([header, ...rows], '\t')}`, 'utf16le')],
    ['with thousands marks', csvOf(mapCells((cell) => grouped(cell, 'en')))],
    [
      'with German numbers',
      csvOf(
        mapCells((cell) => grouped(cell, 'de')),
        ';',
      ),
    ],
    [
      'with 1.0 for on, among decimal commas',
      csvOf(
        mapCells((cell, column) => (header[column].startsWith('On') ? '1.0' : cell.replace('.', ','))),
        ';',
      ),
    ],
    ['with semicolons and points', csvOf([header, ...rows], ';')],
    ['sorted, under a title, with empty rows', csvOf([['Plan, final'], [], header, ...[...rows].reverse(), ['', '']])],
    ['with columns moved and added', csvOf([header, ...rows].map((row) => ['Remark', ...[...row].reverse(), '']))],
    ['with a line that names the separator', `sep=;\n${csvOf([header, ...rows], ';')}`],
  ])('%s', (_, content) => expectPlanOf(run, read(content, run)));

  test('in Windows-1251, with names that differ only in their letters', async () => {
    const russian = madeRun({ names: ['Блок', 'Котл'], periods: 4 });
    const text = new TextDecoder().decode(await exported(russian));
    expectPlanOf(russian, read(inCodePage(text, 'windows-1251'), russian));
    expect(() => read(inCodePage(text, 'windows-1252'), russian)).toThrow('Save the file as "CSV UTF-8"');
  });
});

describe('after an engineer has changed it', () => {
  test('an output starts a unit, and 0 stops it', () => {
    expect(run.result.units[1].on).toEqual([0, 1, 1, 1, 1, 0]);
    const started = read(csvOf(withCell('MW: Çan', 1, '300')), run);
    expect([started.units[1].on[0], started.units[1].mw[0]]).toEqual([1, 300]);
    expect(checkPlan(run.case, started).findings).toMatchObject([{ rule: 'balance', period: 1 }]);
    expect(read(csvOf(withCell('MW: Çan', 2, '0')), run).units[1].on).toEqual([0, 0, 1, 1, 1, 0]);
  });

  test('an output beside an On of 0 is left for the checker to find', () => {
    const { findings } = checkPlan(run.case, read(csvOf(withCell('On: Şişli', 1, '0')), run));
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'limits', unit: 'Şişli', period: 1 }));
  });

  const renamed = (from, to) => csvOf([header.map((title) => (title === from ? to : title)), ...rows]);
  test.each([
    [csvOf(withCell('MW: Çan', 2, '')), 'Line 3: the column "MW: Çan" is empty'],
    [csvOf(withCell('MW: Çan', 2, '#REF!')), 'Line 3: the column "MW: Çan" holds "#REF!"'],
    [csvOf(withCell('MW: Çan', 2, '300,5')), 'not a number with a decimal point'],
    [csvOf(withCell('MW: Çan', 2, 'X')).replace('X', '300,5'), 'Line 3 has 14 cells, but the header has 13'],
    [csvOf(withCell('On: Şişli', 2, '2')), 'which is not 1 or 0'],
    [csvOf(withCell('Period', 2, '1')), 'Lines 2 and 3 both hold period 1'],
    [csvOf([header, ...rows, ['Total', '5']]), `Line 8: "Total" is not one of the case's periods, 1 to 6`],
    [csvOf([header, ...rows.slice(0, 4)]), 'no line for period 5 and 6'],
    [renamed('MW: Bolu', 'MW: Bolo'), 'names nothing in the case; the nearest is "MW: Bolu"'],
    [renamed('MW: Bolu', 'MW: Çan'), '"MW: Çan" appears twice'],
    [renamed('Sold MW', 'Export'), 'no column "Sold MW"'],
    [renamed('On: Şişli', 'State'), 'no column "On: Şişli"'],
    [
      csvOf(
        mapCells((cell, column) => (column === 0 ? cell : '1.000')),
        ';',
      ),
      'decimals or thousands',
    ],
    ['PK\u0003\u0004', 'It is a workbook'],
    [' ', 'It is empty'],
    ['Time,Load\n1,2', 'no header with a "Period" column'],
  ])('a fault is named with its place (%#)', (content, message) => {
    expect(() => read(content, run)).toThrow(message);
  });
});

test('broken input gives a plan that fits the case, or a clear refusal', async () => {
  const whole = await exported(run, 'semicolon');
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 6 }),
    fc.constantFrom(...'";,.\n\t-e').map((mark) => Buffer.from(mark)),
  );
  const edit = fc.tuple(fc.nat(whole.length), fc.oneof(fc.nat(3), fc.nat(whole.length)), insert);
  const isHandled = (edits) => {
    const bytes = edits.reduce(
      (text, [at, cut, added]) => Buffer.concat([text.subarray(0, at), added, text.subarray(at + cut)]),
      whole,
    );
    try {
      return checkPlan(run.case, read(bytes, run)).findings.every(({ rule }) => rule !== 'shape');
    } catch (error) {
      return error instanceof InputError && error.message.startsWith('plan.csv');
    }
  };
  await fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), isHandled), { seed: 5, numRuns: 1000 });
});
