import { areEqual } from '../math/vectors';
import type { Problem } from '../problem/problem';
import type { Prices } from '../problem/resource';
import { pricedCost, type Allowed, type Column } from '../problem/schedule';
import { arePaidAlike, bonusOf, supplyWithCuts } from './cut-pay';
import { dualValueOfTheRest } from './dual-function';
import { Master, type MasterInput, type WeightedColumn } from './master';
import type { Cut } from './rounding';

/** Rounds without weight after which a column is dropped. More saves pricing it again, and slows every master. */
const MOST_IDLE_ROUNDS = 6;
/** A fork inherits fewer, since the tree keeps thousands of them. */
const MOST_IDLE_IN_FORK = 2;
/** A rough master is enough, since the next round goes on from its weights. */
const MOST_SWEEPS = 8;
/** The master is solved to this share of the last expected gain. */
const MASTER_TOLERANCE = 0.1;
/** The proximal step grows after a round that gained this share of what it expected, and shrinks after such a loss. */
const GOOD_SHARE = 0.5;
const BAD_SHARE = -1;
/** It shrinks more slowly than it grows, since a bad round still adds the columns that mend the model. */
const GROWTH = 2;
const SHRINKAGE = 1.3;
/** Of a round's expected gain: what all the columns that are not worth adding may be worth together. */
const FORGONE_SHARE = 0.2;
/** In typical prices a MW. Beyond it, rounding would swamp the prices. */
const LONGEST_STEP = 1e4;

/** A bundle as plain data, which can cross to another thread. */
export type BundleState = MasterInput & Pick<Bundle, 'value' | 'responseValues' | 'allowed' | 'usualStep'>;

/** What a resource would best do at some prices. Its twins would do the same. */
interface Answer {
  resource: number;
  value: number;
  column: Column | undefined;
}

const NO_SUPPLY: Float64Array = new Float64Array(0);

/** Maximises the ordinary Lagrangian dual by a proximal bundle method, with a model for each scheduled resource. */
export class Bundle {
  /** The best multipliers so far, of the problem's rows and then of the cuts. */
  centre: Float64Array;
  /** The dual value at `centre`: a proven bound under `allowed`, Infinity if a resource has no schedule. */
  value: number;
  /** Each scheduled resource's part of `value`, or less. */
  responseValues: Float64Array;
  /** For each scheduled resource, a convex combination of its columns. */
  mixes: WeightedColumn[][];
  /** How much of each of the problem's blocks goes with the mixes. */
  blockMw: Float64Array;
  allowed: Allowed[];
  cuts: Cut[];
  /** How far prices move for a MW of residual, now and in a fork's first round. */
  proximalStep: number;
  usualStep?: number;
  /** What the last round expected to gain. */
  expectedGain = Infinity;
  /** Of all the responses that it has asked for. */
  work = 0;
  /** False once its problem has changed, until it is settled again. */
  isSettled = true;

  constructor(
    readonly problem: Problem,
    state: BundleState,
  ) {
    this.centre = state.centre;
    this.value = state.value;
    this.responseValues = state.responseValues.slice();
    this.mixes = state.mixes.map((mix) =>
      mix.filter(({ idle }) => idle <= MOST_IDLE_IN_FORK).map((entry) => ({ ...entry })),
    );
    this.blockMw = state.blockMw.slice();
    this.allowed = [...state.allowed];
    this.cuts = state.cuts;
    this.usualStep = state.usualStep;
    this.proximalStep =
      state.usualStep ?? problem.priceScale / (Math.hypot(...problem.scheduled.map(({ maxMw }) => maxMw)) || 1);
  }

  static startingAt(problem: Problem, centre: Float64Array): Bundle {
    const { scheduled, blockCount } = problem;
    const bundle = new Bundle(problem, {
      centre,
      value: -Infinity,
      responseValues: new Float64Array(scheduled.length),
      mixes: scheduled.map(() => []),
      blockMw: new Float64Array(blockCount),
      allowed: scheduled.map((resource) => resource.allowed),
      cuts: [],
    });
    bundle.tryCentre(centre);
    return bundle;
  }

