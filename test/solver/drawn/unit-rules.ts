import type { Curve, Unit } from '../../../src-main/model/case';
import type { Draw } from './draw';

export const FUELS = [
  { name: 'Coal', pricePerGj: 2, co2TonnesPerGj: 0.1 },
  { name: 'Gas', pricePerGj: 6, co2TonnesPerGj: 0.05 },
];

/** Adds one rule, or by chance nothing, to a unit that has its range and the rules before. `h` is a period in hours. */
type UnitRule = (unit: Unit, draw: Draw, h: number) => void;

/** Hours that are whole periods, or fall between two. */
export const drawHours = (draw: Draw, h: number, mostPeriods: number) => (draw.whole(0, 2 * mostPeriods) * h) / 2;

/** Quadratic, or through points whose slopes may fall, and whose ends may lie beyond the unit's range. */
function drawCurve({ minMw, maxMw }: Unit, draw: Draw, size: number): Curve {
  if (!draw.chance(5)) {
    const [a, b, c] = [draw.oneOf(0, 0.01, 0.05, 0.2), draw.whole(5, 50), draw.oneOf(0, 20, 100, 400)];
    return { kind: 'quadratic', a: a * size, b: b * size, c: c * size };
  }
  const overhang = draw.oneOf(0, 0, 0, 5);
  const [from, to] = [Math.max(minMw - overhang, 0), maxMw + overhang];
  const points = [{ mw: from, perHour: (draw.whole(0, 600) + 15 * from) * size }];
  const pieces = to > from ? draw.whole(1, 3) : 0;
  for (let piece = 0; piece < pieces; piece++) {
    const mw = from + Math.round(((piece + 1) * (to - from)) / pieces);
    points.push({ mw, perHour: points[piece].perHour + draw.whole(5, 60) * size * (mw - points[piece].mw) });
  }
  return { kind: 'points', points };
}

const curves: UnitRule = (unit, draw) => {
  const priced = draw.oneOf('cost', 'cost', 'heat', 'heat', 'both');
  if (priced !== 'heat') unit.cost = drawCurve(unit, draw, 1);
  if (priced === 'cost') return;
  unit.fuel = draw.oneOf(...FUELS).name;
  unit.heat = drawCurve(unit, draw, 0.25);
};

const startCosts: UnitRule = (unit, draw, h) => {
  if (!draw.chance(7)) return;
  let [afterHours, cost] = [-h / 2, 0];
  unit.startCosts = draw.list(draw.whole(1, 3), () => ({
    afterHours: (afterHours += (draw.whole(1, 4) * h) / 2),
    cost: (cost += draw.whole(0, 500)),
  }));
};

const stopCost: UnitRule = (unit, draw) => {
  unit.stopCost = draw.maybe(3, () => draw.whole(0, 300));
};

const ramps: UnitRule = (unit, draw, h) => {
  const ramp = () => draw.maybe(5, () => draw.oneOf(25, 10, 40, 70, 25, 0) / h);
  unit.rampUpMwPerHour = ramp();
  unit.rampDownMwPerHour = ramp();
};

const startAndStopLimits: UnitRule = (unit, draw) => {
  const limit = () => draw.maybe(4, () => unit.minMw + draw.oneOf(0, 0, 10, 30, 200));
  unit.startLimitMw = limit();
  unit.stopLimitMw = limit();
};

const minimumTimes: UnitRule = (unit, draw, h) => {
  unit.minUpHours = draw.maybe(5, () => drawHours(draw, h, 4));
  unit.minDownHours = draw.maybe(5, () => drawHours(draw, h, 4));
};

export const UNIT_RULES = [curves, startCosts, stopCost, ramps, startAndStopLimits, minimumTimes];
