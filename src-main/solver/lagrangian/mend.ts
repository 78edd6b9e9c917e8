import type { Miss } from '../dispatch/dispatch-model';
import { outputRange } from '../dispatch/output-range';
import { MAY_BE_OFF, MAY_BE_ON, type SolverUnit } from '../problem/problem';
import type { Goal } from '../run/goal';
import { UnitProgramme } from '../unit/programme';
import type { Schedule } from '../unit/schedule';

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
  private readonly programme: UnitProgramme;
  /** What each unit may still do: a change once made is not undone. */
  private readonly allowed: Uint8Array[];

  constructor(
    private readonly goal: Goal,
    readonly schedules: Schedule[],
    private readonly prices: Float64Array,
  ) {
    this.programme = new UnitProgramme(goal.problem.periods);
    this.allowed = goal.problem.units.map((unit) => unit.allowed.slice());
  }

  /** False if nothing could be changed. */
  mend(misses: Miss[]): boolean {
    const left = misses.map((miss) => ({ ...miss })).sort((a, b) => Math.abs(b.mw) - Math.abs(a.mw));
    let hasChanged = false;
    for (const miss of left) {
      while (miss.mw !== 0 && this.goal.secondsLeft > 0) {
        const change = this.cheapestChange(miss);
        if (!change) break;
        const unit = this.goal.problem.units[change.i];
        for (const other of left) {
          const gainMw = gainFor(other, unit, this.schedules[change.i], change.schedule);
          other.mw = Math.sign(other.mw) * Math.max(0, Math.abs(other.mw) - Math.max(0, gainMw));
        }
        this.schedules[change.i] = change.schedule;
        this.allowed[change.i][change.period] &= change.state;
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  private cheapestChange(miss: Miss) {
    const { programme, goal } = this;
    const prices = { rows: this.prices, stiffness: 0 };
    const wanted = miss.mw > 0 ? 1 : 0;
    const state = wanted ? MAY_BE_ON : MAY_BE_OFF;
    let best: { i: number; period: number; state: number; schedule: Schedule; costPerMw: number } | undefined;
    goal.problem.units.forEach((unit, i) => {
      const { on } = this.schedules[i];
      for (const period of periodsToChange(on, miss.period, wanted)) {
        if (!(this.allowed[i][period] & state)) continue;
        const before = programme.solve(
          unit,
          prices,
          unit.allowed.map((may, t) => may & (on[t] ? MAY_BE_ON : MAY_BE_OFF)),
        );
        const allowed = this.allowed[i].map((may, t) => (on[t] === wanted || t === period ? may & state : may));
        const after = programme.solve(unit, prices, allowed);
        goal.work += 2 * on.length;
        if (after === Infinity) continue;
        const schedule = { on: programme.schedule.on.slice(), mw: programme.schedule.mw.slice() };
        const gainMw = Math.min(Math.abs(miss.mw), gainFor(miss, unit, this.schedules[i], schedule));
        const costPerMw = (after - before) / gainMw;
        if (gainMw > 0 && costPerMw < (best?.costPerMw ?? Infinity)) best = { i, period, state, schedule, costPerMw };
      }
    });
    return best;
  }
}

/** The period itself where the unit is not as wanted; else, to give more, the nearest periods off on either side. */
function periodsToChange(on: Uint8Array, period: number, wanted: number): number[] {
  if (on[period] !== wanted) return [period];
  if (!wanted) return [];
  return [on.lastIndexOf(0, period), on.indexOf(0, period)].filter(
    (t) => t >= 0 && Math.abs(t - period) <= FURTHEST_CHANGE,
  );
}

function gainFor({ period, mw, isReserve }: Miss, unit: SolverUnit, before: Schedule, after: Schedule): number {
  const helpMw = (schedule: Schedule) => {
    if (!schedule.on[period]) return 0;
    if (isReserve && !unit.reserveIsRamped) return unit.highMw[period];
    const range = outputRange(unit, schedule);
    return (mw > 0 ? range?.highMw[period] : range?.lowMw[period]) ?? 0;
  };
  return Math.sign(mw) * (helpMw(after) - helpMw(before));
}
