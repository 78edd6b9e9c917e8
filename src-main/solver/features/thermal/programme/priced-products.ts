import { Packing } from '../../../math/packing';
import { traceConcave, type Polyline } from '../../../math/polyline';
import type { Prices } from '../../../problem/resource';
import type { Schedule } from '../../../problem/schedule';
import { reachableMw } from '../column';
import type { SolverMode, SolverUnit } from '../solver-unit';
import { mostHeldMw, roomWhileOffMw, standbyPeriods } from '../unit-products';
import type { Earnings } from './earnings';
import { SharedHeadroom } from './shared-headroom';

/** Makes a schedule hold what costs it nothing, which shows the dual at once where a product is plentiful. */
const TIE_PRICE = 1e-9;

/** What one period on earns from reserve, by output. */
export interface ReserveEarnings {
  best: Polyline;
  /** Whether that counts the old reserve too, since up products take from it. */
  coversReachable: boolean;
  /** Above zero where the old reserve pays only as far as the unit can ramp, so that a run may earn less than the best. */
  rampedPrice: number;
  /** Worked out when a run first needs it. */
  shared?: SharedHeadroom;
}

/** What one unit's reserve products earn it. A period's holdings are a small packing, whose rooms depend on the output. */
export class PricedProducts {
  private readonly packing: Packing;
  /** The holdings, then the headroom that is left for the old reserve. */
  private readonly count: number;
  private readonly mostMw: number[];
  private readonly prices: Float64Array;
  private readonly netPrices: Float64Array;
  /** Each variable's own, the response limits, then the room above the output and below it. */
  private readonly rooms: Float64Array;
  private paid: Float64Array[] = [];
  private penalty = 0;

  constructor(private readonly unit: SolverUnit) {
    const { holdings, responseLimits } = unit;
    const all = [...holdings.keys(), (this.count = holdings.length)];
    const members = [
      ...all.map((k) => [k]),
      ...responseLimits.map((limit) => limit.members),
      all.filter((k) => holdings[k]?.isUp ?? true),
      all.filter((k) => holdings[k]?.isDown),
    ];
    this.packing = new Packing(all.length, members);
    this.mostMw = holdings.map((_, k) => mostHeldMw(unit, k));
    this.prices = new Float64Array(all.length);
    this.netPrices = new Float64Array(all.length);
    this.rooms = new Float64Array(members.length);
    responseLimits.forEach(({ mw }, limit) => (this.rooms[all.length + limit] = mw));
  }

  set({ rows, penalty }: Prices): void {
    this.paid = this.unit.holdings.map(({ family }) => this.unit.rows.part(family, rows));
    this.penalty = penalty;
  }

  /** Undefined where no product pays. */
  whileOn(mode: SolverMode, t: number, earnings: Earnings): ReserveEarnings | undefined {
    if (!this.pricePeriod(t, this.mostMw)) return undefined;
    let coversReachable = false;
    for (let k = 0; k < this.count; k++) coversReachable ||= this.unit.holdings[k].isUp && this.prices[k] > 0;
    const price = coversReachable ? earnings.reachablePrice(t, mode.lowMw[t], mode.highMw[t]) : 0;
    const best = this.traced(mode, t, price, true, coversReachable ? earnings.forReachable(t, mode.highMw[t]) : 0);
    return { best, coversReachable, rampedPrice: this.unit.reserveIsRamped ? price : 0, shared: undefined };
  }

  sharedHeadroom(
    mode: SolverMode,
    t: number,
    earnings: Earnings,
    { best, rampedPrice }: ReserveEarnings,
  ): SharedHeadroom {
    this.pricePeriod(t, this.mostMw);
    const atTop = earnings.forReachable(t, mode.highMw[t]);
    const bounds = this.upPricesTo(rampedPrice).map((upPrice) => {
      const slope = rampedPrice - upPrice;
      return { slope, byOutput: this.traced(mode, t, upPrice, false, atTop - slope * mode.highMw[t]) };
    });
    return new SharedHeadroom(best, bounds);
  }

