import { MAY_BE_OFF, MAY_BE_ON, type Problem } from '../problem/problem';
import { UnitProgramme } from '../unit/programme';
import { columnOf, type Column } from '../unit/schedule';
import { dualValueWithoutUnits, pricedCost } from './dual-function';
import { Master, type WeightedColumn } from './master';

const P = (name: string, value: number) => Number(process.env[name] ?? value);
const MOST_IDLE_ROUNDS = P('IDLE', 8);
const SWEEPS = P('SWEEPS', 60);
const MTOL = P('MTOL', 0.1);

export function obeys(on: Uint8Array, allowed: Uint8Array): boolean {
  for (let t = 0; t < on.length; t++) if (!(allowed[t] & (on[t] ? MAY_BE_ON : MAY_BE_OFF))) return false;
  return true;
}

/** Maximises the ordinary Lagrangian dual by a proximal bundle method, with a model of its own for each unit. */
export class Bundle {
  /** The best multipliers so far, and the dual value there: a proven bound, Infinity if a unit has no schedule. */
  centre: Float64Array;
  value = -Infinity;
  /** What the last round expected to gain. */
  expectedGain = Infinity;
  /** The cost of the mix, with its residual priced. */
  mixValue = Infinity;
  mixes: WeightedColumn[][];
  allowed: Uint8Array[];
  /** Each unit's part of `value`. */
  unitValues: Float64Array;
  readonly master: Master;
  reach: number;
  rounds = 0;
  private readonly programme: UnitProgramme;

  constructor(
    readonly problem: Problem,
    prices: Float64Array,
  ) {
    const { units, periods } = problem;
    this.centre = prices;
    this.mixes = units.map(() => []);
    this.allowed = units.map((unit) => unit.allowed);
    this.unitValues = new Float64Array(units.length);
    this.master = new Master(problem);
    this.programme = new UnitProgramme(periods);
    this.reach = (P('REACH', 2) * problem.priceScale) / (units.reduce((mw, unit) => mw + unit.maxMw, 0) || 1);
    this.value = this.evaluate(prices, this.unitValues);
  }

  step(): void {
    const { master, mixes } = this;
    this.rounds++;
    master.solve(
      mixes,
      this.centre,
      this.reach,
      MTOL * Math.min(this.expectedGain, 1e-3 * Math.abs(this.value)),
      SWEEPS,
    );
    const prices = master.prices.slice();
    this.mixValue = master.costOf(mixes);
    for (let row = 0; row < prices.length; row++)
      if (prices[row] !== 0) this.mixValue += prices[row] * master.residual[row];
    for (let i = 0; i < mixes.length; i++) {
      mixes[i] = mixes[i].filter((entry) => (entry.idle = entry.weight > 0 ? 0 : entry.idle + 1) <= MOST_IDLE_ROUNDS);
    }
    const unitValues = new Float64Array(mixes.length);
    const value = this.evaluate(prices, unitValues);
    this.expectedGain = this.mixValue - this.value;
    const share = (value - this.value) / this.expectedGain;
    if (share > P('UP', 0.5)) this.reach *= P('UPF', 2);
    else if (share < P('DOWN', -1)) this.reach /= P('DOWNF', 1.3);
    if (value > this.value) {
      this.value = value;
      this.centre = prices;
      this.unitValues = unitValues;
    }
  }

  /** The dual function at `prices`. Each unit's best schedule joins its mix. */
  private evaluate(prices: Float64Array, unitValues: Float64Array): number {
    let total = dualValueWithoutUnits(this.problem, prices);
    for (let i = 0; i < this.mixes.length; i++) total += unitValues[i] = this.priceUnit(i, prices);
    return total;
  }

  private priceUnit(i: number, prices: Float64Array): number {
    const unit = this.problem.units[i];
    const mix = this.mixes[i];
    let known = Infinity;
    for (const { column } of mix) known = Math.min(known, pricedCost(column, prices));
    const cutoff =
      known === Infinity ? known : known - 1e-11 * (Math.abs(known) + this.problem.priceScale * unit.maxMw);
    const value = this.programme.solve(unit, { rows: prices, stiffness: 0 }, this.allowed[i], cutoff);
    if (value < cutoff) this.add(i, columnOf(unit, this.programme.schedule));
    return value;
  }

  add(i: number, column: Column): void {
    this.mixes[i].push({ column, weight: this.mixes[i].length === 0 ? 1 : 0, idle: 0 });
  }
}
