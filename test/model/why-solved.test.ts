import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseCaseFile } from '../../src-main/files/case-file';
import { sum } from '../../src-main/model/basics/sum';
import { solve } from '../../src-main/solver/host/solve';
import { shortCases } from '../solver/drawn/medium-cases';
import { repeats } from '../support/effort';
import { caseOf, steam } from './market-case';
import { linear } from './small-case';
import { untruthsIn } from './why-judge';

const solved = (planned, gap = 1e-6) =>
  solve({ case: planned, options: { method: 'fmsg', gap, timeLimitSeconds: 60 } });
const heldIn = ({ whyInMoney }) =>
  whyInMoney.flatMap(({ reasons }) => reasons.map(({ effect, kind }) => `${effect} ${kind}`));

it('a peaker that runs for the reserve says so, and is off without it', async () => {
  const units = [steam, { name: 'Jet', minMw: 20, maxMw: 40, cost: linear(90) }];
  const result = await solved(caseOf({ units }, { demandMw: [90, 70], reserve: { mw: 20 } }));
  expect(result.whyInMoney[1]).toEqual({
    name: 'Jet',
    incrementalCost: [90, null],
    reasons: [{ kind: 'reserve', effect: 'on', from: 1, to: 1 }],
  });
  expect((await solved(caseOf({ units }, { demandMw: [90, 70] }))).units[1].on).toEqual([0, 0]);
});

it('what is said of the example station is true, and its runs add up to its units', async () => {
  const planned = parseCaseFile(readFileSync('resources/examples/station.json'), 'station');
  const result = await solved(planned, 0.01);
  expect(untruthsIn(planned, result)).toEqual([]);
  expect(heldIn(result)).toContain('down product');
  for (const { name, cost } of result.unitSummaries) {
    expect(sum(result.margins.runs.filter(({ unit }) => unit === name).map((run) => run.cost))).toBeCloseTo(cost, 2);
  }
}, 120_000);

it('what is said of drawn cases is true', async () => {
  const seen = new Set();
  for (const planned of await fc.sample(shortCases, { seed: 1, numRuns: repeats(160) })) {
    const result = await solved(planned);
    if (!result.units) continue;
    expect(untruthsIn(planned, result), JSON.stringify(planned)).toEqual([]);
    for (const held of heldIn(result)) seen.add(held);
  }
  expect(seen.size).toBeGreaterThan(2);
}, 120_000);

it('the judge objects to a reason that is left out, or made up', async () => {
  const planned = caseOf({}, { demandMw: [0], market: { sell: { price: 20 } }, reserve: { mw: 15 } });
  const result = await solved(planned);
  const saying = (reasons) => untruthsIn(planned, { ...result, whyInMoney: [{ ...result.whyInMoney[0], reasons }] });
  expect(untruthsIn(planned, result)).toEqual([]);
  expect(saying([])).toEqual([expect.stringContaining('nothing holds it down')]);
  expect(saying([{ kind: 'co2-cap', effect: 'down', from: 1, to: 1 }])).toEqual([
    'Steam 1: is not held down by co2-cap',
  ]);
});
