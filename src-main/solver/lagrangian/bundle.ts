import { MOST_BLOCKS, type Problem } from '../problem/problem';
import type { Prices } from '../unit/priced-periods';
import { UnitProgramme } from '../unit/programme';
import { columnOf, obeys, phaseAt, PHASES, type Column } from '../unit/schedule';
import type { Cut } from './rounding';
import { dualValueWithoutUnits, pricedCost } from './dual-function';
import { Master, type WeightedColumn } from './master';

/** Rounds without weight after which a column is dropped, and after which a fork does not inherit it. */
const MOST_IDLE_ROUNDS = 6;
const MOST_IDLE_IN_FORK = 2;
const MOST_SWEEPS = 8;
/** The master is solved to this share of the last expected gain. */
const MASTER_TOLERANCE = 0.1;
/** Reach grows after a round that gained much of what it expected, and shrinks after one that lost as much. */
const GOOD_SHARE = 0.5;
const BAD_SHARE = -1;
const GROWTH = 2;
const SHRINKAGE = 1.3;

/** A bundle as plain data, which can cross to another thread. */
export type BundleState = Pick<
  Bundle,
  'centre' | 'value' | 'unitValues' | 'mixes' | 'blockMw' | 'allowed' | 'cuts' | 'usualReach'
>;

/** Maximises the ordinary Lagrangian dual by a proximal bundle method, with a model of its own for each unit. */
export class Bundle {
  /** The best multipliers so far, of the problem's rows and then of the cuts. */
  centre: Float64Array;
  /** The dual value at `centre`: a proven bound under `allowed`, Infinity if a unit has no schedule. */
  value: number;
  /** Each unit's part of `value`, or less. */
  unitValues: Float64Array;
  mixes: WeightedColumn[][];
  /** The mix's use of the other supply, at index `t * MOST_BLOCKS + block`. */
  blockMw: Float64Array;
  allowed: Uint8Array[];
  cuts: Cut[];
  /** How far prices move for a MW of residual, now and in a fork's first round. */
  reach: number;
  usualReach?: number;
  /** What the last round expected to gain. */
  expectedGain = Infinity;

  constructor(
    readonly problem: Problem,
    readonly programme: UnitProgramme,
    state: BundleState,
  ) {
    this.centre = state.centre;
    this.value = state.value;
    this.unitValues = state.unitValues.slice();
    this.mixes = state.mixes.map((mix) =>
      mix.filter(({ idle }) => idle <= MOST_IDLE_IN_FORK).map((entry) => ({ ...entry })),
    );
    this.blockMw = state.blockMw.slice();
    this.allowed = [...state.allowed];
    this.cuts = state.cuts;
    this.usualReach = state.usualReach;
    this.reach = state.usualReach ?? problem.priceScale / (Math.hypot(...problem.units.map((unit) => unit.maxMw)) || 1);
  }

  static startingAt(problem: Problem, centre: Float64Array): Bundle {
    const { units, periods } = problem;
    const bundle = new Bundle(problem, new UnitProgramme(periods), {
      centre,
      value: -Infinity,
      unitValues: new Float64Array(units.length),
      mixes: units.map(() => []),
      blockMw: new Float64Array(periods * MOST_BLOCKS),
      allowed: units.map((unit) => unit.allowed),
      cuts: [],
    });
    bundle.tryCentre(centre);
    return bundle;
  }

  get state(): BundleState {
    const { centre, value, unitValues, mixes, blockMw, allowed, cuts, usualReach = this.reach } = this;
    return { centre, value, unitValues, mixes, blockMw, allowed, cuts, usualReach };
  }

  fork(): Bundle {
    return new Bundle(this.problem, this.programme, this.state);
  }

  step(): void {
    const { mixes } = this;
    const master = new Master(this.problem, this, this.reach);
    master.solve(MASTER_TOLERANCE * Math.min(this.expectedGain, 1e-3 * Math.abs(this.value)), MOST_SWEEPS);
    this.expectedGain = master.value() - this.value;
    for (let i = 0; i < mixes.length; i++) {
      mixes[i] = mixes[i].filter((entry) => (entry.idle = entry.weight > 0 ? 0 : entry.idle + 1) <= MOST_IDLE_ROUNDS);
    }
    const share = this.tryCentre(master.prices) / this.expectedGain;
    if (share > GOOD_SHARE) this.reach = Math.min(this.reach * GROWTH, 1e4 * this.problem.priceScale);
    else if (share < BAD_SHARE) this.reach /= SHRINKAGE;
  }