  get state(): BundleState {
    const { centre, value, responseValues, mixes, blockMw, allowed, cuts, usualStep = this.proximalStep } = this;
    return { centre, value, responseValues, mixes, blockMw, allowed, cuts, usualStep };
  }

  fork(): Bundle {
    return new Bundle(this.problem, this.state);
  }

  /** For a node that may wait long: lets go of idle columns, and of what the others give to the cuts. */
  shed(): void {
    this.mixes = this.mixes.map((mix) => mix.filter(({ weight }) => weight > 0));
    for (const mix of this.mixes) for (const entry of mix) entry.supply = entry.column.supply;
  }

  private restoreSupplies(i: number): void {
    const mix = this.mixes[i];
    for (let k = 0; k < mix.length; k++)
      if (mix[k].supply.length < this.centre.length) mix[k].supply = this.supplyOf(i, mix[k].column);
  }

  step(): void {
    const { mixes } = this;
    for (let i = 0; i < mixes.length; i++) this.restoreSupplies(i);
    const master = new Master(this.problem, this, this.proximalStep);
    master.solve(MASTER_TOLERANCE * Math.min(this.expectedGain, 1e-3 * Math.abs(this.value)), MOST_SWEEPS);
    this.expectedGain = master.value() - this.value;
    for (let i = 0; i < mixes.length; i++) {
      mixes[i] = mixes[i].filter((entry) => (entry.idle = entry.weight > 0 ? 0 : entry.idle + 1) <= MOST_IDLE_ROUNDS);
    }
    const leastGain = Math.max(0, (FORGONE_SHARE * this.expectedGain) / mixes.length);
    const share = this.tryCentre(master.prices, leastGain) / this.expectedGain;
    if (share > GOOD_SHARE) {
      this.proximalStep = Math.min(this.proximalStep * GROWTH, LONGEST_STEP * this.problem.priceScale);
    } else if (share < BAD_SHARE) this.proximalStep /= SHRINKAGE;
  }

  /** Moves to these multipliers if they give a higher bound. Gives the change that they would make. */
  tryCentre(multipliers: Float64Array, leastGain = 0): number {
    const { leastPrice, count } = this.problem.rows;
    const prices = new Float64Array(this.centre.length);
    for (let row = 0; row < Math.min(prices.length, multipliers.length); row++) {
      prices[row] = Math.max(row < count ? leastPrice[row] : 0, multipliers[row]);
    }
    const responseValues = new Float64Array(this.mixes.length);
    let value = dualValueOfTheRest(this.problem, prices, this.cuts);
    const { twins } = this.problem;
    for (let group = 0; group < twins.length; group++) {
      const answers = twins[group].length > 1 ? [] : undefined;
      for (let k = 0; k < twins[group].length; k++) {
        const i = twins[group][k];
        value += responseValues[i] = this.price(i, prices, leastGain, answers);
      }
    }
    const gain = value - this.value;
    if (gain > 0) {
      this.value = value;
      this.centre = prices;
      this.responseValues = responseValues;
    }
    return gain;
  }

  /** Narrows what resource i may do. */
  restrict(i: number, allowed: Allowed): void {
    const before = this.allowed[i];
    this.allowed[i] = allowed;
    const resource = this.problem.scheduled[i];
    const obeys = ({ column }: WeightedColumn) => {
      for (let t = 0; t < allowed.length; t++)
        if (allowed[t] !== before[t] && !(allowed[t] & resource.regionsAt(column, t))) return false;
      return true;
    };
    const mix = this.mixes[i].filter(obeys);
    if (mix.length === this.mixes[i].length) return;
    this.mixes[i] = mix;
    this.priceAgain(i);
  }

  private priceAgain(i: number): void {
    const mix = this.mixes[i];
    const value = this.price(i, this.centre);
    this.value += value - this.responseValues[i];
    this.responseValues[i] = value;
    const total = mix.reduce((sum, entry) => sum + entry.weight, 0);
    for (const entry of mix) entry.weight = total > 0 ? entry.weight / total : 1 / mix.length;
  }

