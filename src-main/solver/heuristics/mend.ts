import type { Goal } from '../goal/goal';
import type { Miss } from '../problem/dispatch-model';
import type { Prices, ScheduledResource } from '../problem/resource';
import type { Row } from '../problem/rows';
import {
  copyOf,
  keepingOnAndOff,
  MAY_BE_OFF,
  MAY_BE_ON,
  pricedCost,
  type Allowed,
  type Column,
  type Schedule,
} from '../problem/schedule';

/** A commitment that needs more rounds than this is far from any plan, and the tree will find one sooner. */
const MOST_DISPATCHES = 12;
/** A unit that is on may still give more if it starts sooner or stops later, up to this many periods away. */
const FURTHEST_CHANGE = 8;
/** In typical prices over the whole horizon: more than any start can earn. */
const OUT_OF_REACH = 100;
/** In a large system, the resources that mend one period most cheaply are tried first for the others. */
const SHORTLIST = 40;

/** Resource i held to one side in a period, and the schedule that it then keeps. */
interface Change {
  i: number;
  period: number;
  side: number;
  schedule: Schedule;
  costPerMw: number;
}

/**
 * Dispatches a commitment. Where that fails, it lengthens or adds the runs that give what a period lacks at the least
 * cost at `prices`, or shortens them where a period has too much (after Zhuang and Galiana 1988).
 */
export function tryMending(goal: Goal, schedules: Schedule[], prices: Float64Array): void {
  const mender = new Mender(goal, [...schedules], prices);
  for (let tries = 0; tries < MOST_DISPATCHES && goal.secondsLeft > 0; tries++) {
    const { dispatched, misses } = goal.tryCommitment(mender.schedules, prices);
    if (dispatched || !mender.mend(misses)) return;
  }
}

class Mender {
  /** What each resource may still do: a change once made is not undone. */
  private readonly allowed: Allowed[];
  private readonly counts: Row[];
  /** A longer run earns nothing for reserve, which the plan has enough of wherever it is not being mended. */
  private readonly pricesOfMore: Float64Array;
  /** By whether more is wanted. */
  private readonly shortlists = new Map<boolean, Set<number>>();

  constructor(
    private readonly goal: Goal,
    readonly schedules: Schedule[],
    private readonly prices: Float64Array,
  ) {
    this.allowed = goal.problem.scheduled.map((resource) => resource.allowed.slice());
    this.counts = goal.problem.rows.all.filter((row) => row.family.isCount);
    this.pricesOfMore = Float64Array.from(goal.problem.rows.all, ({ family, index }) =>
      family.isPeriodic && family.sense === 'at-least' ? 0 : prices[index],
    );
  }

