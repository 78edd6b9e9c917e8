import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Case } from '../../../src-main/model/case';
import { valueAt } from '../../../src-main/model/basics/partly';
import { explainInfeasibility, findDirectCauses, UNLOCATED_CAUSE } from '../../../src-main/solver/diagnosis';
import { firstPeriods } from '../../../src-main/solver/diagnosis/first-periods';
import { solve } from '../../../src-main/solver/host/solve';
import { loadCase } from '../../known-cases';
import { linear, resting, running, smallCase, windowOf } from '../../model/small-case';
import { searchExhaustively } from '../exhaustive/exhaustive-search';
import { propertyRuns, tinyCases } from '../exhaustive/tiny-cases';

describe('the direct tests', () => {
  it('name the first period that breaks, and not its echo in the next', () => {
    expect(findDirectCauses(loadCase('refused/infeasible-ramp'))).toEqual([
      {
        message:
          'Period 3 needs 130 MW, but A can reach only 80: it is at 60 MW in period 2 and ramps 20 MW an hour. 50 MW is missing.',
        periods: [3],
        units: ['A'],
        missingMw: 50,
        fields: [
          { label: 'Demand in period 3', path: ['scenario', 'demandMw', 2] },
          { label: 'Ramp up of A', path: ['plant', 'units', 0, 'rampUpMwPerHour'] },
        ],
      },
    ]);
  });

  const pinned = (...kinds: string[]) => ({
    windows: kinds.flatMap((kind, index) => windowOf(kind, index + 1, index + 1).windows),
  });
  // prettier-ignore
  it.each([
    [{}, { demandMw: [100, 310] }, [2], 'can reach only 300 at full output: 10 MW is missing'],
    [{}, { demandMw: [100, 260], market: { buy: { price: 1, limitMw: 20 } }, ...windowOf('off', 2, 2) }, [2], '40 MW is missing. A cannot run: it has an outage in period 2'],
    [{ startLimitMw: 30 }, { demandMw: [240] }, [1], 'it has to start, and its start limit is 30 MW'],
    [{ minDownHours: 3 }, { demandMw: [10, 210], ...resting(1) }, [2], 'off for only 1 hour when period 1 begins, short of its minimum down time of 3 hours'],
    [{}, { demandMw: [10, 210], startCaps: [{ unit: 'A', starts: 0 }] }, [2], 'its cap of 0 starts'],
    [{}, { demandMw: [10], renewables: [{ name: 'Wind', minMw: 15, maxMw: 20 }] }, [1], '5 MW is too much'],
    [{ rampUpMwPerHour: 5 }, { demandMw: [200], reserve: { rule: 'ramp', mw: 60 }, ...running(1, 50) }, [1], 'can hold only 55 spare: 5 MW is missing'],
    [{ minUpHours: 3 }, pinned('off', 'on', 'off'), [2, 3], 'it must be on in period 2 (it has a must-run window in period 2), and its minimum up time'],
    [{ minDownHours: 2 }, pinned('on', 'off', 'on'), [2, 3], 'its minimum down time of 2 hours is not yet over'],
    [{ rampDownMwPerHour: 10, stopLimitMw: 30 }, { ...running(9, 90), ...windowOf('off', 3, 4) }, [3], 'at 70 MW at least in period 2, above its stop limit of 30 MW'],
  ])('explain %j under %j', (unit, scenario, periods, text) => {
    expect(findDirectCauses(smallCase(unit, scenario))).toMatchObject([{ periods, message: expect.stringContaining(text) }]);
  });

  it('never condemn a case that has a plan, and point at inputs that exist', async () => {
    const isSound = fc.property(tinyCases, (tiny) => {
      const causes = findDirectCauses(tiny);
      if (causes.length > 0) expect(searchExhaustively(tiny)).toBeUndefined();
      for (const { path } of causes.flatMap(({ fields }) => fields)) expect(valueAt(tiny, path)).toBeDefined();
    });
    await fc.assert(isSound, propertyRuns(300));
  });
});

