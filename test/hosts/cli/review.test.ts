import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { smallCase } from '../../model/small-case';
import { temporaryFolder } from '../../support/temporary-folder';
import { stoker } from './launch';

it('reviews a day, and names the flag that settles a doubt', async () => {
  const folder = temporaryFolder();
  const files = Object.entries({
    'case.json': JSON.stringify(smallCase()),
    'plan.csv': `Period,MW: A,MW: B,On: B\n${[1, 2, 3, 4].map((period) => `${period},100,20,1`).join('\n')}`,
    'meters.csv': 'Period;A;Peaker\n1;100,3;19,7\n2;110;10\n3;-1,2;120\n4;0,3;120',
  }).map(([name, text]) => (writeFileSync(join(folder, name), text), join(folder, name)));

  expect(await stoker('review', ...files)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--map B=Peaker'),
  });
  const { code, stdout } = await stoker('review', ...files, '--map', 'B=Peaker', '--json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    planCost: 8000,
    actualCost: expect.closeTo(2103 + 269.7 * 50, 6),
    hindsightCost: expect.closeTo(8000, 2),
    breaks: [{ rule: 'limits', unit: 'A', periods: [2] }],
  });
  expect((await stoker('review', ...files, '--map', 'B=Peaker', '--trip', 'A=3')).stdout).toMatch(
    /hindsight costs 16,000.00.*outage of A only at period 3.*limits, in period 2: A gives 110 MW/s,
  );
});
