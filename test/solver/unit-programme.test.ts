import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Case } from '../../src-main/model/case';
import { checkPlan } from '../../src-main/model/checker';
import { explainPlan } from '../../src-main/model/explain';
import { prepare } from '../../src-main/solver/features';
import { BALANCE, RESERVE } from '../../src-main/solver/problem/rows';
import { FREE, IDLE, MAY_BE_OFF, MAY_BE_ON, pricedCost } from '../../src-main/solver/problem/schedule';
import { repeats } from '../support/effort';
import { drawnBy, type Draw } from './drawn/draw';
import { paidPlansOf } from './exhaustive/exhaustive-search';
import { modesOf, product, total } from './exhaustive/inputs';
import { loneUnitCases, propertyRuns } from './exhaustive/tiny-cases';
import { schedulesOf } from './schedules-of';

/** A case's one unit with its own rules alone, and nothing asked of it. */
function alone({ plant, scenario, ...header }: Case, added = {}): Case {
  const { name, periodMinutes, fuelPrices, co2Price, ambientCelsius, initial, windows, startCaps } = scenario;
  const own = { name, periodMinutes, fuelPrices, co2Price, ambientCelsius, initial, windows, startCaps };
  return {
    ...header,
    plant: { name: plant.name, fuels: plant.fuels, units: plant.units },
    scenario: { ...own, reserve: { rule: scenario.reserve?.rule }, demandMw: scenario.demandMw.map(() => 0), ...added },
  };
}

const sixPrices = (min, max) => fc.noBias(fc.array(fc.integer({ min, max }), { minLength: 6, maxLength: 6 }));

/** With the prices of energy, of the old reserve, and of each product. */
function priced(lone: Case, prices: number[][]) {
  const problem = prepare(lone);
  const rows = new Float64Array(problem.rows.count);
  [BALANCE, RESERVE, ...problem.rows.families.filter(({ holds }) => holds)].forEach((family, k) =>
    problem.rows.part(family, rows).set(prices[k].slice(0, problem.periods)),
  );
  return { problem, unit: problem.scheduled[0], rows };
}

/** What a node of the tree offers a unit: prices, the pay of cuts for its phases, and periods held on or off. */
function drawOffer(draw: Draw, directions: string[], rules: string[]) {
  const series = (least: number, most: number) => draw.list(6, () => (draw.chance(8) ? draw.whole(least, most) : 0));
  const reserveProducts = draw.list(draw.whole(0, 4), (index) => ({
    name: `Product ${index + 1}`,
    direction: draw.oneOf(...directions),
    minutes: draw.maybe(5, () => draw.oneOf(15, 5, 30, 60)),
    providers: [
      { name: 'A', maxMw: draw.maybe(6, () => draw.whole(0, 40)), offMw: draw.maybe(5, () => draw.whole(0, 90)) },
    ],
  }));
  return {
    added: { reserveProducts, reserve: { rule: draw.oneOf(...rules) }, imbalance: { surplusPrice: 0 } },
    prices: [series(-40, 90), series(0, 40), ...reserveProducts.map(() => series(0, 40))],
    bonuses: draw.maybe(4, () => draw.list(37, () => draw.whole(-500, 500))),
    held: draw.list(6, () => (draw.chance(1) ? draw.oneOf(MAY_BE_ON, MAY_BE_OFF) : FREE)),
  };
}

