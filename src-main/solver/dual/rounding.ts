/** In place of a resource, for one of the problem's blocks. */
export const NO_RESOURCE = -1;

/** A block, or a resource's flow in one period. It gives `rate` for each MW of it that is in use. */
export interface Term {
  resource: number;
  index: number;
  rate: number;
}

export interface Part extends Term {
  widthMw: number;
  /** By the mix. */
  usedMw: number;
}

/**
 * A rule on one period: the phases and the terms together give at least `need`. Scheduled resource i gives
 * `byPhase[firstPhase[i] + phase]`, or nothing while idle.
 */
export interface Cut {
  period: number;
  byPhase: Float64Array;
  terms: Term[];
  need: number;
}

/** The mix in one period: its weight on each phase of each resource, and the resources that are split. */
export interface PeriodMix {
  period: number;
  firstPhase: number[];
  shares: Float64Array;
  split: number[];
}

/** A sum of one period's rows, with each scheduled resource replaced by the most that its phase can give. */
export interface Knapsack {
  byPhase: Float64Array;
  /** The largest of those in size, and what the mix's phases give. */
  largestMw: number;
  givenMw: number;
  /** Those that the mix uses most, in the direction that helps, come first. */
  parts: Part[];
  need: number;
}

const NOTHING = new Float64Array(0);
/** Keeps noise in the data from asking for a whole unit more. */
const SAFETY_MW = 2e-5;
export const NO_SHARE = 1e-4;
/** Of split resources, and of divisors. The search takes their product, and the first few hold nearly all good cuts. */
const MOST_TRIED = 12;

/**
 * Mixed-integer rounding (Marchand and Wolsey 2001) of one knapsack. Each resource is measured from a reference, which is
 * nothing or one of its phases. Each part is measured from the end at which it gives least, so that it is never negative.
 */
export class Rounding {
  efficacy = 0;
  private divisorMw = 0;
  private referenceMw = NOTHING;
  private offShare = NOTHING;
  private readonly partsOffsetMw: number;
  private readonly partsGiveMw: number;
  private readonly largestMw: number;
  private readonly slackMw: number;
  private restMw: number;

  constructor(
    private readonly knapsack: Knapsack,
    private readonly mix: PeriodMix,
  ) {
    this.partsOffsetMw = knapsack.parts.reduce((sum, { rate, widthMw }) => sum + Math.max(0, -rate) * widthMw, 0);
    this.partsGiveMw = knapsack.parts.reduce((sum, { rate, usedMw }) => sum + rate * usedMw, this.partsOffsetMw);
    this.restMw = knapsack.need + this.partsOffsetMw - SAFETY_MW;
    this.largestMw = knapsack.largestMw;
    this.slackMw = this.partsGiveMw - this.restMw + knapsack.givenMw;
  }

  /** Whether the mix could do without any one resource. */
  get isLoose(): boolean {
    return this.slackMw >= this.largestMw;
  }

  private referToLikeliest(): void {
    const { shares, firstPhase } = this.mix;
    this.referenceMw = new Float64Array(firstPhase.length - 1);
    this.offShare = new Float64Array(firstPhase.length - 1);
    for (let i = 0; i < this.referenceMw.length; i++) {
      let likeliest = firstPhase[i];
      let off = 1;
      for (let k = firstPhase[i]; k < firstPhase[i + 1]; k++) {
        off -= shares[k];
        if (shares[k] > shares[likeliest]) likeliest = k;
      }
      this.offShare[i] = off;
      if (off < 0.5) this.setReference(i, this.knapsack.byPhase[likeliest]);
    }
  }

  /** Chooses the divisor and the references under which the mix breaks the rounded rule most. */
  findEfficacy(): number {
    const { largestMw } = this;
    if (this.isLoose || this.partsGiveMw >= largestMw) return 0;
    const split = this.mix.split.slice(0, MOST_TRIED);
    const levels = split.map((i) => this.levelsOf(i));
    const sizes = new Set<number>();
    // A mix that falls short by a little needs one more unit, of any size.
    if (this.slackMw < -SAFETY_MW) sizes.add(largestMw);
    for (const mws of levels)
      for (const a of mws) for (const b of mws) if (a - b > Math.max(1e-3, this.slackMw)) sizes.add(a - b);
    const divisors = [...sizes].slice(0, MOST_TRIED);
    if (divisors.length === 0) return 0;
    this.referToLikeliest();
    this.tryDivisors(divisors);
    split.forEach((i, k) => {
      for (const mw of levels[k]) {
        const before = this.referenceMw[i];
        if (mw === before) continue;
        this.setReference(i, mw);
        if (!this.tryDivisors(divisors)) this.setReference(i, before);
      }
    });
    return this.efficacy;
  }

