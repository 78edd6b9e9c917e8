import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkPlan } from '../../src-main/model/checker';
import { explainPlan } from '../../src-main/model/explain';
import { prepare } from '../../src-main/solver/features';
import { BALANCE, RESERVE } from '../../src-main/solver/problem/rows';
import { searchExhaustively } from './exhaustive/exhaustive-search';
import { propertyRuns, tinyCases } from './exhaustive/tiny-cases';
import { product } from './exhaustive/unit-choices';

/** A tiny case's first unit with its own rules alone, and nothing asked of it. */
const loneUnits = tinyCases.map(({ plant, scenario, ...header }) => {
  const own = (entries) => entries?.filter(({ unit }) => unit === plant.units[0].name);
  const { name, periodMinutes, fuelPrices, co2Price } = scenario;
  const rules = { initial: own(scenario.initial), windows: own(scenario.windows), startCaps: own(scenario.startCaps) };
  const reserve = { rule: scenario.reserve?.rule };
  return {
    ...header,
    plant: { ...plant, units: [plant.units[0]] },
    scenario: {
      name,
      periodMinutes,
      fuelPrices,
      co2Price,
      reserve,
      ...rules,
      demandMw: scenario.demandMw.map(() => 0),
    },
  };
});
const sixPrices = (min, max) => fc.noBias(fc.array(fc.integer({ min, max }), { minLength: 6, maxLength: 6 }));

function runProgramme(lone, energy, reserve, penalty) {
  const problem = prepare(lone);
  const rows = new Float64Array(problem.rows.count);
  problem.rows.part(BALANCE, rows).set(energy.slice(0, problem.periods));
  problem.rows.part(RESERVE, rows).set(reserve.slice(0, problem.periods));
  return problem.scheduled[0].respond({ rows, penalty });
}

it('earns what exhaustive search earns by selling at the same prices', async () => {
  const agrees = fc.property(loneUnits, sixPrices(-20, 120), async (lone, prices) => {
    const { demandMw, periodMinutes } = lone.scenario;
    const market = { sell: { price: prices.slice(0, demandMw.length) } };
    const optimum = searchExhaustively({ ...lone, scenario: { ...lone.scenario, market } })?.cost ?? Infinity;
    const { value } = runProgramme(
      lone,
      prices.map((price) => (price * periodMinutes) / 60),
      prices.map(() => 0),
      0,
    );
    expect(value).toBeCloseTo(optimum, 2);
  });
  await fc.assert(agrees, propertyRuns(60));
});

/** By the checker and the explanation alone. Infinity for a schedule that breaks a rule. */
function pricedByChecker(lone, { state: on, mw }, energy, reserve, penalty) {
  const asked = { ...lone, scenario: { ...lone.scenario, demandMw: [...mw] } };
  const plan = { units: [{ name: lone.plant.units[0].name, on: [...on], mw: [...mw] }] };
  const { cost, findings } = checkPlan(asked, plan);
  if (findings.length > 0) return Infinity;
  const earned = (price, paidMw) => paidMw * (price - (penalty * paidMw) / 2);
  return explainPlan(asked, plan).reserve.heldMw.reduce((value, heldMw, t) => {
    const paidMw = reserve[t] > 0 ? Math.min(mw[t] + heldMw, reserve[t] / penalty) : 0;
    return value - earned(energy[t], mw[t]) - earned(reserve[t], paidMw);
  }, cost);
}

it('with reserve prices and a penalty, gives a valid schedule at its value, and none on a grid is better', async () => {
  const short = loneUnits.filter((lone) => lone.scenario.demandMw.length <= 4);
  const agrees = fc.property(
    short,
    sixPrices(-20, 120),
    sixPrices(0, 30),
    fc.constantFrom(0, 0.1, 1),
    (lone, ...prices) => {
      const { value, schedule } = runProgramme(lone, ...prices);
      if (value < Infinity) expect(pricedByChecker(lone, schedule, ...prices)).toBeCloseTo(value, 4);
      const { minMw, maxMw } = lone.plant.units[0];
      const levels = [undefined, ...new Set([minMw, minMw + 10, minMw + 25, maxMw].filter((mw) => mw <= maxMw))];
      const onGrid = product(lone.scenario.demandMw.map(() => levels)).map((outputs) =>
        pricedByChecker(
          lone,
          { state: outputs.map((mw) => (mw === undefined ? 0 : 1)), mw: outputs.map((mw) => mw ?? 0) },
          ...prices,
        ),
      );
      expect(Math.min(...onGrid)).toBeGreaterThanOrEqual(value - 1e-6);
    },
  );
  await fc.assert(agrees, propertyRuns(80));
});
