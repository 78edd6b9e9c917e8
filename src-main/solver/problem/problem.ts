import type { UnitCurve } from './curve';

/**
 * What a unit may do in a period, as bits: the lowest for off, then one for each convex stretch of its curve, the last
 * bit standing for all that remain. Zero is a contradiction.
 */
export const MAY_BE_OFF = 0x01;
export const MAY_BE_ON = 0xfe;
export const FREE = MAY_BE_OFF | MAY_BE_ON;

/** A unit with every time in periods and every rate and cost per period. */
export interface SolverUnit {
  minMw: number;
  maxMw: number;
  lowMw: Float64Array;
  highMw: Float64Array;
  /** Windows and what is left of the minimum times at the start. */
  allowed: Uint8Array;
  cost: UnitCurve;
  /** GJ a period, on the breakpoints of `cost`. Present where a cap counts it. */
  heat?: UnitCurve;
  /** What a GJ takes from each cap row. */
  capShare: number[];
  /** Stretches of output on which both curves are convex, as pairs of breakpoint indices. */
  convexStretches: [number, number][];
  /** Finite: an absent ramp is one too wide to bind. */
  rampUpMw: number;
  rampDownMw: number;
  startLimitMw: number;
  stopLimitMw: number;
  minUp: number;
  minDown: number;
  /** Both columns rising; the first tier has `after` 0. */
  startTiers: { after: number; cost: number }[];
  /** For a unit that begins off: what its first start costs in each period. */
  firstStartCost: Float64Array;
  stopCost: number;
  /** Infinity where no cap can bind. */
  maxStarts: number;
  initiallyOn: boolean;
  initialMw?: number;
  /** Whether only the output within one ramp counts as reserve. */
  reserveIsRamped: boolean;
}

export const MOST_BLOCKS = 3;

/** Renewables and trades of one period as one convex offer: `baseMw`, then each block at its price. */
export interface OtherSupply {
  baseMw: number;
  baseCost: number;
  blocks: { source: 'unsold' | 'renewables' | 'bought'; mw: number; price: number }[];
}

/**
 * The rules that couple units are rows that ask for `need`: one a period for balance (an equation), then one a period
 * for reserve, written as the paper's (2.3), reachable output ≥ demand + reserve, then one a cap, negated to read ≥
 * and scaled to be comparable with MW. A reserve row that asks for nothing has a need of -Infinity.
 */
export interface Problem {
  periods: number;
  periodHours: number;
  units: SolverUnit[];
  others: OtherSupply[];
  need: Float64Array;
  /** Tonnes or GJ in one unit of each cap row. */
  capScales: number[];
  /** A typical cost of a MW for one period. */
  priceScale: number;
}

export function bitOfStretch(stretch: number): number {
  return 2 << Math.min(stretch, 6);
}

export function startCostAfter(unit: SolverUnit, periodsOff: number): number {
  let tier = unit.startTiers.length - 1;
  while (tier > 0 && unit.startTiers[tier].after > periodsOff) tier--;
  return unit.startTiers[tier].cost;
}

export function otherSupplyCost(other: OtherSupply, mw: number): number {
  let cost = other.baseCost;
  let leftMw = mw - other.baseMw;
  for (const block of other.blocks) {
    cost += block.price * Math.max(0, Math.min(block.mw, leftMw));
    leftMw -= block.mw;
  }
  return cost;
}
