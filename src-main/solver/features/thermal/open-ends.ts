import { common, overlap, type Carried, type Range, type StageEnd } from '../../problem/seam';
import type { Schedule } from '../../problem/schedule';
import type { SolverUnit } from './solver-unit';

/** The place of a unit that has been off since before the horizon. Its tiers go by hours that need not be whole periods. */
const NEVER_RUN = 0;

/** A unit's places: never run; off, from the longest time that matters to one period; then in each mode, from just started to free. */
export class Places {
  readonly first: number[];
  private readonly longestOff: number;

  constructor(private readonly unit: Pick<SolverUnit, 'startTiers' | 'modes' | 'minUp'>) {
    this.longestOff = Math.max(...unit.startTiers.map((tier) => tier.leastOff));
    this.first = [0, ...Array.from({ length: unit.modes.length + 1 }, (_, m) => this.longestOff + 1 + m * unit.minUp)];
  }

  offFor(periods: number): number {
    return 1 + Math.max(0, this.longestOff - periods);
  }

  /** Within `range`, the fewest and the most periods for which a unit that has run may have been off. */
  periodsOff(range: Range): Range | undefined {
    const [least, most] = common(range, [1, this.longestOff]);
    return least > most ? undefined : [this.longestOff + 1 - most, this.longestOff + 1 - least];
  }

  /** A unit that must stay on for so many more periods may also claim that it must stay longer. */
  onFor(mode: number, morePeriods: number): Range {
    const first = this.first[mode + 1];
    return [first, first + Math.max(0, this.unit.minUp - 1 - Math.max(0, morePeriods))];
  }

  /** The fewest more periods for which a unit in this mode and range must stay on. */
  morePeriodsOn(mode: number, range: Range): number | undefined {
    const all = this.onFor(mode, 0);
    return overlap(range, all) ? all[1] - Math.min(range[1], all[1]) : undefined;
  }
}

/** What the ends of a stage allow a unit, and what they cost. Infinity is for what they bar. */
export class OpenEnds {
  constructor(
    private readonly places: Places,
    private readonly periods: number,
    readonly head: StageEnd | undefined,
    readonly tail: StageEnd | undefined,
  ) {}

  get headOffCost(): number {
    if (!this.head) return 0;
    return this.head.place[0] < this.places.first[1] ? this.head.costByState[0] : Infinity;
  }

  /** The first period in which a unit that comes in running may be off; undefined if it cannot come in in this mode. */
  headFreeAt(mode: number): number | undefined {
    const more = this.head && this.places.morePeriodsOn(mode, this.head.place);
    return more === undefined ? undefined : more + 1;
  }

  get neverOnCost(): number {
    return this.headOffCost + this.tailCost(0, this.placesIfNeverOn());
  }

  tailOffCost(firstPeriodOff: number): number {
    const place = this.places.offFor(this.periods - firstPeriodOff);
    return this.tailCost(0, [place, place]);
  }

  tailOnCost(mode: number, freeAt: number): number {
    return this.tailCost(mode + 1, this.places.onFor(mode, freeAt - this.periods));
  }

  leastTailCost(state: number): number {
    return this.tailCost(state, [this.places.first[state], this.places.first[state + 1] - 1]);
  }

  /** The outputs that the ends leave a running unit in period t. */
  mwAt(t: number): Range | undefined {
    return t === 0 && this.head ? this.head.mw : t === this.periods - 1 ? this.tail?.mw : undefined;
  }

  costOf(unit: SolverUnit, { state, mw }: Schedule): number {
    const last = this.periods - 1;
    const fits = (t: number) => {
      const range = state[t] ? this.mwAt(t) : undefined;
      return !range || overlap(range, [mw[t] - 1e-6, mw[t] + 1e-6]);
    };
    if (!fits(0) || !fits(last)) return Infinity;
    return this.headCost(state) + this.tailCost(state[last], this.placesAtTail(unit, state));
  }

  tailOf(unit: SolverUnit, { state, mw }: Schedule): Carried {
    const last = this.periods - 1;
    const places = this.placesAtTail(unit, state);
    return {
      place: this.tail ? common(places, this.tail.place) : places,
      mw: state[last] ? [mw[last], mw[last]] : [-Infinity, Infinity],
    };
  }

  private headCost(state: Uint8Array): number {
    if (!this.head) return 0;
    if (!state[0]) return this.headOffCost;
    const firstOff = state.indexOf(0);
    const freeAt = this.headFreeAt(state[0] - 1);
    return freeAt === undefined || (firstOff >= 0 && firstOff < freeAt) ? Infinity : this.head.costByState[state[0]];
  }

  private tailCost(state: number, places: Range): number {
    if (!this.tail) return 0;
    return overlap(places, this.tail.place) ? this.tail.costByState[state] : Infinity;
  }

  private placesAtTail(unit: SolverUnit, state: Uint8Array): Range {
    const { periods, places } = this;
    const lastState = state[periods - 1];
    let since = periods - 1;
    while (since > 0 && !state[since - 1] === !lastState) since--;
    const isFromBefore = since === 0 && (!!this.head || !unit.before.state === !lastState);
    if (!lastState) {
      const place = places.offFor(periods - since);
      return isFromBefore ? this.placesIfNeverOn() : [place, place];
    }
    const freeAt = isFromBefore ? (this.headFreeAt(state[0] - 1) ?? 0) : since + unit.minUp;
    return places.onFor(lastState - 1, freeAt - periods);
  }

  private placesIfNeverOn(): Range {
    if (!this.head) return [NEVER_RUN, NEVER_RUN];
    const aged = (place: number) => (place === NEVER_RUN ? place : Math.max(1, place - (this.periods - 1)));
    return [aged(this.head.place[0]), aged(Math.min(this.head.place[1], this.places.first[1] - 1))];
  }
}

export function mayNeverHaveRun({ place }: Carried): boolean {
  return place[0] === NEVER_RUN;
}
