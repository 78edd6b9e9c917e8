import type { ConvexFunction } from '../../../math/convex-function';
import type { Prices } from '../../../problem/resource';
import { BALANCE, RESERVE } from '../../../problem/rows';
import { IDLE } from '../../../problem/schedule';
import type { Phases } from '../phases';
import type { RowTerm, SolverUnit } from '../solver-unit';

/** What the rows pay one unit, period by period. */
export class Earnings {
  penalty = 0;
  energyPrices: Float64Array = new Float64Array(0);
  private reservePrices: Float64Array = new Float64Array(0);
  private rowPrices: Float64Array = new Float64Array(0);
  private bonus: Float64Array | undefined = undefined;
  private phases!: Phases;

  set({ rows }: SolverUnit, phases: Phases, prices: Prices): void {
    this.penalty = prices.penalty;
    this.rowPrices = prices.rows;
    this.energyPrices = rows.part(BALANCE, prices.rows);
    this.reservePrices = rows.part(RESERVE, prices.rows);
    this.bonus = prices.bonus;
    this.phases = phases;
  }

  /** Sets `target`, for each period, to what these rows charge. */
  setCharges(target: Float64Array, terms: RowTerm[]): void {
    target.fill(0);
    for (const { row, weight } of terms) {
      const price = weight * this.rowPrices[row.index];
      if (price !== 0) for (let t = row.from; t < row.to; t++) target[t] += price;
    }
  }

  forPhase(t: number, phase: number): number {
    return this.bonus ? this.bonus[t * this.phases.count + phase] : 0;
  }

  forBestPhase(t: number): number {
    let best = this.forPhase(t, 0);
    for (let phase = 1; this.bonus && phase < this.phases.count; phase++)
      best = Math.max(best, this.forPhase(t, phase));
    return best;
  }

  /** What the cuts pay less for the periods of ramping up, after a start in period t. */
  lostAfterStart(t: number): number {
    return this.bonus ? this.lostInRamp(this.phases.ramps.afterStart, t + 1, 1) : 0;
  }

  lostBeforeStop(firstPeriodOff: number): number {
    return this.bonus ? this.lostInRamp(this.phases.ramps.beforeStop, firstPeriodOff - 2, -1) : 0;
  }

  private lostInRamp(byDistance: number[], first: number, direction: number): number {
    let lost = 0;
    for (let k = 0, t = first; k < byDistance.length && t >= 0 && t < this.energyPrices.length; k++, t += direction)
      lost += this.forPhase(t, 0) - this.forPhase(t, this.phases.firstRamp + byDistance[k]);
    return lost;
  }

  forReachable(t: number, reachableMw: number): number {
    const paidMw = Math.min(reachableMw, this.paidReachableMw(t));
    return paidMw > 0 ? paidMw * (this.reservePrices[t] - (this.penalty * paidMw) / 2) : 0;
  }

  /** The mean price of reachable output over a range. */
  reachablePrice(t: number, lowMw: number, highMw: number): number {
    if (this.penalty === 0) return Math.max(0, this.reservePrices[t]);
    return highMw > lowMw ? (this.forReachable(t, highMw) - this.forReachable(t, lowMw)) / (highMw - lowMw) : 0;
  }

  /** The reachable output beyond which no more is paid. */
  paidReachableMw(t: number): number {
    const price = this.reservePrices[t];
    return price > 0 ? price / this.penalty : 0;
  }

  /** For a run-up or a run-down that begins in period `from`, as far as the horizon goes. */
  forTransient(profileMw: ArrayLike<number>, from: number): number {
    let earned = 0;
    for (let t = from; t < Math.min(from + profileMw.length, this.energyPrices.length); t++) {
      const mw = profileMw[t - from];
      const phase = this.phases.ofTransient(mw);
      if (phase === IDLE) continue;
      earned +=
        mw * (this.energyPrices[t] - (this.penalty * mw) / 2) + this.forReachable(t, mw) + this.forPhase(t, phase);
    }
    return earned;
  }

  /** Sets `target` to minus period t's reserve earnings, as a function of the previous output on `previous`'s range. */
  setRampedReserve(
    target: ConvexFunction,
    t: number,
    ceilingMw: number,
    riseMw: number,
    previous: ConvexFunction,
  ): void {
    const { penalty } = this;
    const kneeMw = Math.min(ceilingMw, this.paidReachableMw(t)) - riseMw;
    target.begin(previous.fromMw);
    if (kneeMw > previous.fromMw) {
      const reachableMw = previous.fromMw + riseMw;
      const slope = penalty * reachableMw - this.reservePrices[t];
      target.append(kneeMw, -this.forReachable(t, reachableMw), slope, penalty / 2);
    }
    target.append(Math.max(previous.toMw, kneeMw) + 1, -this.forReachable(t, ceilingMw), 0, 0);
  }
}
