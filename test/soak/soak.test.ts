import { describe, expect, it } from 'vitest';
import { repeats } from '../support/effort';
import { faultsOf } from './judge';
import { caseAt, runTrial, SIZES, sizeOf } from './trial';
import { solveToVerdict } from './verdict';

const SEED = 2;

/** A fault is replayed by `npm run soak -- --seed 2 --replay <index>`. */
async function marksOfSound(indices: number[]): Promise<string[]> {
  const marks = [];
  for (const index of indices) {
    const trial = await runTrial(SEED, index);
    expect(trial).toMatchObject({ index, faults: [] });
    marks.push(...trial.marks);
  }
  return marks;
}

const multiples = (step: number, count: number) => Array.from({ length: count }, (_, k) => step * (k + 1));

describe('a short soak finds no fault', () => {
  it('in tiny cases, with and without a plan', async () => {
    const marks = await marksOfSound(multiples(1, repeats(100, 40)).filter((index) => sizeOf(index) === 'tiny'));
    expect(marks).toEqual(
      expect.arrayContaining(['reached tree', 'proven by stages', 'infeasible, and only a search shows it']),
    );
  });

  it('in medium cases, which reach the cuts and the tree', async () => {
    const marks = await marksOfSound(multiples(SIZES.medium.every, 4));
    expect(marks).toEqual(expect.arrayContaining(['reached cuts', 'reached tree', 'solved with a run-up followed']));
  });

  it('in a large case', async () => {
    expect(await marksOfSound([SIZES.large.every])).toContain('reached dual');
  });
});

it('finds each kind of false claim', async () => {
  const input = await caseAt(SEED, SIZES.medium.every);
  const sound = await solveToVerdict(input, { method: 'fmsg', gap: 0.01, timeLimitSeconds: 60 });
  const witness = { name: 'the witness', cost: sound.cost, isOptimum: true };
  const faults = (claims, known = witness) => faultsOf(input, { ...sound, ...claims }, known).join();
  const idle = sound.units.map((unit) => ({ ...unit, mw: unit.mw.map(() => -1) }));
  expect(faults({})).toBe('');
  expect(faults({ lowerBound: sound.cost + 1 })).toMatch(/lies above the plan/);
  expect(faults({ convergence: [{ lowerBound: sound.cost + 1 }] })).toMatch(/lies above the plan/);
  expect(faults({ status: 'infeasible', cost: undefined })).toMatch(/says infeasible/);
  expect(faults({ units: idle })).toMatch(/checker refuses/);
  expect(faults({ cost: sound.cost - 1 })).toMatch(/its plan costs/);
  expect(faults({}, { ...witness, cost: Infinity })).toMatch(/beats the optimum/);
  expect(faults({ status: 'feasible', ending: 'exhausted' })).toMatch(/ends feasible/);
});