async function expectFirstBrokenPeriod(tiny: Case) {
  const period = Math.max(...(await explainInfeasibility(tiny, 60))[0].periods);
  expect(searchExhaustively(firstPeriods(tiny, period))).toBeUndefined();
  if (period > 1) expect(searchExhaustively(firstPeriods(tiny, period - 1))).toBeDefined();
}

it('the first periods of a case that has a plan have one too', async () => {
  let cut = 0;
  const holds = fc.property(tinyCases, (tiny) => {
    if (!searchExhaustively(tiny)) return;
    for (let count = 1; count < tiny.scenario.demandMw.length; count++, cut++) {
      expect(searchExhaustively(firstPeriods(tiny, count))).toBeDefined();
    }
  });
  await fc.assert(holds, propertyRuns(60));
  expect(cut).toBeGreaterThan(0);
});

describe('the least-violation search', () => {
  /** Either unit could be high in period 2, but not both. */
  const slowPair = (): Case => {
    const pair = smallCase({ minMw: 0, rampUpMwPerHour: 20, startLimitMw: 20 }, { demandMw: [100, 100, 170, 170] });
    pair.plant.units[1] = { ...pair.plant.units[0], name: 'B', minUpHours: 2 };
    pair.scenario.initial = ['A', 'B'].map((unit) => ({ unit, on: true, hours: 9 }));
    return pair;
  };

  it.each(['fmsg', 'lr', 'milp'] as const)(
    'tells a run of %s the period, the MW missing, and only the rules in conflict',
    async (method) => {
      expect(findDirectCauses(slowPair())).toEqual([]);
      const { causes } = await solve({ case: slowPair(), options: { method, gap: 0, timeLimitSeconds: 60 } });
      expect(causes).toMatchObject([{ periods: [2, 3], missingMw: 30 }]);
      expect(causes[0].message).toMatch(
        /^Period 3 needs 170 MW, but the nearest that any plan comes is 140: 30 MW is missing\./,
      );
      expect(causes[0].message).toContain('the ramp up of B (20 MW an hour)');
      expect(causes[0].message).not.toContain('minimum up');
    },
  );

  it('says where a cap on a quadratic heat curve runs out, and what it would have to be', async () => {
    const capped = smallCase(
      { fuel: 'Gas', heat: { ...linear(0), a: 1 } },
      { demandMw: [230, 240, 243, 221], fuelCaps: [{ fuel: 'Gas', gj: 3589 }] },
    );
    const [cause] = await explainInfeasibility(capped, 60);
    expect(cause).toMatchObject({ periods: [3], units: ['A'], missingMw: expect.closeTo(10, 2) });
    expect(cause.fields[0].path).toEqual(['scenario', 'fuelCaps', 0, 'gj']);
    expect(cause.message).toContain('The Gas cap (3,589 GJ) runs out; with 4,790 GJ, every period can be met.');
  });

  it('finds the period in a case on which the presolve of HiGHS fails', async () => {
    const twins = smallCase(
      { minMw: 10, maxMw: 110, rampUpMwPerHour: 0, rampDownMwPerHour: 25, minUpHours: 1.5 },
      {
        demandMw: [59, 40, 59, 35, 57, 59],
        reserve: { rule: 'ramp', percent: 11, mw: [6, 24, 3, 23, 5, 5] },
        initial: [{ unit: 'B', on: true, hours: 1 }],
      },
    );
    twins.plant.units[1] = { ...twins.plant.units[0], name: 'B' };
    await expectFirstBrokenPeriod(twins);
  });

  it('says so when it has no time', async () => {
    expect(await explainInfeasibility(slowPair(), 0)).toEqual([UNLOCATED_CAUSE]);
  });

  it('names the first period that exhaustive search cannot get through', async () => {
    const subtle = tinyCases.filter((tiny) => findDirectCauses(tiny).length === 0 && !searchExhaustively(tiny));
    await fc.assert(fc.property(subtle, expectFirstBrokenPeriod), propertyRuns(4));
  });
});
