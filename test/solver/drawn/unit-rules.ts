import type { Curve, Unit } from '../../../src-main/model/case';
import type { Draw } from './draw';

export const FUELS = [
  { name: 'Coal', pricePerGj: 2, co2TonnesPerGj: 0.1 },
  { name: 'Gas', pricePerGj: 6, co2TonnesPerGj: 0.05 },
];

export interface Setting {
  /** A period in hours. */
  h: number;
  /** In how many draws out of ten it has each rule of a real plant, such as a run-up or a store. */
  realism: number;
  /** With as many modes and forbidden ranges as the format allows, and many products. */
  isCrowded?: boolean;
}

/** Adds one rule, or by chance nothing, to a unit that has its range and the rules before. */
type UnitRule = (unit: Unit, draw: Draw, setting: Setting) => void;
type Running = Pick<Unit, 'minMw' | 'maxMw' | 'cost' | 'fuel' | 'heat'>;

/** Whatever has a range and curves of its own: a unit's modes, or else the unit. */
export const waysToRun = (unit: Unit): Running[] => unit.modes ?? [unit];

/** Hours that are whole periods, or fall between two. */
export const drawHours = (draw: Draw, h: number, mostPeriods: number) => (draw.whole(0, 2 * mostPeriods) * h) / 2;

/** Quadratic, or through points whose slopes may fall, and whose ends may lie beyond the unit's range. */
function drawCurve({ minMw, maxMw }: Running, draw: Draw, size: number): Curve {
  if (!draw.chance(5)) {
    const [a, b, c] = [draw.oneOf(0, 0.01, 0.05, 0.2), draw.whole(5, 50), draw.oneOf(0, 20, 100, 400)];
    return { kind: 'quadratic', a: a * size, b: b * size, c: c * size };
  }
  const overhang = draw.oneOf(0, 0, 0, 5);
  const [from, to] = [Math.max(minMw - overhang, 0), maxMw + overhang];
  const points = [{ mw: from, perHour: (draw.whole(0, 600) + 15 * from) * size }];
  const pieces = Math.min(draw.whole(1, 3), to - from);
  for (let piece = 0; piece < pieces; piece++) {
    const mw = from + Math.round(((piece + 1) * (to - from)) / pieces);
    points.push({ mw, perHour: points[piece].perHour + draw.whole(5, 60) * size * (mw - points[piece].mw) });
  }
  return { kind: 'points', points };
}

/** Ranges that are the same, overlap, touch or leave a gap. One has the unit's minimum, and one its maximum. */
const modes: UnitRule = (unit, draw, { h, realism, isCrowded }) => {
  if (!draw.chance(realism)) return;
  const count = isCrowded ? draw.whole(4, 12) : draw.oneOf(2, 2, 2, 3, 3, 1);
  const outputAt = (share: number) =>
    Math.round(unit.minMw + Math.min(Math.max(share, 0), 1) * (unit.maxMw - unit.minMw));
  const overlap = draw.oneOf(0, 0.1, -0.3 / count, 0.3, 1);
  unit.modes = draw.list(count, (index) => ({
    name: `Mode ${index + 1}`,
    minMw: index === 0 ? unit.minMw : outputAt(index / count - overlap),
    maxMw: index === count - 1 ? unit.maxMw : outputAt((index + 1) / count + overlap),
    minHours: draw.maybe(4, () => drawHours(draw, h, 3)),
    canStart: draw.maybe(index === 0 ? 1 : 4, () => draw.chance(2)),
    canStop: draw.maybe(index === 0 ? 1 : 4, () => draw.chance(2)),
  }));
  if (draw.chance(3)) unit.modes.reverse();
};

const transitions: UnitRule = (unit, draw) => {
  if (!unit.modes || !draw.chance(7)) return;
  const names = unit.modes.map(({ name }) => name);
  const pairs = names.flatMap((from) => names.filter((to) => to !== from).map((to) => ({ from, to })));
  unit.transitions = pairs
    .filter(() => !draw.chance(2))
    .map((pair) => ({
      ...pair,
      cost: draw.maybe(6, () => draw.whole(0, 300)),
      jumpMw: draw.maybe(5, () => draw.oneOf(10, 25, 60, 0)),
    }));
};

