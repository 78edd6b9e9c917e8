import type { Goal } from '../goal/goal';
import type { Miss } from '../problem/dispatch-model';
import type { ScheduledResource } from '../problem/resource';
import { copyOf, keepingOnAndOff, MAY_BE_OFF, MAY_BE_ON, type Allowed, type Schedule } from '../problem/schedule';

/** A commitment that needs more rounds than this is far from any plan, and the tree will find one sooner. */
const MOST_DISPATCHES = 12;
/** A unit that is on may still give more if it starts sooner or stops later, up to this many periods away. */
const FURTHEST_CHANGE = 8;

/**
 * Dispatches a commitment. Where that fails, it lengthens or adds the runs that give what a period lacks at the least
 * cost at `prices`, or shortens them where a period has too much (after Zhuang and Galiana 1988).
 */
export function tryMending(goal: Goal, schedules: Schedule[], prices: Float64Array): void {
  const mender = new Mender(goal, [...schedules], prices);
  for (let tries = 0; tries < MOST_DISPATCHES && goal.secondsLeft > 0; tries++) {
    const { dispatched, misses } = goal.tryCommitment(mender.schedules);
    if (dispatched || !mender.mend(misses)) return;
  }
}

class Mender {
  /** What each resource may still do: a change once made is not undone. */
  private readonly allowed: Allowed[];

  constructor(
    private readonly goal: Goal,
    readonly schedules: Schedule[],
    private readonly prices: Float64Array,
  ) {
    this.allowed = goal.problem.scheduled.map((resource) => resource.allowed.slice());
  }

  /** False if nothing could be changed. */
  mend(misses: Miss[]): boolean {
    const left = misses.map((miss) => ({ ...miss })).sort((a, b) => Math.abs(b.amount) - Math.abs(a.amount));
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

  private cheapestChange(miss: Miss) {
    const { goal } = this;
    const prices = { rows: this.prices, penalty: 0 };
    const wantsOn = miss.amount > 0;
    const side = wantsOn ? MAY_BE_ON : MAY_BE_OFF;
    let best: { i: number; period: number; side: number; schedule: Schedule; costPerMw: number } | undefined;
    goal.problem.scheduled.forEach((resource, i) => {
      const { state } = this.schedules[i];
      for (const period of periodsToChange(state, miss.row.from, wantsOn)) {
        if (!(this.allowed[i][period] & side)) continue;
        const before = resource.respond(prices, Infinity, keepingOnAndOff(resource.allowed, state)).value;
        const allowed = this.allowed[i].map((may, t) => (state[t] > 0 === wantsOn || t === period ? may & side : may));
        const after = resource.respond(prices, Infinity, allowed);
        goal.work += 2 * state.length;
        if (!after.schedule) continue;
        const schedule = copyOf(after.schedule);
        const gain = Math.min(Math.abs(miss.amount), gainFor(miss, resource, this.schedules[i], schedule));
        const costPerMw = (after.value - before) / gain;
        if (gain > 0 && costPerMw < (best?.costPerMw ?? Infinity)) best = { i, period, side, schedule, costPerMw };
      }
    });
    return best;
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
