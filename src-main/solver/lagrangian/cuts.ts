import { MAY_BE_OFF, MAY_BE_ON, otherSupplyMostMw, type Problem, type SolverUnit } from '../problem/problem';
import { phaseAt, PHASES, STARTING, STOPPING } from '../unit/schedule';
import type { WeightedColumn } from './master';

/** In one period, the units that are on give at least `need`: unit i gives `byPhase[i * PHASES + phase]`. */
export interface Cut {
  period: number;
  byPhase: Float64Array;
  need: number;
}

const LEAST_EFFICACY = 0.03;
/** Keeps rounding noise from asking for a whole unit more. */
const SAFETY_MW = 2e-5;

/**
 * Whole units must cover a period's demand and reserve, and their minima must fit below its demand. Rounding these
 * knapsacks (Marchand and Wolsey 2001) gives rules that every plan under `allowed` obeys, but the mix does not.
 */
export function separateCuts(problem: Problem, allowed: Uint8Array[], mixes: WeightedColumn[][]): Cut[] {
  const { units, periods, need, others } = problem;
  const tops = units.map((unit, i) => highestOutputs(unit, allowed[i]));
  const shares = new Float64Array(units.length * PHASES);
  const byPhase = new Float64Array(shares.length);
  const cuts: Cut[] = [];
  for (let t = 0; t < periods; t++) {
    shares.fill(0);
    mixes.forEach((mix, i) => {
      for (const { column, weight } of mix)
        if (weight > 0 && column.on[t]) shares[i * PHASES + phaseAt(units[i], column.on, t)] += weight;
    });
    const split = units.map((_, i) => i).filter((i) => isSplit(shares, i));
    if (split.length === 0) continue;
    const tryKnapsack = (needMw: number, mwOf: (i: number, phase: number) => number) => {
      for (let k = 0; k < byPhase.length; k++) byPhase[k] = mwOf(Math.floor(k / PHASES), k % PHASES);
      const cut = new Rounding({ period: t, byPhase, need: needMw - SAFETY_MW }, shares, split).bestCut();
      if (cut) cuts.push(cut);
    };
    const reachable = (i: number, phase: number) =>
      Math.min(
        tops[i][t],
        phase & STARTING ? units[i].startLimitMw : Infinity,
        phase & STOPPING ? units[i].stopLimitMw : Infinity,
      );
    const otherMw = otherSupplyMostMw(others[t]);
    const isRamped = units[0].reserveIsRamped;
    tryKnapsack(Math.max(need[t], isRamped ? need[periods + t] : 0) - otherMw, reachable);
    if (!isRamped && need[periods + t] > -Infinity) tryKnapsack(need[periods + t] - otherMw, (i) => units[i].highMw[t]);
    tryKnapsack(others[t].baseMw - need[t], (i) => -units[i].lowMw[t]);
  }
  return cuts;
}

function isSplit(shares: Float64Array, i: number): boolean {
  for (let k = i * PHASES; k < (i + 1) * PHASES; k++) if (shares[k] > 1e-4 && shares[k] < 1 - 1e-4) return true;
  return false;
}

/** The most that a unit can have ramped to in each period. */
function highestOutputs(unit: SolverUnit, allowed: Uint8Array): Float64Array {
  const tops = new Float64Array(allowed.length);
  let previousMw = unit.initiallyOn ? (unit.initialMw ?? Infinity) : -Infinity;
  let mayHaveBeenOff = !unit.initiallyOn;
  for (let t = 0; t < allowed.length; t++) {
    const mostMw = Math.max(previousMw + unit.rampUpMw, mayHaveBeenOff ? unit.startLimitMw : 0);
    tops[t] = Math.min(unit.highMw[t], mostMw);
    previousMw = allowed[t] & MAY_BE_ON ? tops[t] : -Infinity;
    mayHaveBeenOff = (allowed[t] & MAY_BE_OFF) !== 0;
  }
  return tops;
}

/** Mixed-integer rounding of one knapsack, each unit measured from a reference: nothing, or one of its phases. */
class Rounding {
  private readonly referenceMw: Float64Array;
  private readonly offShare: Float64Array;
  private restMw: number;
  private slackMw: number;

