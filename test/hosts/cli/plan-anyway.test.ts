import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { smallCase } from '../../model/small-case';
import { stoker } from './launch';

const folder = mkdtempSync(join(tmpdir(), 'stoker-anyway-'));
afterAll(() => rmSync(folder, { recursive: true }));
const [short, plan] = ['short.json', 'plan.csv'].map((name) => join(folder, name));
writeFileSync(short, JSON.stringify(smallCase({}, { start: '2026-03-02T16:00:00Z', demandMw: [310, 325, 100] })));

it('an infeasible case prints the MW missing in every period, and how to plan anyway', async () => {
  const { code, stdout } = await stoker('solve', short);
  expect(code).toBe(3);
  expect(stdout).toMatch(/Period 1 \(16:00\) needs 310 MW[^]*1 +16:00 +10\n +2 +17:00 +25\n[^]*--plan-anyway/);
});

it('a plan made anyway is marked, and passes the check only with the shortfall priced', async () => {
  const warning = 'Demand unserved: 35 MWh from 16:00 to 18:00, at most 25 MW.';
  const solved = await stoker('solve', short, '--shortfall-price', '4000', '--out', plan);
  expect(solved).toMatchObject({ code: 0, stdout: expect.stringContaining(`WARNING ${warning}`) });
  expect(solved.stdout).toMatch(/Shortfall +140,000\.00/);
  expect(await stoker('check', short, plan, '--plan-anyway')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(warning),
  });
  expect((await stoker('check', short, plan)).code).not.toBe(0);
});

it('refuses a price that is none', async () => {
  expect(await stoker('solve', short, '--shortfall-price', '0')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('above 0'),
  });
});
