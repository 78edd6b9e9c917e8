import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { demand, lines, periods } from '../../files/tables/tables';
import { temporaryFolder } from '../../support/temporary-folder';
import { stoker } from './launch';

function saved(text: string): string {
  const path = join(temporaryFolder(), 'My table.csv');
  writeFileSync(path, text);
  return path;
}

const FORECAST = lines(
  'Time,Actual load,Load forecast',
  periods({ count: 48 }, (start, power) => `${start.toFormat('yyyy-MM-dd HH:mm')},1,${power}`),
);

it('prints a series as JSON, and names what it left out', async () => {
  const flags = ['--column', 'FORECAST', '--day', '2026-01-15', '--time-zone', 'Europe/Berlin', '--json'];
  const { code, stdout, stderr } = await stoker('import', 'demand', saved(FORECAST), ...flags);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({ periodMinutes: 60, start: '2026-01-15T00:00:00+01:00', values: demand(24, 24) });
  expect(stderr).toContain('Left out lines 2–25: other days.');
});

it('prints a resampled table of one zone', async () => {
  const file = saved('Hour,Node,Price\n1,A,1\n1,B,10\n2,A,1\n2,B,-5\n');
  const { stdout } = await stoker('import', 'prices', file, '--where', 'Node=B', '--period-minutes', '120');
  expect(stdout).toMatch(/1 +00:00 +2\.5\n$/);
});

it.each([
  [[], '--column "Load forecast"'],
  [['--column', 'actual', '--time-zone', 'Atlantis'], 'is no time zone'],
  [['--day', '15.01.2026'], '--day is not valid'],
])('refuses %j with exit code 2 and the cause', async (flags, words) => {
  const run = await stoker('import', 'demand', saved(FORECAST), ...flags);
  expect(run).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
});

it('reads temperatures and fuel prices, and names the flag for what the file lacks', async () => {
  const run = (kind, text, ...flags) => stoker('import', kind, saved(text), '--json', ...flags);
  const [weather, coal] = ['Hour,Temp\n1,50\n2,41\n', 'Date,Coal (USD/t)\n2026-01-15,100\n'];
  expect(await run('temperature', weather)).toMatchObject({ code: 2, stderr: expect.stringContaining('--unit K') });
  expect(JSON.parse((await run('temperature', weather, '--unit', 'F')).stdout).values).toEqual([10, 5]);
  expect((await run('fuel-prices', coal)).stderr).toContain('--heating-value');
  const priced = await run('fuel-prices', coal, '--heating-value', '25 GJ/t');
  expect(JSON.parse(priced.stdout).values).toEqual(new Array(24).fill(4));
});

it('reads its own template as a plant', async () => {
  const template = await stoker('import', 'template', '--csv-dialect', 'semicolon');
  const plant = JSON.parse((await stoker('import', 'units', saved(template.stdout), '--json')).stdout);
  expect(plant.name).toBe('My table');
  expect(plant.units.map((unit) => unit.maxMw)).toEqual([160, 180, 20]);
});