  constructor(
    private readonly knapsack: Cut,
    private readonly shares: Float64Array,
    private readonly split: number[],
  ) {
    this.referenceMw = new Float64Array(shares.length / PHASES);
    this.offShare = new Float64Array(shares.length / PHASES);
    this.restMw = knapsack.need;
    this.slackMw = -knapsack.need;
    for (let i = 0; i < this.referenceMw.length; i++) {
      let likeliest = i * PHASES;
      let off = 1;
      for (let k = i * PHASES; k < (i + 1) * PHASES; k++) {
        off -= shares[k];
        this.slackMw += shares[k] * knapsack.byPhase[k];
        if (shares[k] > shares[likeliest]) likeliest = k;
      }
      this.offShare[i] = off;
      if (off < 0.5) this.setReference(i, knapsack.byPhase[likeliest]);
    }
  }

  bestCut(): Cut | undefined {
    const { byPhase } = this.knapsack;
    const levelsOf = (i: number) => [
      0,
      ...byPhase.subarray(i * PHASES, (i + 1) * PHASES).filter((_, k) => this.shares[i * PHASES + k] > 1e-4),
    ];
    const levels = this.split.map((i) => [...new Set(levelsOf(i))]);
    const sizes = [...new Set(levels.flatMap((mws) => mws.flatMap((a) => mws.map((b) => a - b))))].filter(
      (mw) => mw > 1e-3,
    );
    if (sizes.every((mw) => mw <= this.slackMw)) return undefined;
    const divisors = sizes.slice(0, 12);
    let best = { efficacy: 0, divisorMw: 0 };
    const improves = () => {
      const before = best;
      for (const divisorMw of divisors) {
        const efficacy = this.efficacy(divisorMw);
        if (efficacy > best.efficacy + 1e-9) best = { efficacy, divisorMw };
      }
      return best !== before;
    };
    improves();
    this.split.slice(0, 12).forEach((i, k) => {
      for (const mw of levels[k]) {
        const before = this.referenceMw[i];
        if (mw === before) continue;
        this.setReference(i, mw);
        if (!improves()) this.setReference(i, before);
      }
    });
    return best.efficacy > LEAST_EFFICACY ? this.cutFor(best.divisorMw) : undefined;
  }

  private setReference(i: number, mw: number): void {
    this.restMw += this.referenceMw[i] - mw;
    this.referenceMw[i] = mw;
  }

  /** Rising and subadditive, so that it may be applied to each term of the knapsack and to its need. */
  private rounded(mw: number, divisorMw: number): number {
    const remainder = this.restMw / divisorMw - Math.floor(this.restMw / divisorMw);
    const whole = Math.floor(mw / divisorMw);
    return whole + Math.min(1, (mw / divisorMw - whole) / remainder);
  }

  private efficacy(divisorMw: number): number {
    let violation = Math.ceil(this.restMw / divisorMw);
    const remainder = this.restMw / divisorMw - Math.floor(this.restMw / divisorMw);
    if (remainder < 1e-3) return 0;
    let spread = 0;
    for (const i of this.split) {
      const off = this.rounded(-this.referenceMw[i], divisorMw);
      violation -= this.offShare[i] * off;
      let least = this.offShare[i] > 1e-4 ? off : Infinity;
      let most = this.offShare[i] > 1e-4 ? off : -Infinity;
      for (let k = i * PHASES; k < (i + 1) * PHASES; k++) {
        if (this.shares[k] === 0) continue;
        const value = this.rounded(this.knapsack.byPhase[k] - this.referenceMw[i], divisorMw);
        violation -= this.shares[k] * value;
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      spread += (most - least) ** 2;
    }
    return violation / Math.sqrt(spread + 0.1);
  }

  /** Scaled by the divisor, which keeps the row in MW like the others. */
  private cutFor(divisorMw: number): Cut {
    let need = Math.ceil(this.restMw / divisorMw);
    const offValues = this.referenceMw.map((mw) => this.rounded(-mw, divisorMw));
    for (const value of offValues) need -= value;
    const byPhase = this.knapsack.byPhase.map((mw, k) => {
      const i = Math.floor(k / PHASES);
      return divisorMw * (this.rounded(mw - this.referenceMw[i], divisorMw) - offValues[i]);
    });
    return { period: this.knapsack.period, byPhase, need: need * divisorMw };
  }
}
