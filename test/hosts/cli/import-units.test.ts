import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MEANINGS } from '../../../src-main/files/tables/units/fields';
import { stoker } from './launch';

const FIELD = 'test/files/tables/field';
const importUnits = (name, ...flags) => stoker('import', 'units', `${FIELD}/${name}`, ...flags);

it('asks for fuel prices with exit code 2, and takes them from a flag and from a case', async () => {
  const asked = await importUnits('no-fuel-price.csv');
  expect(asked).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/--fuel-price "gas=.*--fuel-price "oil=.*--fuels/s),
  });
  const run = await importUnits(
    'no-fuel-price.csv',
    '--fuels',
    `${FIELD}/concave-heat.json`,
    '--fuel-price',
    'oil=54/MWh',
    '--json',
  );
  expect(JSON.parse(run.stdout).fuels).toEqual([
    { name: 'Gas', pricePerGj: 5, co2TonnesPerGj: 0.05 },
    { name: 'oil', pricePerGj: 15 },
  ]);
});

it('names the flag that settles a measure, and warns of a value that the user insists on', async () => {
  expect(await importUnits('minimum-as-share.csv')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--measure Min_Power=share'),
  });
  expect(await importUnits('minimum-as-share.csv', '--measure', 'Min_Power=MW')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Warning: Unit "Alder".*under 1%/m),
  });
});

it('lists every meaning in its help and in the docs', async () => {
  const { stdout } = await stoker('import', 'units', '--help');
  const page = readFileSync('docs/unit-tables.md', 'utf8');
  for (const [meaning] of MEANINGS) {
    expect(stdout).toContain(`  ${meaning} `);
    expect(page).toContain(`\`${meaning}\``);
  }
});