function expectBestResponse(tiny: Case, { added, prices, bonuses, held }: ReturnType<typeof drawOffer>) {
  const lone = alone(tiny, added);
  const { unit, rows } = priced(lone, prices);
  const periods = [...lone.scenario.demandMw.keys()];
  const bonus =
    bonuses && Float64Array.from({ length: periods.length * unit.phases }, (_, k) => bonuses[k % bonuses.length]);
  const bonusOf = (schedule) =>
    total(
      periods.map((t) =>
        bonus && unit.phaseAt(schedule, t) !== IDLE ? bonus[t * unit.phases + unit.phaseAt(schedule, t)] : 0,
      ),
    );

  const [energy, reserve, ...ofProducts] = prices;
  const paid = { output: energy.map((price, t) => price + reserve[t]), headroom: reserve };
  added.reserveProducts.forEach(({ name }, k) => (paid[`${name} at A`] = ofProducts[k]));
  const optimum = Math.min(
    ...paidPlansOf(lone, paid)
      .filter(({ plan }) => plan.units[0].on.every((on, t) => held[t] & (on ? MAY_BE_ON : MAY_BE_OFF)))
      .map(({ cost, plan }) => cost - bonusOf(schedulesOf(lone, plan)[0])),
  );

  const { value, schedule } = unit.respond(
    { rows, penalty: 0, bonus },
    Infinity,
    unit.allowed.map((may, t) => may & held[t]),
  );
  expect(value).toBeCloseTo(optimum, 2);
  if (value === Infinity) return;
  const column = unit.columnOf(schedule);
  expect(pricedCost(column, rows) - bonusOf(column)).toBeCloseTo(optimum, 2);
}

it.each([
  ['any products and either reserve rule', ['up', 'down', 'both'], ['capacity', 'ramp']],
  ['two-way products and the ramp rule', ['both', 'both', 'both', 'up', 'down'], ['ramp']],
])('earns what exhaustive search earns at the same prices, with %s', async (_, directions, rules) => {
  const offers = drawnBy(200, (draw) => drawOffer(draw, directions, rules));
  await fc.assert(fc.property(loneUnitCases, offers, expectBestResponse), {
    ...propertyRuns(repeats(200)),
    endOnFailure: true,
  });
});

/** By the checker and the explanation alone. Infinity for a schedule that breaks a rule. */
function pricedByChecker(lone, unit, schedule, energy, reserve, penalty) {
  const plan = { units: [] };
  unit.writeTo(plan, unit.columnOf(schedule), () => null);
  const [{ mw }] = plan.units;
  const asked = { ...lone, scenario: { ...lone.scenario, demandMw: mw } };
  const { cost, findings } = checkPlan(asked, plan);
  if (findings.length > 0) return Infinity;
  const earned = (price, paidMw) => paidMw * (price - (penalty * paidMw) / 2);
  return explainPlan(asked, plan).reserve.heldMw.reduce((value, heldMw, t) => {
    const paidMw = reserve[t] > 0 ? Math.min(mw[t] + heldMw, reserve[t] / penalty) : 0;
    return value - earned(energy[t], mw[t]) - earned(reserve[t], paidMw);
  }, cost);
}

it('with reserve prices and a penalty, gives a valid schedule at its value, and none on a grid is better', async () => {
  const short = loneUnitCases.filter(({ scenario }) => scenario.demandMw.length <= 3).map((tiny) => alone(tiny));
  const agrees = fc.property(
    short,
    sixPrices(-20, 120),
    sixPrices(0, 30),
    fc.constantFrom(0, 0.1, 1),
    (lone, energy, reserve, penalty) => {
      const { problem, unit, rows } = priced(lone, [energy, reserve]);
      const priceOf = (schedule) => pricedByChecker(lone, unit, schedule, energy, reserve, penalty);
      const { value, schedule } = unit.respond({ rows, penalty });
      if (value < Infinity) expect(priceOf(schedule)).toBeCloseTo(value, 4);
      const running = modesOf(lone.plant.units[0]).flatMap(({ minMw, maxMw }, mode) =>
        [...new Set([minMw, Math.min(minMw + 10, maxMw), maxMw])].map((mw) => [mode + 1, mw]),
      );
      const onGrid = product(Array.from({ length: problem.periods }, () => [[0, 0], ...running])).map((periods) =>
        priceOf({
          state: Uint8Array.from(periods, ([state]) => state),
          mw: Float64Array.from(periods, ([, mw]) => mw),
        }),
      );
      expect(Math.min(...onGrid)).toBeGreaterThanOrEqual(value - 1e-6);
    },
  );
  await fc.assert(agrees, propertyRuns(repeats(100)));
});