  /** This bundle in a problem that differs only in that resource i has fewer schedules, or dearer ones. */
  narrowedTo(problem: Problem, i: number): Bundle {
    const narrowed = new Bundle(problem, this.state);
    const before = narrowed.mixes[i];
    narrowed.mixes[i] = before.flatMap((entry) => {
      const column = problem.scheduled[i].columnOf(entry.column);
      return column.cost < Infinity ? { ...entry, column, cost: column.cost } : [];
    });
    narrowed.isSettled =
      this.isSettled &&
      narrowed.mixes[i].every((entry, k) => entry.cost === before[k].cost) &&
      narrowed.mixes[i].length === before.length;
    narrowed.priceAgain(i);
    return narrowed;
  }

  /** Takes on new cuts, and lets go of those that have no price. */
  addCuts(added: Cut[]): void {
    const { count } = this.problem.rows;
    const cutPrices = this.centre.subarray(count);
    this.cuts = [...this.cuts.filter((_, k) => cutPrices[k] > 0), ...added];
    const centre = new Float64Array(count + this.cuts.length);
    centre.set(this.centre.subarray(0, count));
    centre.set(
      cutPrices.filter((price) => price > 0),
      count,
    );
    this.centre = centre;
    this.mixes.forEach((mix, i) => mix.forEach((entry) => (entry.supply = this.supplyOf(i, entry.column))));
    this.expectedGain = Infinity;
  }

  /** The multipliers as resource i sees them. The next call overwrites the bonus. */
  pricesFor(i: number, rows: Float64Array): Prices {
    return { rows, penalty: 0, bonus: bonusOf(this.problem, this.cuts, i, rows) };
  }

  add(i: number, column: Column): void {
    const weight = this.mixes[i].length === 0 ? 1 : 0;
    const entry = { column, cost: column.cost, supply: NO_SUPPLY, weight, idle: 0 };
    // Set apart, or V8 would take the field for a constant, and compile the master again at the first cut.
    entry.supply = this.supplyOf(i, column);
    this.mixes[i].push(entry);
  }

  /**
   * Resource i's part of the dual function. Its best schedule joins its mix, if it beats all there by `leastGain`.
   * @param answers What its twins have answered to these prices. Its own answer is added.
   */
  private price(i: number, prices: Float64Array, leastGain = 0, answers?: Answer[]): number {
    const resource = this.problem.scheduled[i];
    const mix = this.mixes[i];
    this.restoreSupplies(i);
    let known = Infinity;
    let column: Column | undefined;
    for (let k = 0; k < mix.length; k++) {
      const value = pricedCost(mix[k], prices);
      if (value < known) column = mix[k].column;
      known = Math.min(known, value);
    }
    const rounding = column ? 1e-11 * (Math.abs(known) + this.problem.priceScale * resource.maxMw) : 0;
    const cutoff = known - rounding;
    const twin = answers?.find((answer) => this.areTreatedAlike(answer.resource, i, prices));
    if (twin) {
      if (twin.column && twin.value < cutoff - rounding && known - twin.value >= leastGain) this.add(i, twin.column);
      return Math.min(twin.value, cutoff);
    }
    const { value, schedule, work } = resource.respond(this.pricesFor(i, prices), cutoff, this.allowed[i]);
    this.work += work;
    const joins = known - value >= leastGain;
    if (schedule && (joins || answers)) {
      column = resource.columnOf(schedule);
      if (joins) this.add(i, column);
    }
    answers?.push({ resource: i, value, column });
    return value;
  }

  private areTreatedAlike(i: number, j: number, prices: Float64Array): boolean {
    return arePaidAlike(this.problem, this.cuts, i, j, prices) && areEqual(this.allowed[i], this.allowed[j]);
  }

  private supplyOf(i: number, column: Column): Float64Array {
    return supplyWithCuts(this.problem, this.cuts, i, column);
  }
}
