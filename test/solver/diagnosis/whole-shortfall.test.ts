import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { usualShortfallPrice, withShortfallPriced } from '../../../src-main/model/case/plan-anyway';
import { checkPlan } from '../../../src-main/model/checker';
import { validateCase } from '../../../src-main/model/validation';
import { solve } from '../../../src-main/solver/host/solve';
import { findWholeShortfall } from '../../../src-main/solver/host/whole-shortfall';
import { partnerOnThisThread } from '../../../src-main/solver/search/partner-link';
import { running, smallCase, windowOf } from '../../model/small-case';
import { propertyRuns, tinyCases } from '../exhaustive/tiny-cases';

const solved = (input, method = 'fmsg') => solve({ case: input, options: { method, gap: 0, timeLimitSeconds: 60 } });
const near = (...mw: number[]) => mw.map((value) => expect.closeTo(value, 2));
const primary = (needMw, more = {}) => ({ reserveProducts: [{ name: 'Primary', direction: 'up', needMw, ...more }] });

describe('the whole shortfall', () => {
  // prettier-ignore
  it.each([
    ['every period that lacks power', { demandMw: [100, 310, 100, 325] }, [{ kind: 'demand', mw: near(0, 10, 0, 25) }]],
    ['reserve before demand', { demandMw: [295, 310], reserve: { mw: 20 } }, [{ kind: 'demand', mw: near(0, 10) }, { kind: 'reserve', mw: near(15, 20) }]],
    ['a surplus', { demandMw: [5, 50, 12], ...windowOf('on', 1, 3) }, [{ kind: 'surplus', mw: near(15, 0, 8) }]],
    ['a product', { demandMw: [290, 100, 280], ...primary(25) }, [{ kind: 'product', name: 'Primary', mw: near(15, 0, 5) }]],
    ['nothing that has a price already', { demandMw: [290, 310], ...primary(25, { shortfallPrice: 9 }) }, [{ kind: 'demand', mw: near(0, 10) }]],
  ])('gives %s', async (_, scenario, unmet) => {
    const result = await solved(smallCase({}, scenario));
    expect(result).toMatchObject({ status: 'infeasible', ending: 'proof', canPlanAnyway: true });
    expect(result.shortfall).toEqual({ unmet, isLeast: true });
    expect([result.units, result.cost, result.lowerBound, result.unmet]).toEqual(new Array(4).fill(undefined));
  });

  it("is absent where a unit's own rules conflict", async () => {
    const result = await solved(smallCase({ minUpHours: 5 }, { ...running(1), ...windowOf('off', 2, 2) }));
    expect(result).toMatchObject({ status: 'infeasible', canPlanAnyway: false });
    expect(result.shortfall).toBeUndefined();
  });

  it('is not sought once the time is up', async () => {
    const events = [];
    await findWholeShortfall(
      smallCase({}, { demandMw: [310] }),
      Date.now(),
      (event) => events.push(event),
      partnerOnThisThread,
    );
    expect(events).toEqual([]);
  });
});

describe('planning anyway', () => {
  it('prices what is missed, says what that is, and passes only as the case that it was solved for', async () => {
    const short = smallCase({}, { demandMw: [295, 310], reserve: { mw: 20 } });
    expect(usualShortfallPrice(short)).toBe(1000);
    const result = await solved(withShortfallPriced(short, 1000));
    expect(result.unmet).toEqual([
      { kind: 'demand', mw: near(0, 10) },
      { kind: 'reserve', mw: near(15, 20) },
    ]);
    expect(result.costByKind).toMatchObject({
      shortfall: expect.closeTo(10_000, 1),
      reserveNotHeld: expect.closeTo(17_500, 1),
    });
    expect(checkPlan(short, result).findings.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['reserve', 'imbalance']),
    );
  });

  it('leaves a plan unmarked that misses nothing', async () => {
    expect(await solved(withShortfallPriced(smallCase(), 1000))).not.toHaveProperty('unmet');
  });

  it('gives one cost under every exact method, and marks the plan of every case that has no other', async () => {
    let marked = 0;
    const holds = fc.asyncProperty(tinyCases, async (tiny) => {
      const priced = withShortfallPriced(tiny, usualShortfallPrice(tiny));
      expect(validateCase(priced).ok).toBe(true);
      const [plain, byFmsg, byMilp] = [await solved(tiny, 'milp'), await solved(priced), await solved(priced, 'milp')];
      expect(byFmsg.status).toBe(byMilp.status);
      if (plain.status === 'infeasible') expect(plain.canPlanAnyway).toBe(byMilp.status !== 'infeasible');
      if (byMilp.status === 'infeasible') return;
      expect(Math.abs(byFmsg.cost - byMilp.cost)).toBeLessThan(1e-5 * Math.abs(byMilp.cost) + 0.01);
      if (plain.status !== 'infeasible') return;
      expect(byFmsg.unmet).toBeDefined();
      marked++;
    });
    await fc.assert(holds, propertyRuns(30));
    expect(marked).toBeGreaterThan(0);
  });
});
