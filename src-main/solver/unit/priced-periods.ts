import { convexHullOf, slopeOf, weightedSum, type UnitCurve } from '../problem/curve';
import { bitOfStretch, MAY_BE_ON, type SolverUnit } from '../problem/problem';
import { ConvexFunction } from './convex-function';
import { PHASES } from './schedule';

/**
 * What the rest of the system pays one unit. `rows` holds the price of the first MW in each coupling row. The price of
 * output and of reachable output falls by `stiffness` with every MW, the latter no lower than zero.
 */
export interface Prices {
  rows: Float64Array;
  stiffness: number;
  /** Paid for being on, at index `t * PHASES + phase`. */
  bonus?: Float64Array;
}

/** One unit's cost less its earnings, period by period, as convex functions of output. */
export class PricedPeriods {
  /** Convex stretches of the curve. Period t's functions are `functions[t * stretches + s]`. */
  stretches = 1;
  readonly functions: ConvexFunction[] = [];
  private unit!: SolverUnit;
  private prices!: Prices;
  private periods = 0;
  /** No period on can cost less, whatever the ramps and the start and stop limits. */
  readonly leastWhileOn: number[] = [];

  /** With `onHull`, a curve that is not convex gives way to its hull, which lies below it. */
  set(unit: SolverUnit, prices: Prices, allowed: Uint8Array, onHull: boolean): void {
    this.unit = unit;
    this.prices = prices;
    this.periods = unit.lowMw.length;
    let curve = unit.cost;
    if (unit.heat) {
      const perGj = unit.capShare.reduce((sum, share, k) => sum + share * prices.rows[2 * this.periods + k], 0);
      curve = weightedSum(curve, 1, unit.heat, perGj);
    }
    if (onHull) curve = convexHullOf(curve);
    const stretches = onHull ? [[0, curve.mw.length - 1]] : unit.convexStretches;
    this.stretches = stretches.length;
    while (this.functions.length < this.periods * this.stretches) this.functions.push(new ConvexFunction());
    for (let s = 0; s < stretches.length; s++) {
      const bit = onHull ? MAY_BE_ON : bitOfStretch(s);
      for (let t = 0; t < this.periods; t++) {
        const target = this.functions[t * this.stretches + s];
        if (allowed[t] & bit) this.build(target, curve, stretches[s][0], stretches[s][1], t);
        else target.begin(0);
      }
    }
    for (let t = 0; t < this.periods; t++) this.leastWhileOn[t] = this.leastIn(t);
  }

  bonusFor(t: number, phase: number): number {
    return this.prices.bonus ? this.prices.bonus[t * PHASES + phase] : 0;
  }

  private leastIn(t: number): number {
    let least = Infinity;
    for (let s = 0; s < this.stretches; s++) least = Math.min(least, this.functions[t * this.stretches + s].least);
    const bonus = Math.max(this.bonusFor(t, 0), this.bonusFor(t, 1), this.bonusFor(t, 2), this.bonusFor(t, 3));
    return least - this.reserveEarnings(t, this.unit.highMw[t]) - bonus;
  }

  reserveEarnings(t: number, reachableMw: number): number {
    const paidMw = Math.min(reachableMw, this.paidReserveMw(t));
    return paidMw > 0 ? paidMw * (this.prices.rows[this.periods + t] - (this.prices.stiffness * paidMw) / 2) : 0;
  }

  /** Sets `target` to minus period t's reserve earnings, as a function of the previous output on `previous`'s range. */
  setReserveTerm(target: ConvexFunction, t: number, ceilingMw: number, previous: ConvexFunction): void {
    const { rampUpMw } = this.unit;
    const { stiffness, rows } = this.prices;
    const kneeMw = Math.min(ceilingMw, this.paidReserveMw(t)) - rampUpMw;
    target.begin(previous.fromMw);
    if (kneeMw > previous.fromMw) {
      const reachableMw = previous.fromMw + rampUpMw;
      const slope = stiffness * reachableMw - rows[this.periods + t];
      target.append(kneeMw, -this.reserveEarnings(t, reachableMw), slope, stiffness / 2);
    }
    target.append(Math.max(previous.toMw, kneeMw) + 1, -this.reserveEarnings(t, ceilingMw), 0, 0);
  }

  /** The reachable output beyond which no more is paid. */
  paidReserveMw(t: number): number {
    const price = this.prices.rows[this.periods + t];
    return price > 0 ? price / this.prices.stiffness : 0;
  }

  private build(target: ConvexFunction, curve: UnitCurve, first: number, last: number, t: number): void {
    const fromMw = Math.max(this.unit.lowMw[t], curve.mw[first]);
    const toMw = Math.min(this.unit.highMw[t], curve.mw[last]);
    const price = this.prices.rows[t];
    const square = curve.square + this.prices.stiffness / 2;
    target.begin(fromMw);
    if (fromMw > toMw) return;
    for (let k = first; k < last; k++) {
      if (curve.mw[k + 1] <= fromMw && k < last - 1) continue;
      const mw = target.toMw;
      const slope = slopeOf(curve, k);
      const value = curve.value[k] + slope * (mw - curve.mw[k]) + mw * (square * mw - price);
      target.append(Math.min(toMw, curve.mw[k + 1]), value, slope + 2 * square * mw - price, square);
      if (curve.mw[k + 1] >= toMw) break;
    }
  }
}
