import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { prepare } from '../../src-main/solver/features';
import { BALANCE, RESERVE } from '../../src-main/solver/problem/rows';
import { IDLE, keepingOnAndOff } from '../../src-main/solver/problem/schedule';
import { repeats } from '../support/effort';
import { drawnBy, type Draw } from './drawn/draw';
import { product, total } from './exhaustive/inputs';
import { propertyRuns } from './exhaustive/tiny-cases';

const PERIODS = 8;
const PHASES_WITHOUT_RAMPS = 4;
const periods = [...Array(PERIODS).keys()];

/** A unit that takes several periods from its minimum to its maximum, and the prices and bonuses that it is offered. */
function drawOffer(draw: Draw) {
  const unit = {
    name: 'A',
    minMw: 20,
    maxMw: 100,
    cost: { kind: 'quadratic', a: draw.oneOf(0, 0.05, 0.4), b: 30, c: draw.whole(0, 900) },
    startCosts: [{ afterHours: 0, cost: draw.whole(0, 2000) }],
    rampUpMwPerHour: draw.whole(5, 30),
    rampDownMwPerHour: draw.whole(5, 30),
    startLimitMw: draw.maybe(8, () => draw.whole(20, 50)),
    stopLimitMw: draw.maybe(8, () => draw.whole(20, 50)),
    minUpHours: draw.whole(2, 8),
  };
  const scenario = {
    name: 'Day',
    periodMinutes: 60,
    demandMw: periods.map(() => 0),
    reserve: { rule: draw.oneOf('ramp', 'capacity'), percent: 5 },
    initial: draw.chance(4) ? [{ unit: 'A', on: true, hours: 9, mw: draw.maybe(5, () => draw.whole(20, 100)) }] : [],
  };
  const problem = prepare({ format: 'stoker-case', version: 1, plant: { name: 'Plant', units: [unit] }, scenario });
  const rows = new Float64Array(problem.rows.count);
  const level = draw.whole(0, 60);
  problem.rows.part(BALANCE, rows).set(draw.list(PERIODS, () => level + draw.whole(-20, 30)));
  problem.rows.part(RESERVE, rows).set(draw.list(PERIODS, () => (draw.chance(3) ? draw.whole(0, 20) : 0)));
  const [resource] = problem.scheduled;
  const bonuses = draw.list(37, () => draw.whole(-400, 400));
  const bonus = Float64Array.from({ length: PERIODS * resource.phases }, (_, k) => bonuses[k % bonuses.length]);
  return { problem, resource, rows, bonus };
}

const offers = drawnBy(200, drawOffer);
const commitments = product(periods.map(() => [0, 1]));

function* bestOfEachCommitment({ resource, rows }) {
  for (const on of commitments) {
    const { value, schedule } = resource.respond({ rows, penalty: 0 }, Infinity, keepingOnAndOff(resource.allowed, on));
    if (schedule) yield { value, column: resource.columnOf(schedule) };
  }
}

it('pays a unit for the phases of its ramps, and gives no more in them than the cuts assume', async () => {
  let atRampLimit = 0;
  const holds = fc.property(offers, (offer) => {
    const { problem, resource, rows, bonus } = offer;
    const limits = resource.phaseLimits(resource.allowed);
    let optimum = Infinity;
    let leastSlackMw = Infinity;
    for (const { value, column } of bestOfEachCommitment(offer)) {
      const running = periods.filter((t) => resource.phaseAt(column, t) !== IDLE);
      const paid = running.map((t) => bonus[t * resource.phases + resource.phaseAt(column, t)]);
      optimum = Math.min(optimum, value - total(paid));
      for (const [t, family] of product<unknown>([running, [BALANCE, RESERVE]])) {
        const [main, phase] = [problem.rows.at(family, t), resource.phaseAt(column, t)];
        const slackMw = limits.most({ t, main, sign: 1, products: [] }, phase) - column.supply[main.index];
        leastSlackMw = Math.min(leastSlackMw, slackMw);
        if (phase >= PHASES_WITHOUT_RAMPS && slackMw < 1e-6) atRampLimit++;
      }
    }
    expect(leastSlackMw).toBeGreaterThan(-1e-6);
    expect(resource.respond({ rows, penalty: 0, bonus }).value).toBeCloseTo(optimum, 5);
  });
  await fc.assert(holds, propertyRuns(repeats(150, 60)));
  expect(atRampLimit).toBeGreaterThan(0);
});

it('leaves a unit off without running its programme only where no run pays', async () => {
  const seen = { screened: 0, pays: 0 };
  const holds = fc.property(offers, fc.boolean(), ({ resource, rows, bonus }, hasCuts) => {
    const prices = { rows, penalty: 0, bonus: hasCuts ? bonus : undefined };
    const exact = resource.respond(prices).value;
    const { value, work } = resource.respond(prices, 0);
    expect(value).toBeCloseTo(Math.min(0, exact), 6);
    seen.screened += Number(work === 0);
    seen.pays += Number(exact < 0);
  });
  await fc.assert(holds, propertyRuns(repeats(1500, 500)));
  expect(Math.min(seen.screened, seen.pays)).toBeGreaterThan(10);
});
