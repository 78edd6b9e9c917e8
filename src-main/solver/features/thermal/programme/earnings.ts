import type { ConvexFunction } from '../../../math/convex-function';
import type { Prices } from '../../../problem/resource';
import { BALANCE, RESERVE, type RowTable } from '../../../problem/rows';
import { IDLE } from '../../../problem/schedule';
import type { Phases } from '../phases';
import type { RowTerm, SolverUnit } from '../solver-unit';

/** What the rows pay one unit, period by period. */
export class Earnings {
  /** Not 0, for the reason given in `ConvexFunction`. */
  penalty = NaN;
  energyPrices: Float64Array = new Float64Array(0);
  private reservePrices: Float64Array = new Float64Array(0);
  private rowPrices: Float64Array = new Float64Array(0);
  private rows: RowTable | undefined = undefined;
  /** All zero where there are no cuts, so that the code which is compiled before the first still serves after it. */
  private bonus: Float64Array = new Float64Array(0);
  private noBonus = new Float64Array(0);
  private phases!: Phases;
  /** Whether a cut may pay less for the periods of a ramp from a start, or to a stop. */
  chargesRamps = false;

  set({ rows }: SolverUnit, phases: Phases, prices: Prices): void {
    this.penalty = prices.penalty;
    if (this.rowPrices !== prices.rows || this.rows !== rows) {
      this.rows = rows;
      this.rowPrices = prices.rows;
      this.energyPrices = rows.part(BALANCE, prices.rows);
      this.reservePrices = rows.part(RESERVE, prices.rows);
    }
    const size = this.energyPrices.length * phases.count;
    if (this.noBonus.length < size) this.noBonus = new Float64Array(2 * size);
    this.bonus = prices.bonus ?? this.noBonus;
    this.phases = phases;
    this.chargesRamps = phases.ramps.limits.length > 0 && prices.bonus !== undefined;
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
    return this.bonus[t * this.phases.count + phase];
  }

  /** Sets `target`, for each period, to the most that any of these phases is paid. */
  setForBestPhase(target: Float64Array, firstPhase: number, endPhase: number): void {
    const { bonus } = this;
    const { count } = this.phases;
    for (let t = 0; t < this.energyPrices.length; t++) {
      let best = bonus[t * count + firstPhase];
      for (let k = t * count + firstPhase + 1; k < t * count + endPhase; k++) best = Math.max(best, bonus[k]);
      target[t] = best;
    }
  }

  /** What the cuts pay less for the periods of ramping up, after a start in period t. */
  lostAfterStart(t: number): number {
    return this.lostInRamp(this.phases.ramps.afterStart, t + 1, 1);
  }

  lostBeforeStop(firstPeriodOff: number): number {
    return this.lostInRamp(this.phases.ramps.beforeStop, firstPeriodOff - 2, -1);
  }

  private lostInRamp(byDistance: number[], first: number, direction: number): number {
    let lost = 0;
    for (let k = 0, t = first; k < byDistance.length && t >= 0 && t < this.energyPrices.length; k++, t += direction)
      lost += this.forPhase(t, 0) - this.forPhase(t, this.phases.firstRamp + byDistance[k]);
    return lost;
  }

  forReachable(t: number, reachableMw: number): number {
    const price = this.reservePrices[t];
    if (!(price > 0 && reachableMw > 0)) return 0;
    const paidMw = Math.min(reachableMw, price / this.penalty);
    return paidMw * (price - (this.penalty * paidMw) / 2);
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
