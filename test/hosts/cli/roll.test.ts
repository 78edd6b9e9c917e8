import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { smallCase } from '../../model/small-case';
import { stoker } from './launch';

const folder = mkdtempSync(join(tmpdir(), 'stoker-roll-'));
afterAll(() => rmSync(folder, { recursive: true }));
function written(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const clock = { start: '2026-10-25T00:00', timeZone: 'Europe/Berlin' };
const autumn = smallCase({}, { ...clock, demandMw: new Array(31).fill(120), lookAheadPeriods: 6 });
const day = written('day.json', JSON.stringify(autumn));
const [result, schedule] = ['plan.json', 'plan.csv'].map((name) => join(folder, name));
beforeAll(async () => void (await stoker('solve', day, '--out', result, '--out', schedule)), 60_000);

const rolled = async (...words: string[]) => JSON.parse((await stoker('roll', day, ...words)).stdout).scenario;

it('an exported schedule is checked up to the look-ahead, at the kept cost', async () => {
  const { cost, keptCost } = JSON.parse(readFileSync(result, 'utf8'));
  expect(keptCost).toBeLessThan(cost);
  const { stdout } = await stoker('check', day, schedule, '--json');
  expect(JSON.parse(stdout)).toEqual({ valid: true, cost: expect.closeTo(keptCost, 1), findings: [] });
});

it('prints the rest of the day after a trip', async () => {
  expect(await rolled(result, '--from', '14:00', '--trip', 'A')).toMatchObject({
    start: '2026-10-25T14:00:00+01:00',
    lookAheadPeriods: 6,
    windows: [{ unit: 'A', kind: 'off', from: 1, to: 16 }],
  });
});

it('prints the next day, from an exported schedule too', async () => {
  const next = await rolled(schedule, '--next-day');
  expect(next).toMatchObject({ name: 'Monday 26 October 2026', demandMw: new Array(30).fill(120) });
  expect(next.initial).toEqual((await rolled(result, '--next-day')).initial);
});

it('takes the state from the meters', async () => {
  const meters = written('meters.csv', 'Time,A (MW),B (MW)\n2026-10-25 00:00,0,120\n2026-10-25 01:00,44,76\n');
  const { initial } = await rolled(result, '--from', '3', '--actual', meters);
  expect(initial[0]).toEqual({ unit: 'A', on: true, hours: 1, mw: 44 });
  expect(await stoker('roll', day, result, '--from', '9', '--actual', meters)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('has readings for 2 periods, but 8 are past'),
  });
});

it.each([
  [[], 'Give --from'],
  [['--from', '3', '--next-day'], 'cannot be used with'],
  [['--from', '02:00'], 'occurs twice'],
  [['--from', '3', '--trip', 'C'], 'no unit "C"'],
])('refuses %j', async (flags, message) => {
  const refusal = { code: 2, stdout: '', stderr: expect.stringContaining(message) };
  expect(await stoker('roll', day, result, ...flags)).toEqual(refusal);
});

it('refuses a plan that fails the check', async () => {
  const plan = JSON.parse(readFileSync(result, 'utf8'));
  plan.units[0].mw[0] += 7;
  const { code, stderr } = await stoker('roll', day, written('bad.json', JSON.stringify(plan)), '--next-day');
  expect([code, stderr]).toEqual([2, expect.stringContaining('fails the check')]);
});
