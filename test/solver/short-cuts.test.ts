import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Bundle } from '../../src-main/solver/dual/bundle';
import { dualValueOfTheRest } from '../../src-main/solver/dual/dual-function';
import { prepare } from '../../src-main/solver/features';
import { UnitProgramme } from '../../src-main/solver/features/thermal/programme/programme';
import { UnitPricing } from '../../src-main/solver/features/thermal/programme/unit-pricing';
import { BALANCE } from '../../src-main/solver/problem/rows';
import { FREE, IDLE, MAY_BE_OFF, MAY_BE_ON, pricedCost } from '../../src-main/solver/problem/schedule';
import { repeats } from '../support/effort';
import { drawnBy, type Draw } from './drawn/draw';
import { drawCase } from './drawn/draw-case';
import { total } from './exhaustive/inputs';
import { propertyRuns } from './exhaustive/tiny-cases';

/** Energy is priced around one level, so that a run often only just pays, or only just fails to. */
function drawRowPrices(draw: Draw, { rows }) {
  const [level, swing, others] = [draw.whole(0, 70), draw.oneOf(3, 20, 60), draw.oneOf(0, 5, 40)];
  return Float64Array.from(rows.all, ({ family }) =>
    family === BALANCE ? level + draw.whole(-swing, swing) : draw.whole(0, others),
  );
}

const drawHolds = (draw: Draw, allowed: Int32Array) =>
  allowed.map((may) => may & (draw.chance(1) ? draw.oneOf(MAY_BE_ON, MAY_BE_OFF) : FREE));

function drawLoneUnit(draw: Draw) {
  const minMw = draw.oneOf(20, 10, 40, 0);
  const ranges = [{ minMw, maxMw: minMw + draw.oneOf(25, 26, 40, 41, 70, 100) }];
  const load = draw.list(draw.whole(4, 16), () => 0.5);
  const lone = drawCase({ periodMinutes: 60, ranges, load, realism: draw.oneOf(0, 0, 1, 3) }, draw);
  const [unit] = lone.plant.units;
  // Only a long run on slow ramps has phases for them.
  if (draw.chance(2) && !unit.modes) {
    const rampMw = unit.maxMw / 8;
    Object.assign(unit, { rampUpMwPerHour: rampMw, rampDownMwPerHour: rampMw, minUpHours: draw.whole(3, 8) });
    unit.startLimitMw = unit.stopLimitMw = unit.minMw;
  }
  return lone;
}

it('a unit answers one offer after another as a new programme without short cuts does', async () => {
  const seen = { rampFree: 0, screened: 0, paidForRamps: 0 };
  const agrees = fc.property(
    drawnBy(3000, (draw) => ({ lone: drawLoneUnit(draw), draw })),
    ({ lone, draw }) => {
      const problem = prepare(lone);
      const [resource] = problem.scheduled;
      for (let offer = 0; offer < 6; offer++) {
        const prices = {
          rows: drawRowPrices(draw, problem),
          penalty: draw.oneOf(0, 0, 0, 0.3),
          bonus: draw.maybe(5, () =>
            Float64Array.from({ length: problem.periods * resource.phases }, () => draw.whole(-300, 300)),
          ),
        };
        const allowed = draw.chance(4) ? drawHolds(draw, resource.allowed) : resource.allowed;
        const pricing = new UnitPricing(resource.unit, resource.ownPhases);
        const inFull = { ...pricing, screen: undefined, isRampFree: false };
        const least = new UnitProgramme().solve(inFull, prices, allowed, Infinity).value;
        const cutoff = draw.oneOf(Infinity, Infinity, 0, least + 1, least - 1);

        const { value, schedule, work } = resource.respond(prices, cutoff, allowed);
        expect(value).toBeCloseTo(Math.min(least, cutoff), 5);
        if (schedule && prices.penalty === 0) {
          const column = resource.columnOf(schedule);
          const paid = Array.from(allowed, (_, t) => {
            const phase = resource.phaseAt(column, t);
            return prices.bonus && phase !== IDLE ? prices.bonus[t * resource.phases + phase] : 0;
          });
          expect(pricedCost(column, prices.rows) - total(paid)).toBeCloseTo(least, 3);
        }
        seen.rampFree += Number(pricing.isRampFree && work > 0);
        seen.screened += Number(!!pricing.screen && work === 0 && least === 0);
        seen.paidForRamps += Number(!!prices.bonus && pricing.phases.ramps.limits.length > 0);
      }
    },
  );
  await fc.assert(agrees, { ...propertyRuns(repeats(600, 300)), endOnFailure: true });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(20);
});

