import { seededRandom } from './generate-case.mjs';

/** Of each unit's fuel use, start costs and of the CO2 price: enough to change the merit order and the plan. */
const COST_SPREAD = 0.1;
/** Small enough that the case keeps a plan. */
const DEMAND_SPREAD = 0.03;

function scaleCurve(curve, factor) {
  if (curve?.kind === 'quadratic') for (const key of ['a', 'b', 'c']) curve[key] *= factor;
  for (const point of curve?.points ?? []) point.perHour *= factor;
}

/** Another case of the same kind and size, which no one has tuned to. */
export function varyCase(original, seed) {
  const random = seededRandom(seed);
  const near = (spread) => random(1 - spread, 1 + spread);
  const varied = structuredClone(original);
  const { plant, scenario } = varied;
  for (const unit of plant.units) {
    const [running, starting] = [near(COST_SPREAD), near(3 * COST_SPREAD)];
    for (const { heat, cost } of [unit, ...(unit.modes ?? [])]) scaleCurve(heat ?? cost, running);
    for (const tier of unit.startCosts ?? []) tier.cost *= starting;
  }
  if (scenario.co2Price) scenario.co2Price *= near(3 * COST_SPREAD);
  const radiansAPeriod = (2 * Math.PI * scenario.periodMinutes) / (60 * random(15, 70));
  const swing = random(-DEMAND_SPREAD, DEMAND_SPREAD);
  scenario.demandMw = scenario.demandMw.map((mw, t) => mw * (1 + swing * Math.sin(radiansAPeriod * t)));
  return varied;
}