const curves: UnitRule = (unit, draw) => {
  for (const running of waysToRun(unit)) {
    const priced = draw.oneOf('cost', 'cost', 'heat', 'heat', 'both');
    if (priced !== 'heat') running.cost = drawCurve(running, draw, 1);
    if (priced === 'cost') continue;
    running.fuel = draw.oneOf(...FUELS).name;
    running.heat = drawCurve(running, draw, 0.25);
  }
};

const startCosts: UnitRule = (unit, draw, { h }) => {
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

const ramps: UnitRule = (unit, draw, { h }) => {
  const ramp = () => draw.maybe(5, () => draw.oneOf(25, 10, 40, 70, 25, 0) / h);
  unit.rampUpMwPerHour = ramp();
  unit.rampDownMwPerHour = ramp();
};

const startAndStopLimits: UnitRule = (unit, draw) => {
  const limit = () => draw.maybe(4, () => unit.minMw + draw.oneOf(0, 0, 10, 30, 200));
  unit.startLimitMw = limit();
  unit.stopLimitMw = limit();
};

const minimumTimes: UnitRule = (unit, draw, { h }) => {
  unit.minUpHours = draw.maybe(5, () => drawHours(draw, h, 4));
  unit.minDownHours = draw.maybe(5, () => drawHours(draw, h, 4));
};

/** Steps that end with a period or within one, some of them at 0 MW. */
const drawSteps = ({ minMw }: Unit, draw: Draw, h: number) =>
  draw.list(draw.oneOf(1, 1, 2, 2, 3, 0), () => ({
    hours: h * draw.oneOf(1, 0.5, 0.5, 0.25, 1.5, 1 / 3),
    mw: Math.round(minMw * draw.oneOf(0.5, 1, 0, 0.2, 0.8)),
  }));

/** A colder tier's run-up need not be the longer one. */
const runUps: UnitRule = (unit, draw, { h, realism }) => {
  if (!draw.chance(realism)) return;
  unit.startCosts ??= [{ afterHours: 0, cost: 0 }];
  for (const tier of unit.startCosts) tier.runUp = draw.maybe(8, () => drawSteps(unit, draw, h));
};

const runDown: UnitRule = (unit, draw, { h, realism }) => {
  unit.runDown = draw.maybe(realism, () => drawSteps(unit, draw, h));
};

/** Nor need a colder tier burn more. */
const startFuel: UnitRule = (unit, draw, { realism }) => {
  if (!unit.startCosts || !draw.chance(realism)) return;
  if (!unit.fuel || draw.chance(5)) unit.startFuel = draw.oneOf(...FUELS).name;
  for (const tier of unit.startCosts) tier.fuelGj = draw.maybe(8, () => draw.whole(0, 120));
};

/** They may touch, overlap, or reach past the unit's range, but each mode keeps one of its ends. */
const forbiddenRanges: UnitRule = (unit, draw, { realism, isCrowded }) => {
  if (!draw.chance(realism)) return;
  unit.forbiddenMw = [];
  for (let left = isCrowded ? 10 : draw.oneOf(1, 1, 2); left > 0; left--) {
    const from = Math.max(0, unit.minMw + 5 * draw.whole(-1, (unit.maxMw - unit.minMw) / 5));
    const ranges = [
      ...unit.forbiddenMw,
      { from, to: from + (isCrowded ? draw.whole(2, 5) : draw.oneOf(10, 20, 5, 35)) },
    ];
    const isAllowed = (mw: number) => ranges.every((range) => mw <= range.from || mw >= range.to);
    if (waysToRun(unit).every(({ minMw, maxMw }) => isAllowed(minMw) || isAllowed(maxMw))) unit.forbiddenMw = ranges;
  }
};

export const MOST_HEAT_FACTOR = 1.2;

const ambient: UnitRule = (unit, draw, { realism }) => {
  let celsius = -10;
  unit.ambient = draw.maybe(realism, () =>
    draw.list(draw.oneOf(2, 2, 3, 1), () => ({
      celsius: (celsius += draw.oneOf(10, 15, 20)),
      maxFactor: draw.maybe(7, () => draw.oneOf(0.9, 0.8, 1, 0.75, 0.5)),
      heatFactor: draw.maybe(6, () => draw.oneOf(1.05, MOST_HEAT_FACTOR, 0.9)),
    })),
  );
};

export const UNIT_RULES = [
  modes,
  transitions,
  curves,
  startCosts,
  stopCost,
  ramps,
  startAndStopLimits,
  minimumTimes,
  runUps,
  runDown,
  startFuel,
  forbiddenRanges,
  ambient,
];
