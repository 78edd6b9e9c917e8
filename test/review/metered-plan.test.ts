import { describe, expect, it } from 'vitest';
import { meteredPlan } from '../../src-main/model/meters/metered-plan';
import { stateAfter } from '../../src-main/model/plan/carry-over';
import { solve } from '../../src-main/solver/host/solve';
import { loadCase, smallRealCases } from '../known-cases';
import { linear, resting, running, smallCase } from '../model/small-case';

const hours = (count) => ({ demandMw: Array(count).fill(120) });
const metered = (planned, mw, plan?) =>
  meteredPlan(planned, { periods: mw.length, units: [{ name: 'A', mw }], parts: [] }, plan);
const unitOf = (...given: Parameters<typeof metered>) => metered(...given).plan.units[0];
const steps = (...mw) => mw.map((each) => ({ hours: 1, mw: each }));
const slow = { startCosts: [{ afterHours: 0, cost: 0, runUp: steps(0, 8, 20) }], runDown: steps(10) };

describe('a plan from metered MW', () => {
  it('takes noise for a unit at rest, and says so', () => {
    const { plan, assumptions } = metered(smallCase(), [0.3, -1.2, 50, 0.9]);
    expect(plan.units[0]).toMatchObject({ on: [0, 0, 1, 0], mw: [0, 0, 50, 0] });
    expect(assumptions.join()).toContain('A (-1.2 MW)');
  });

  it('keeps a blip as stray output, and a dip as running', () => {
    expect(unitOf(smallCase(), [0, 4, 0, 0])).toMatchObject({ on: [0, 0, 0, 0], mw: [0, 4, 0, 0] });
    expect(unitOf(smallCase({}, running(5)), [50, 6, 50, 50]).on).toEqual([1, 1, 1, 1]);
  });

  it('finds a run-up that ends at the minimum, a run-down, and a trip', () => {
    const planned = smallCase(slow, { ...hours(8), ...resting(9) });
    expect(unitOf(planned, [0.2, 8.4, 19.7, 20.3, 60, 9.5, 0, 0]).on).toEqual([0, 0, 0, 1, 1, 0, 0, 0]);
    expect(unitOf(planned, [0.2, 8.4, 19.7, 60, 60, 0, 0, 0]).on).toEqual([0, 0, 0, 1, 1, 0, 0, 0]);
  });

  it('hands over a run-up or run-down that is under way when the readings end', () => {
    const after = (planned, mw) => stateAfter(planned, metered(planned, mw).plan, mw.length).initial[0];
    expect(after(smallCase(slow, { ...hours(8), ...resting(9) }), [0, 0, 8.2])).toMatchObject({
      on: false,
      onInHours: 1,
    });
    const long = smallCase({ runDown: steps(10, 5) }, { ...hours(8), ...running(9) });
    expect(after(long, [60, 10])).toMatchObject({ on: false, hours: 1, runningDown: true });
    expect(after(long, [60, 60])).toMatchObject({ on: true, hours: 11, mw: 60 });
  });

  it('takes the mode that holds the output, and stays in it while that fits', () => {
    const modes = [
      { name: 'One', minMw: 20, maxMw: 60, cost: linear(10) },
      { name: 'Two', minMw: 50, maxMw: 100, cost: linear(10) },
    ];
    const { plan, assumptions } = metered(smallCase({ modes, cost: undefined }, hours(5)), [30, 90, 55, 90, 0]);
    expect(plan.units[0].mode).toEqual(['One', 'Two', 'Two', 'Two', null]);
    expect(assumptions.join()).toContain('A fits several modes in period 3');
  });

  it.each([...smallRealCases, 'real/station-3'])(
    'recovers the plan of %s from its noisy MW, at any time',
    async (name) => {
      const planned = loadCase(name);
      const plan = await solve({ case: planned, options: { method: 'fmsg', gap: 0.02, timeLimitSeconds: 60 } });
      const states = (units) => units.map(({ on, mode }) => ({ on, mode }));
      const handed = (from, done) => stateAfter(planned, from, done).initial.map((state) => ({ ...state, mw: 0 }));
      for (let periods = planned.scenario.demandMw.length; periods > 0; periods--) {
        const units = plan.units.map(({ name, mw }) => ({
          name,
          mw: mw.slice(0, periods).map((value, at) => value + (at % 2 ? 0.3 : -0.3)),
        }));
        const found = meteredPlan(planned, { periods, units, parts: [] }, plan).plan;
        if (periods === planned.scenario.demandMw.length) expect(states(found.units)).toEqual(states(plan.units));
        expect(handed(found, periods), `after ${periods}`).toEqual(handed(plan, periods));
      }
    },
  );
});
