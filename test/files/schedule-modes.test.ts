import { expect, it } from 'vitest';
import { parseResultFile } from '../../src-main/files/result-file';
import { parseScheduleCsv } from '../../src-main/files/schedule-csv';
import { renderReport } from '../../src-main/reports';
import { planFrom, realCase, steps, TWO_MODES } from '../model/real-case';

const header = { format: 'stoker-result', version: 1, method: 'fmsg', seconds: 1, status: 'feasible' };

async function exported(small = 'Small', large = 'Large', csvDialect = 'comma') {
  const modes = [small, large].map((name, index) => ({ ...TWO_MODES.modes[index], name }));
  const day = realCase({ ...TWO_MODES, modes, startCosts: [{ afterHours: 0, cost: 0, runUp: steps([0.5, 15]) }] });
  const plan = planFrom(day, '0 (7.5) 20:0 20:0 60:1 20:0');
  plan.units[0].mode = plan.units[0].mode.map((index) => modes[index]?.name ?? null);
  const report = await renderReport({ case: day, appVersion: '1', result: { ...header, ...plan } }, 'csv', {
    csvDialect,
  });
  return {
    plan,
    text: Buffer.from(report).toString(),
    read: (file) => parseScheduleCsv(Buffer.from(file), 'plan.csv', day),
  };
}

it.each([
  ['1+1', '2+1', 'comma'],
  ['+GT', "'+GT2", 'semicolon'],
  ['off', '0', 'comma'],
  ['gas', 'Gas', 'comma'],
  ['a;"b"', ' c,d ', 'semicolon'],
])('a run-up and the modes %j and %j come back from a schedule', async (small, large, dialect) => {
  const { plan, text, read } = await exported(small, large, dialect);
  expect(read(text)).toEqual(plan);
});

it('reads modes retyped in another case, or saved in a code page', async () => {
  const { plan, text, read } = await exported('Газ', 'Large');
  expect(read(text.replace('Large', ' LARGE'))).toEqual(plan);
  expect(read(Buffer.from(text.slice(1).replaceAll('Газ', '\xc3\xe0\xe7'), 'latin1'))).toEqual(plan);
});

it('names the line of a mode that is unknown, and a column that is missing', async () => {
  const { text, read } = await exported();
  expect(() => read(text.replace('Large', 'Huge'))).toThrow(
    'Line 6: the column "Mode: A" holds "Huge", which is not one of the unit\'s modes, "Small" and "Large".',
  );
  expect(() => read(text.replace('Mode: A', 'Mine'))).toThrow('It has no column "Mode: A".');
  expect(() => read(text.replace('On: A', 'Mine'))).toThrow('It has no column "On: A".');
});

it('a result file carries modes', async () => {
  const { plan } = await exported();
  const read = (units) => parseResultFile(Buffer.from(JSON.stringify({ ...header, units })), 'plan.json');
  expect(read(plan.units)).toEqual(plan);
  expect(() => read([{ ...plan.units[0], mode: [null, 2] }])).toThrow(
    '"A": mode must be the name of a mode, or null, in period 2.',
  );
});
