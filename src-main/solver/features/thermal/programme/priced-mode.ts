import { ConvexFunction } from '../../../math/convex-function';
import { convexHullOf, segmentAt, slopeOf, weightedSum, type UnitCurve } from '../../../math/curve';
import type { Allowed } from '../../../problem/schedule';
import type { OpenEnds } from '../open-ends';
import { PHASES_A_MODE } from '../phases';
import type { SolverMode, SolverUnit } from '../solver-unit';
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
    if (this.least.length !== periods)
      [this.least, this.capCharges] = [new Float64Array(periods), new Float64Array(periods)];
    const { heat, cost } = mode;
    if (heat) earnings.setCharges(this.capCharges, mode.burn.caps);
    const { capCharges } = this;
    const stretches = (this.stretches = onHull ? 1 : mode.stretches.length);
    while (functions.length < periods * stretches) functions.push(new ConvexFunction());
    let curve = cost[0];
    for (let t = 0; t < periods; t++) {
      if (t === 0 || cost[t] !== cost[t - 1] || (heat && capCharges[t] !== capCharges[t - 1])) {
        curve = heat ? weightedSum(cost[t], 1, heat[t], capCharges[t]) : cost[t];
        if (onHull) curve = convexHullOf(curve);
      }
      if (onHull) {
        const open = mode.stretches.filter(({ bit }) => allowed[t] & bit);
        this.build(functions[t], mode, curve, t, open[0]?.fromMw ?? Infinity, open.at(-1)?.toMw ?? 0);
      } else {
        for (let s = 0; s < stretches; s++) {
          const { fromMw, toMw, bit } = mode.stretches[s];
          if (allowed[t] & bit) this.build(functions[t * stretches + s], mode, curve, t, fromMw, toMw);
          else functions[t * stretches + s].begin(0);
        }
      }
      const reserve = (this.reserve[t] = allowed[t] & mode.bits ? products?.whileOn(mode, t, earnings) : undefined);
      if (reserve) this.addReserve(reserve, t);
      this.least[t] = this.leastIn(mode, t);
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

  private leastIn(mode: SolverMode, t: number): number {
    let least = Infinity;
    for (let s = 0; s < this.stretches; s++) least = Math.min(least, this.functions[t * this.stretches + s].least);
    const bonus = Math.max(this.bonusFor(t, 0), this.bonusFor(t, 1), this.bonusFor(t, 2), this.bonusFor(t, 3));
    return least - (this.reserve[t]?.coversReachable ? 0 : this.earnings.forReachable(t, mode.highMw[t])) - bonus;
  }

  private build(
    target: ConvexFunction,
    mode: SolverMode,
    curve: UnitCurve,
    t: number,
    leastMw: number,
    mostMw: number,
  ): void {
    const atEnd = this.ends?.mwAt(t);
    const fromMw = Math.max(mode.lowMw[t], leastMw, atEnd ? atEnd[0] : 0);
    const toMw = Math.min(mode.highMw[t], mostMw, atEnd ? atEnd[1] : Infinity);
    const price = this.earnings.energyPrices[t];
    const square = curve.square + this.earnings.penalty / 2;
    target.begin(fromMw);
    if (fromMw > toMw) return;
    for (let k = segmentAt(curve, fromMw); k + 1 < curve.mw.length; k++) {
      const mw = target.toMw;
      const slope = slopeOf(curve, k);
      const value = curve.value[k] + slope * (mw - curve.mw[k]) + mw * (square * mw - price);
      target.append(Math.min(toMw, curve.mw[k + 1]), value, slope + 2 * square * mw - price, square);
      if (curve.mw[k + 1] >= toMw) break;
    }
  }
}
