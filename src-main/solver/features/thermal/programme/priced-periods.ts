import { ConvexFunction } from '../../../math/convex-function';
import type { Prices } from '../../../problem/resource';
import { BALANCE, RESERVE } from '../../../problem/rows';
import { MAY_BE_ON, type Allowed } from '../../../problem/schedule';
import { convexHullOf, slopeOf, weightedSum, type UnitCurve } from '../curve';
import { PHASES } from '../phases';
import { bitOfStretch, type SolverUnit } from '../solver-unit';

/** One unit's cost less its earnings, period by period, as convex functions of output. */
export class PricedPeriods {
  /** Convex stretches of the curve. Period t's functions are `functions[t * stretches + s]`. */
  stretches = 1;
  readonly functions: ConvexFunction[] = [];
  private unit!: SolverUnit;
  private prices!: Prices;
  private energyPrices!: Float64Array;
  private reservePrices!: Float64Array;
  /** No period on can cost less, whatever the ramps and the start and stop limits. */
  readonly leastWhileOn: number[] = [];

  /** With `onHull`, a curve that is not convex gives way to its hull, which lies below it. */
  set(unit: SolverUnit, prices: Prices, allowed: Allowed, onHull: boolean): void {
    this.unit = unit;
    this.prices = prices;
    this.energyPrices = unit.rows.part(BALANCE, prices.rows);
    this.reservePrices = unit.rows.part(RESERVE, prices.rows);
    this.stretches = onHull ? 1 : unit.convexStretches.length;
    while (this.functions.length < allowed.length * this.stretches) this.functions.push(new ConvexFunction());
    let curve = unit.cost;
    for (let t = 0, lastPerGj = NaN; t < allowed.length; t++) {
      const perGj = this.capPriceIn(t);
      if (perGj !== lastPerGj) {
        curve = unit.heat ? weightedSum(unit.cost, 1, unit.heat, perGj) : unit.cost;
        if (onHull) curve = convexHullOf(curve);
        lastPerGj = perGj;
      }
      for (let s = 0; s < this.stretches; s++) {
        const target = this.functions[t * this.stretches + s];
        if (!(allowed[t] & (onHull ? MAY_BE_ON : bitOfStretch(s)))) target.begin(0);
        else if (onHull) this.build(target, curve, 0, curve.mw.length - 1, t);
        else this.build(target, curve, unit.convexStretches[s][0], unit.convexStretches[s][1], t);
      }
      this.leastWhileOn[t] = this.leastIn(t);
    }
  }

  /** What the caps charge for a GJ. */
  private capPriceIn(t: number): number {
    let price = 0;
    for (const { row, perGj } of this.unit.caps) {
      if (row.from <= t && t < row.to) price += perGj * this.prices.rows[row.index];
    }
    return price;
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
    return paidMw > 0 ? paidMw * (this.reservePrices[t] - (this.prices.penalty * paidMw) / 2) : 0;
  }

  /** Sets `target` to minus period t's reserve earnings, as a function of the previous output on `previous`'s range. */
  setReserveTerm(target: ConvexFunction, t: number, ceilingMw: number, previous: ConvexFunction): void {
    const { rampUpMw } = this.unit;
    const { penalty } = this.prices;
    const kneeMw = Math.min(ceilingMw, this.paidReserveMw(t)) - rampUpMw;
    target.begin(previous.fromMw);
    if (kneeMw > previous.fromMw) {
      const reachableMw = previous.fromMw + rampUpMw;
      const slope = penalty * reachableMw - this.reservePrices[t];
      target.append(kneeMw, -this.reserveEarnings(t, reachableMw), slope, penalty / 2);
    }
    target.append(Math.max(previous.toMw, kneeMw) + 1, -this.reserveEarnings(t, ceilingMw), 0, 0);
  }

  /** The reachable output beyond which no more is paid. */
  paidReserveMw(t: number): number {
    const price = this.reservePrices[t];
    return price > 0 ? price / this.prices.penalty : 0;
  }

  private build(target: ConvexFunction, curve: UnitCurve, first: number, last: number, t: number): void {
    const fromMw = Math.max(this.unit.lowMw[t], curve.mw[first]);
    const toMw = Math.min(this.unit.highMw[t], curve.mw[last]);
    const price = this.energyPrices[t];
    const square = curve.square + this.prices.penalty / 2;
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