  /** Scaled so that no term exceeds the knapsack's own by much, which keeps the row in MW like the others. */
  cut(): Cut {
    const { divisorMw, knapsack } = this;
    const remainder = this.remainder(divisorMw);
    const scaleMw = knapsack.parts.length > 0 ? divisorMw * remainder : divisorMw;
    const partRate = scaleMw / (divisorMw * remainder);
    const offValues = this.referenceMw.map((mw) => rounded(-mw / divisorMw, remainder));
    const need = offValues.reduce((rest, value) => rest - value, Math.ceil(this.restMw / divisorMw));
    const { firstPhase } = this.mix;
    const byPhase = new Float64Array(knapsack.byPhase.length);
    for (let i = 0; i < offValues.length; i++) {
      for (let k = firstPhase[i]; k < firstPhase[i + 1]; k++)
        byPhase[k] =
          scaleMw * (rounded((knapsack.byPhase[k] - this.referenceMw[i]) / divisorMw, remainder) - offValues[i]);
    }
    const terms = knapsack.parts.map(({ resource, index, rate }) => ({ resource, index, rate: rate * partRate }));
    return { period: this.mix.period, byPhase, terms, need: need * scaleMw - this.partsOffsetMw * partRate };
  }

  private levelsOf(i: number): number[] {
    const levels = [0];
    for (let k = this.mix.firstPhase[i]; k < this.mix.firstPhase[i + 1]; k++) {
      const mw = this.knapsack.byPhase[k];
      if (this.mix.shares[k] > NO_SHARE && !levels.includes(mw)) levels.push(mw);
    }
    return levels;
  }

  private setReference(i: number, mw: number): void {
    this.restMw += this.referenceMw[i] - mw;
    this.referenceMw[i] = mw;
  }

  private remainder(divisorMw: number): number {
    return this.restMw / divisorMw - Math.floor(this.restMw / divisorMw);
  }

  private tryDivisors(divisors: number[]): boolean {
    const before = this.efficacy;
    for (let k = 0; k < divisors.length; k++) {
      const divisorMw = divisors[k];
      const efficacy = this.efficacyOf(divisorMw);
      if (efficacy <= this.efficacy + 1e-9) continue;
      this.efficacy = efficacy;
      this.divisorMw = divisorMw;
    }
    return this.efficacy > before;
  }

  /** The violation, over a measure of how steep the rule is in the split resources and the parts. */
  private efficacyOf(divisorMw: number): number {
    const { shares, split, firstPhase } = this.mix;
    const remainder = this.remainder(divisorMw);
    if (remainder < 1e-5) return 0;
    let violation = Math.ceil(this.restMw / divisorMw) - this.partsGiveMw / (divisorMw * remainder);
    let spread = this.knapsack.parts.length > 0 ? 0.2 / remainder : 0.1;
    for (let s = 0; s < split.length; s++) {
      const i = split[s];
      const off = rounded(-this.referenceMw[i] / divisorMw, remainder);
      violation -= this.offShare[i] * off;
      let least = this.offShare[i] > NO_SHARE ? off : Infinity;
      let most = this.offShare[i] > NO_SHARE ? off : -Infinity;
      for (let k = firstPhase[i]; k < firstPhase[i + 1]; k++) {
        if (shares[k] === 0) continue;
        const value = rounded((this.knapsack.byPhase[k] - this.referenceMw[i]) / divisorMw, remainder);
        violation -= shares[k] * value;
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      spread += (most - least) ** 2;
    }
    return violation / Math.sqrt(spread);
  }
}

/** Rising and subadditive, so that it may be applied to each term of a knapsack and to its need. */
function rounded(divisors: number, remainder: number): number {
  const whole = Math.floor(divisors);
  return whole + Math.min(1, (divisors - whole) / remainder);
}
