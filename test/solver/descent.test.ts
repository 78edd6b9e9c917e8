import { expect, it } from 'vitest';
import { prepare } from '../../src-main/solver/features';
import { PenalisedPoint } from '../../src-main/solver/heuristics/penalised-point';
import { earnedIn } from '../../src-main/solver/problem/row-earnings';
import { BALANCE, CAPS, RESERVE } from '../../src-main/solver/problem/rows';
import { tryMending } from '../../src-main/solver/heuristics/mend';
import { Goal } from '../../src-main/solver/goal/goal';

it.each([
  ['a balance, past where its price turns negative', BALANCE, 10, 30, -150],
  ['a reserve, which pays nothing more once its price is gone', RESERVE, 10, 30, 50],
  ['a reserve that the others already cover', RESERVE, -10, 30, 0],
  ['taking no more than the spare reserve', RESERVE, -10, -5, 0],
  ['taking more than the spare reserve', RESERVE, -10, -14, -8],
  ['a cap, at its present slope', CAPS, 10, -30, -300],
])('earnings under a penalty of 1: %s', (_, family, price, mw, earned) => {
  expect(earnedIn(family, price, 1, mw)).toBeCloseTo(earned, 9);
});

const unit = (name, minMw, maxMw, b, c = 0) => ({ name, minMw, maxMw, cost: { kind: 'quadratic', a: 0, b, c } });

function oneHour(units, demandMw, reserveMw) {
  const scenario = {
    name: 'Hour',
    periodMinutes: 60,
    demandMw: [demandMw],
    reserve: { rule: 'capacity', mw: reserveMw },
  };
  return prepare({ format: 'stoker-case', version: 1, plant: { name: 'Plant', units }, scenario });
}

const giving = (mw) => ({ state: Uint8Array.of(mw > 0 ? 1 : 0), mw: Float64Array.of(mw) });

it('a sweep closes a small miss in the balance, however much reserve is spare', () => {
  const problem = oneHour([unit('A', 10, 500, 10), unit('B', 10, 500, 10)], 100, 1);
  const prices = Float64Array.of(10, 0);
  const point = new PenalisedPoint(
    problem,
    problem.scheduled.map((own) => own.columnOf(giving(60))),
    prices,
  );
  point.sweep(prices, 1);
  expect(point.columns[0].mw[0] + point.columns[1].mw[0]).toBeCloseTo(100, 6);
});

it('a few MW of reserve are mended with the cheapest unit, though a high price of reserve would pay a large one more', () => {
  const units = [unit('Base', 10, 100, 10), unit('Small', 1, 10, 10, 50), unit('Large', 1, 400, 10, 900)];
  const problem = oneHour(units, 95, 10);
  const prices = Float64Array.of(10, 20);
  const divisible = problem.resources.slice(3).map((other) => other.respond({ rows: prices, penalty: 0 }).schedule);
  const goal = new Goal(problem, 0, Infinity);
  tryMending(goal, [giving(95), giving(0), giving(0), ...divisible], prices);
  expect(goal.cost).toBeCloseTo(95 * 10 + 50, 4);
});
