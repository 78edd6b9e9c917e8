import { ConvexFunction } from '../../../math/convex-function';
import { convexHullOf, slopeOf, weightedSum, type UnitCurve } from '../../../math/curve';
import type { Allowed } from '../../../problem/schedule';
import type { OpenEnds } from '../open-ends';
import { PHASES_A_MODE } from '../phases';
import type { SolverMode, SolverUnit, Stretch } from '../solver-unit';
import type { Earnings } from './earnings';
import type { PricedProducts, ReserveEarnings } from './priced-products';

/** One mode's cost less its earnings for output and products, period by period, as convex functions of output. */
export class PricedMode {
  /** Period t's functions are `functions[t * stretches + s]`. */
  stretches = 1;
  readonly functions: ConvexFunction[] = [];
  /** No period in it can cost less, whatever the ramps and the start and stop limits. */
  least = new Float64Array(0);
  /** By period, where a product pays. */
  readonly reserve: (ReserveEarnings | undefined)[] = [];
  private readonly reserveTerm = new ConvexFunction();
  private spare = new ConvexFunction();
  private capCharges = new Float64Array(0);
  /** By period: the most that any phase of the mode is paid. */
  private bestBonus = new Float64Array(0);
  /** Of the segments of the curve at hand. */
  private slopes = new Float64Array(0);
  private ends: OpenEnds | undefined = undefined;

  constructor(
    private readonly index: number,
    private readonly earnings: Earnings,
  ) {}

  /** With `onHull`, a mode that is not convex gives way to its hull, which lies below it. */
  set(unit: SolverUnit, products: PricedProducts | undefined, allowed: Allowed, onHull: boolean): void {
    const { earnings, functions } = this;
    const mode = unit.modes[this.index];
    this.ends = unit.ends;
    const periods = allowed.length;
    if (this.least.length < periods)
      [this.least, this.capCharges, this.bestBonus] = Array.from({ length: 3 }, () => new Float64Array(periods));
    const { heat, cost, highMw } = mode;
    const { capCharges, bestBonus, least } = this;
    if (heat) earnings.setCharges(capCharges, mode.burn.caps);
    earnings.setForBestPhase(bestBonus, PHASES_A_MODE * this.index, PHASES_A_MODE * (this.index + 1));
    const stretches = (this.stretches = onHull ? 1 : mode.stretches.length);
    while (functions.length < periods * stretches) functions.push(new ConvexFunction());
    let curve = cost[0];
    for (let t = 0; t < periods; t++) {
      if (t === 0 || cost[t] !== cost[t - 1] || (heat && capCharges[t] !== capCharges[t - 1])) {
        curve = heat ? weightedSum(cost[t], 1, heat[t], capCharges[t]) : cost[t];
        if (onHull) curve = convexHullOf(curve);
        this.setSlopes(curve);
      }
      for (let s = 0; s < stretches; s++) {
        const stretch = onHull ? spanOfAllowed(mode, allowed[t]) : mode.stretches[s];
        if (allowed[t] & stretch.bit) this.build(functions[t * stretches + s], mode, curve, t, stretch);
        else functions[t * stretches + s].begin(0);
      }
      const reserve = (this.reserve[t] = allowed[t] & mode.bits ? products?.whileOn(mode, t, earnings) : undefined);
      if (reserve) this.addReserve(reserve, t);
      let lowest = functions[t * stretches].least;
      for (let s = 1; s < stretches; s++) lowest = Math.min(lowest, functions[t * stretches + s].least);
      least[t] = lowest - (reserve?.coversReachable ? 0 : earnings.forReachable(t, highMw[t])) - bestBonus[t];
    }
  }

  private addReserve({ best }: ReserveEarnings, t: number): void {
    const { functions, stretches } = this;
    this.reserveTerm.setNegated(best);
    for (let k = t * stretches; k < (t + 1) * stretches; k++) {
      if (functions[k].least === Infinity) continue;
      this.spare.setSum(functions[k], this.reserveTerm, Infinity);
      [functions[k], this.spare] = [this.spare, functions[k]];
    }
  }

  bonusFor(t: number, phase: number): number {
    return this.earnings.forPhase(t, PHASES_A_MODE * this.index + phase);
  }

  private setSlopes(curve: UnitCurve): void {
    if (this.slopes.length < curve.mw.length) this.slopes = new Float64Array(2 * curve.mw.length);
    for (let k = 0; k + 1 < curve.mw.length; k++) this.slopes[k] = slopeOf(curve, k);
  }

  private build(target: ConvexFunction, mode: SolverMode, curve: UnitCurve, t: number, stretch: Stretch): void {
    const atEnd = this.ends?.mwAt(t);
    const fromMw = Math.max(mode.lowMw[t], stretch.fromMw, atEnd ? atEnd[0] : 0);
    const toMw = Math.min(mode.highMw[t], stretch.toMw, atEnd ? atEnd[1] : Infinity);
    const price = this.earnings.energyPrices[t];
    const square = curve.square + this.earnings.penalty / 2;
    target.begin(fromMw);
    if (fromMw > toMw) return;
    for (let k = 0, last = curve.mw.length - 2; k <= last; k++) {
      const endMw = curve.mw[k + 1];
      if (endMw <= fromMw && k < last) continue;
      const mw = target.toMw;
      const slope = this.slopes[k];
      const value = curve.value[k] + slope * (mw - curve.mw[k]) + mw * (square * mw - price);
      target.append(Math.min(toMw, endMw), value, slope + 2 * square * mw - price, square);
      if (endMw >= toMw) break;
    }
  }
}

/** One stretch from the lowest that is allowed to the highest. */
function spanOfAllowed({ stretches, bits }: SolverMode, allowed: number): Stretch {
  const open = stretches.filter(({ bit }) => allowed & bit);
  return { fromMw: open[0]?.fromMw ?? Infinity, toMw: open.at(-1)?.toMw ?? 0, bit: bits };
}