  /** Moves to these multipliers if they give a higher bound. Gives the change that they would make. */
  tryCentre(multipliers: Float64Array): number {
    const { periods } = this.problem;
    const prices = this.centre.map((_, row) => (row < periods ? multipliers[row] : Math.max(0, multipliers[row] ?? 0)));
    const unitValues = new Float64Array(this.mixes.length);
    const value = this.evaluate(prices, unitValues);
    const gain = value - this.value;
    if (gain > 0) {
      this.value = value;
      this.centre = prices;
      this.unitValues = unitValues;
    }
    return gain;
  }

  /** Narrows what unit i may do. */
  restrict(i: number, allowed: Uint8Array): void {
    this.allowed[i] = allowed;
    const mix = this.mixes[i].filter((entry) => obeys(this.problem.units[i], entry.column, allowed));
    if (mix.length === this.mixes[i].length) return;
    this.mixes[i] = mix;
    const value = this.priceUnit(i, this.centre);
    this.value += value - this.unitValues[i];
    this.unitValues[i] = value;
    const total = mix.reduce((sum, entry) => sum + entry.weight, 0);
    for (const entry of mix) entry.weight = total > 0 ? entry.weight / total : 1 / mix.length;
  }

  /** Takes on new cuts, and lets go of those that have no price. */
  addCuts(added: Cut[]): void {
    const { need } = this.problem;
    const cutPrices = this.centre.subarray(need.length);
    this.cuts = [...this.cuts.filter((_, k) => cutPrices[k] > 0), ...added];
    const centre = new Float64Array(need.length + this.cuts.length);
    centre.set(this.centre.subarray(0, need.length));
    centre.set(
      cutPrices.filter((price) => price > 0),
      need.length,
    );
    this.centre = centre;
    this.mixes.forEach((mix, i) => mix.forEach((entry) => (entry.supply = this.supplyOf(i, entry.column))));
    this.expectedGain = Infinity;
  }

  /** The multipliers as unit i sees them. The next call overwrites the bonus. */
  pricesFor(i: number, rows: Float64Array): Prices {
    const { cuts } = this;
    const { bonus } = this.programme;
    if (cuts.length === 0) return { rows, stiffness: 0, bonus: undefined };
    bonus.fill(0);
    for (let k = 0; k < cuts.length; k++) {
      const price = rows[this.problem.need.length + k];
      const { period, byPhase } = cuts[k];
      if (price > 0)
        for (let phase = 0; phase < PHASES; phase++)
          bonus[period * PHASES + phase] += price * byPhase[i * PHASES + phase];
    }
    return { rows, stiffness: 0, bonus };
  }

  add(i: number, column: Column): void {
    const weight = this.mixes[i].length === 0 ? 1 : 0;
    this.mixes[i].push({ column, cost: column.cost, supply: this.supplyOf(i, column), weight, idle: 0 });
  }

  /** The dual function at `prices`. Each unit's best schedule joins its mix. */
  private evaluate(prices: Float64Array, unitValues: Float64Array): number {
    let total = dualValueWithoutUnits(this.problem, prices, this.cuts);
    for (let i = 0; i < this.mixes.length; i++) total += unitValues[i] = this.priceUnit(i, prices);
    return total;
  }

  private priceUnit(i: number, prices: Float64Array): number {
    const unit = this.problem.units[i];
    let known = Infinity;
    for (const entry of this.mixes[i]) known = Math.min(known, pricedCost(entry, prices));
    const cutoff =
      known === Infinity ? known : known - 1e-11 * (Math.abs(known) + this.problem.priceScale * unit.maxMw);
    const value = this.programme.solve(unit, this.pricesFor(i, prices), this.allowed[i], cutoff);
    if (value < cutoff) this.add(i, columnOf(unit, this.programme.schedule));
    return value;
  }

  private supplyOf(i: number, { on, supply }: Column): Float64Array {
    const { cuts } = this;
    if (cuts.length === 0) return supply;
    const extended = new Float64Array(supply.length + cuts.length);
    extended.set(supply);
    for (let k = 0; k < cuts.length; k++) {
      const { period, byPhase } = cuts[k];
      if (on[period]) extended[supply.length + k] = byPhase[i * PHASES + phaseAt(this.problem.units[i], on, period)];
    }
    return extended;
  }
}