const PERIODS = 8;
const TWIN = {
  minMw: 20,
  maxMw: 100,
  fuel: 'Gas',
  heat: { kind: 'quadratic', a: 0.01, b: 6, c: 50 },
  startCosts: [{ afterHours: 0, cost: 100 }],
};

/** Four units of one full-load price in the first period. The last is given `own`. */
function fourAlike(own = {}, added = {}) {
  const fuels = ['Gas', 'Other gas'].map((name) => ({ name, pricePerGj: 4 }));
  const units = [...'ABCD'].map((name) => ({ ...TWIN, name, ...(name === 'D' && own) }));
  const scenario = {
    name: 'S',
    periodMinutes: 60,
    demandMw: Array(PERIODS).fill(170),
    reserve: { percent: 5 },
    ...added,
  };
  return prepare({ format: 'stoker-case', version: 1, plant: { name: 'P', fuels, units }, scenario });
}

it.each([
  ['its minimum', { minMw: 30 }, {}],
  ['a ramp', { rampDownMwPerHour: 10 }, {}],
  ['its start limit', { startLimitMw: 40 }, {}],
  ['its minimum up time', { minUpHours: 3 }, {}],
  ['its start cost', { startCosts: [{ afterHours: 0, cost: 90 }] }, {}],
  ['its stop cost', { stopCost: 5 }, {}],
  ['a forbidden range', { forbiddenMw: [{ from: 40, to: 60 }] }, {}],
  [
    'a later price',
    { fuel: 'Other gas' },
    { fuelPrices: [{ fuel: 'Other gas', pricePerGj: [4, 4, 4, 4, 4, 4, 4, 3] }] },
  ],
  [
    'the cap on its fuel',
    { fuel: 'Other gas' },
    { fuelCaps: ['Gas', 'Other gas'].map((fuel) => ({ fuel, gj: 5000 })) },
  ],
  ['its initial state', {}, { initial: [{ unit: 'D', on: true, hours: 5 }] }],
  ['a derate', {}, { windows: [{ unit: 'D', kind: 'derate', from: 3, to: 4, mw: 50 }] }],
])('a unit that differs only in %s is no twin', (_, own, added) => {
  expect(fourAlike(own, added).twins).toEqual([[0, 1, 2], [3]]);
});

it('twins that are asked once give the dual that each would give, whatever the cuts pay and the branch allows', async () => {
  const problem = fourAlike();
  const { scheduled, firstPhase, rows } = problem;
  expect(problem.twins).toEqual([[0, 1, 2, 3]]);
  const agrees = fc.property(
    drawnBy(500, (draw) => draw),
    (draw) => {
      const bundle = Bundle.startingAt(problem, drawRowPrices(draw, problem));
      const cuts = draw.list(2, () => {
        const alike = draw.list(scheduled[0].phases, () => draw.whole(0, 100));
        const byPhase = Float64Array.from(scheduled.flatMap(() => alike));
        if (draw.chance(5)) byPhase[draw.whole(0, firstPhase[scheduled.length] - 1)] += 50;
        return { period: draw.whole(0, PERIODS - 1), byPhase, terms: [], need: 0 };
      });
      bundle.addCuts(cuts);
      scheduled.forEach(({ allowed }, i) => draw.chance(3) && bundle.restrict(i, drawHolds(draw, allowed)));

      const prices = new Float64Array(rows.count + cuts.length).map(() => draw.whole(0, 20));
      prices.set(drawRowPrices(draw, problem));
      const each = scheduled.map(
        (unit, i) => unit.respond(bundle.pricesFor(i, prices), Infinity, bundle.allowed[i]).value,
      );
      const before = bundle.value;
      expect(before + bundle.tryCentre(prices)).toBeCloseTo(dualValueOfTheRest(problem, prices, cuts) + total(each), 4);
    },
  );
  await fc.assert(agrees, { ...propertyRuns(repeats(400, 200)), endOnFailure: true });
});