  /** The best earnings by output when a MW above the output costs `upPrice`, with or without the limit on such MW. */
  private traced(mode: SolverMode, t: number, upPrice: number, isUpLimited: boolean, constant: number): Polyline {
    const { netPrices, unit, count } = this;
    const [lowMw, highMw] = [mode.lowMw[t], mode.highMw[t]];
    let [pays, dependsOnOutput] = [false, isUpLimited];
    for (let k = 0; k < count; k++) {
      netPrices[k] = this.prices[k] - (unit.holdings[k].isUp ? upPrice : 0);
      pays ||= netPrices[k] > 0;
      dependsOnOutput ||= netPrices[k] > 0 && unit.holdings[k].isDown;
    }
    const unlimitedMw = count * unit.maxMw + 1;
    if (!pays || !dependsOnOutput) {
      const earned = constant + (pays ? this.pack(netPrices, unlimitedMw, 0) : 0);
      return { x: [lowMw, highMw], y: [earned, earned] };
    }
    const { rowValues } = this.packing;
    return traceConcave(lowMw, highMw, (mw) => {
      const y = constant + this.pack(netPrices, isUpLimited ? highMw - mw : unlimitedMw, mw - lowMw);
      return { x: mw, y, slope: rowValues[rowValues.length - 1] - rowValues[rowValues.length - 2] };
    });
  }

  /** For a period off and ready. */
  whileOff(t: number, heldMw?: Float64Array): number {
    const { holdings, allowed } = this.unit;
    const roomMw = roomWhileOffMw(this.unit, t);
    this.pricePeriod(
      t,
      holdings.map(({ offMw }) => Math.min(offMw, roomMw)),
    );
    let [leftMw, earned] = [roomMw, 0];
    for (const k of [...holdings.keys()].sort((a, b) => this.prices[b] - this.prices[a])) {
      const mw = Math.min(leftMw, this.rooms[k]);
      if (heldMw) heldMw[k * allowed.length + t] = mw;
      leftMw -= mw;
      earned += mw * this.prices[k];
    }
    return earned;
  }

  /** The best holdings for a schedule's outputs. */
  holdingsFor(schedule: Schedule, earnings: Earnings): Float64Array {
    const { unit, count, prices } = this;
    const { state, mw } = schedule;
    const heldMw = new Float64Array(count * state.length);
    for (const t of standbyPeriods(unit, state)) this.whileOff(t, heldMw);
    for (let t = 0; t < state.length; t++) {
      if (!state[t]) continue;
      const { lowMw, highMw } = unit.modes[state[t] - 1];
      this.pricePeriod(t, this.mostMw);
      const reachablePrice = earnings.reachablePrice(t, lowMw[t], highMw[t]);
      const tie = TIE_PRICE * (prices.reduce((most, price) => Math.max(most, price), reachablePrice) || 1);
      for (let k = 0; k < count; k++) prices[k] += tie;
      prices[count] = reachablePrice;
      this.rooms[count] = Math.max(0, reachableMw(unit, schedule.state, mw, t) - mw[t]);
      this.pack(prices, highMw[t] - mw[t], mw[t] - lowMw[t]);
      for (let k = 0; k < count; k++) heldMw[k * state.length + t] = this.packing.x[k];
    }
    return heldMw;
  }

  /** Under a penalty, each product is held up to where it stops paying, at its mean price. False if none pays. */
  private pricePeriod(t: number, mostMw: number[]): boolean {
    const { prices, rooms, penalty, count } = this;
    let pays = false;
    for (let k = 0; k < count; k++) {
      const price = Math.max(0, this.paid[k][t]);
      rooms[k] = penalty > 0 ? Math.min(mostMw[k], price / penalty) : mostMw[k];
      prices[k] = rooms[k] > 0 ? price - (penalty * rooms[k]) / 2 : 0;
      pays ||= prices[k] > 0;
    }
    prices[count] = rooms[count] = 0;
    return pays;
  }

  private pack(prices: Float64Array, upMw: number, downMw: number): number {
    this.rooms[this.rooms.length - 2] = Math.max(0, upMw);
    this.rooms[this.rooms.length - 1] = Math.max(0, downMw);
    return this.packing.solve(prices, this.rooms);
  }

  /**
   * What a MW above the output can be worth, rising from 0 to `most`: a product's price, less that of one that it displaces
   * below the output. With three two-way products or more, longer exchanges exist. Leaving them out only weakens the bound.
   */
  private upPricesTo(most: number): number[] {
    const { prices, count } = this;
    const { holdings } = this.unit;
    const apart = 1e-9 * most;
    const found = [0, most];
    const add = (price: number) => {
      if (price > 0 && price < most && found.every((other) => Math.abs(other - price) > apart)) found.push(price);
    };
    for (let k = 0; k < count; k++) {
      if (!holdings[k].isUp || prices[k] === 0) continue;
      add(prices[k]);
      for (let lost = 0; lost < count && holdings[k].isDown; lost++) {
        if (lost === k || !holdings[lost].isDown) continue;
        add(prices[k] - prices[lost]);
        for (let gained = 0; gained < count && holdings[lost].isUp; gained++) {
          if (!holdings[gained].isDown) add(prices[k] - prices[lost] + prices[gained]);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }
}