  /** False if nothing could be changed. */
  mend(misses: Miss[]): boolean {
    if (misses.filter(({ row }) => row.family.isCount && this.mendCount(row)).length > 0) return true;
    const left = misses
      .filter(({ row }) => row.family.isPeriodic)
      .map((miss) => ({ ...miss }))
      .sort((a, b) => Math.abs(b.amount) - Math.abs(a.amount));
    let hasChanged = false;
    for (const miss of left) {
      while (miss.amount !== 0 && this.goal.secondsLeft > 0) {
        const change = this.cheapestChange(miss);
        if (!change) break;
        const resource = this.goal.problem.scheduled[change.i];
        for (const other of left) {
          const gain = gainFor(other, resource, this.schedules[change.i], change.schedule);
          other.amount = Math.sign(other.amount) * Math.max(0, Math.abs(other.amount) - Math.max(0, gain));
        }
        this.schedules[change.i] = change.schedule;
        this.allowed[change.i][change.period] &= change.side;
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  /** The prices, with each count that the others have used up put out of resource i's reach. */
  private pricesFor(i: number, columns: Column[], given = this.prices): Prices {
    const { rows, priceScale, periods } = this.goal.problem;
    if (this.counts.length === 0) return { rows: given, penalty: 0 };
    const prices = given.slice(0, rows.count);
    for (const { index, need, scale } of this.counts) {
      const left = columns.reduce((sum, { supply }, other) => sum + (other === i ? 0 : supply[index]), -need);
      if (left * scale < 0.5) prices[index] = OUT_OF_REACH * priceScale * periods;
    }
    return { rows: prices, penalty: 0 };
  }

  private get columns(): Column[] {
    const { scheduled } = this.goal.problem;
    return this.counts.length > 0 ? scheduled.map((resource, i) => resource.columnOf(this.schedules[i])) : [];
  }

  /** Moves the event that is cheapest to move out of an overrun count: to earlier if it can, so that no output is lost. */
  private mendCount({ index, need }: Row): boolean {
    const { columns, goal } = this;
    if (columns.reduce((sum, { supply }) => sum + supply[index], -need) > -1e-6) return false;
    for (const keepsOn of [true, false]) {
      const moves = goal.problem.scheduled.flatMap((resource, i) => {
        if (columns[i].supply[index] === 0) return [];
        const allowed = this.allowed[i].map((may, t) => (keepsOn && columns[i].state[t] ? may & MAY_BE_ON : may));
        const { schedule } = resource.respond(this.pricesFor(i, columns), Infinity, allowed);
        goal.work += allowed.length;
        const column = schedule && resource.columnOf(schedule);
        if (!column || column.supply[index] <= columns[i].supply[index]) return [];
        return [{ i, column, extra: pricedCost(column, this.prices) - pricedCost(columns[i], this.prices) }];
      });
      if (moves.length === 0) continue;
      const { i, column } = moves.reduce((best, move) => (move.extra < best.extra ? move : best));
      this.schedules[i] = column;
      return true;
    }
    return false;
  }

  private cheapestChange(miss: Miss): Change | undefined {
    const { columns } = this;
    const cheapestFirst = (resources: Iterable<number>) =>
      [...resources].flatMap((i) => this.changesOf(i, miss, columns)).sort((a, b) => a.costPerMw - b.costPerMw);
    const [listed] = cheapestFirst(this.shortlists.get(miss.amount > 0) ?? []);
    if (listed) return listed;
    const all = cheapestFirst(this.goal.problem.scheduled.keys());
    if (all.length > 2 * SHORTLIST)
      this.shortlists.set(miss.amount > 0, new Set(all.slice(0, SHORTLIST).map(({ i }) => i)));
    return all[0];
  }

  private changesOf(i: number, miss: Miss, columns: Column[]): Change[] {
    const { goal } = this;
    const resource = goal.problem.scheduled[i];
    const wantsOn = miss.amount > 0;
    const side = wantsOn ? MAY_BE_ON : MAY_BE_OFF;
    const { state } = this.schedules[i];
    return periodsToChange(state, miss.row.from, wantsOn).flatMap((period) => {
      if (!(this.allowed[i][period] & side)) return [];
      const prices = this.pricesFor(i, columns, wantsOn ? this.pricesOfMore : this.prices);
      const before = resource.respond(prices, Infinity, keepingOnAndOff(resource.allowed, state)).value;
      const allowed = this.allowed[i].map((may, t) => (state[t] > 0 === wantsOn || t === period ? may & side : may));
      const after = resource.respond(prices, Infinity, allowed);
      goal.work += 2 * state.length;
      if (!after.schedule) return [];
      const schedule = copyOf(after.schedule);
      const gain = Math.min(Math.abs(miss.amount), gainFor(miss, resource, this.schedules[i], schedule));
      const costPerMw = (after.value - before) / gain;
      return gain > 0 && costPerMw < Infinity ? { i, period, side, schedule, costPerMw } : [];
    });
  }
}

/** The period itself where the resource is not as wanted; else, to give more, the nearest periods off on either side. */
function periodsToChange(state: Uint8Array, period: number, wantsOn: boolean): number[] {
  if (state[period] > 0 !== wantsOn) return [period];
  if (!wantsOn) return [];
  return [state.lastIndexOf(0, period), state.indexOf(0, period)].filter(
    (t) => t >= 0 && Math.abs(t - period) <= FURTHEST_CHANGE,
  );
}

function gainFor({ row, amount }: Miss, resource: ScheduledResource, before: Schedule, after: Schedule): number {
  const [was, is] = [resource.rangeIn(row, before), resource.rangeIn(row, after)];
  return Math.sign(amount) * (amount > 0 ? is.most - was.most : is.least - was.least);
}
