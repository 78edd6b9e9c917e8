import { changeBetween, NO_START, stateBefore, type SolverUnit, type StartTier } from './solver-unit';

/** In place of the period of a stop, for a unit that has been off since before the horizon. */
export const NEVER_ON = -1;

export function tierAfter(tiers: Pick<StartTier, 'after'>[], periodsOff: number): number {
  let tier = tiers.length - 1;
  while (tier > 0 && tiers[tier].after > periodsOff) tier--;
  return tier;
}

export function startCostIn({ startTiers, startFuel }: SolverUnit, tier: number, t: number): number {
  const { cost, fuelGj } = startTiers[tier];
  return cost + fuelGj * startFuel.pricePerGj[t];
}

/** Whether it gives output while off. */
export function hasTransients({ startTiers, runDownMw, before }: SolverUnit): boolean {
  return runDownMw.length > 0 || !!before.carriedMw || startTiers.some((tier) => tier.runUpMw.length > 0);
}

export function countClosed(isClosed: ArrayLike<number>): Int32Array {
  const closedBefore = new Int32Array(isClosed.length + 1);
  for (let t = 0; t < isClosed.length; t++) closedBefore[t + 1] = closedBefore[t] + (isClosed[t] ? 1 : 0);
  return closedBefore;
}

export function runUpFits(closedBefore: Int32Array, { runUpMw }: StartTier, t: number): boolean {
  return t >= runUpMw.length && closedBefore[t] === closedBefore[t - runUpMw.length];
}

export function runDownFits({ closedBefore, runDownMw }: SolverUnit, firstPeriodOff: number): boolean {
  const end = Math.min(firstPeriodOff + runDownMw.length, closedBefore.length - 1);
  return closedBefore[end] === closedBefore[firstPeriodOff];
}

/** The tier of a start in period t, or `NO_START` where the rules allow none. */
export function tierOfStart(unit: SolverUnit, stoppedAt: number, t: number): number {
  if (stoppedAt === NEVER_ON) return unit.before.firstTier[t];
  const k = tierAfter(unit.startTiers, t - stoppedAt);
  const tier = unit.startTiers[k];
  return t - stoppedAt >= tier.leastOff && runUpFits(unit.closedBefore, tier, t) ? k : NO_START;
}

export interface Start {
  t: number;
  tier: number;
  runUpMw: number[];
}

/** A commitment's starts, and the first period off of each of its stops. */
export function switchesOf(unit: SolverUnit, state: Uint8Array): { starts: Start[]; stops: number[] } {
  const starts: Start[] = [];
  const stops: number[] = [];
  for (let t = 0; t < state.length; t++) {
    if (!state[t] === !stateBefore(unit, state, t)) continue;
    if (!state[t]) stops.push(t);
    else {
      const tier = tierOfStart(unit, stops.at(-1) ?? NEVER_ON, t);
      const isCarried = stops.length === 0 && unit.before.isRunningUp;
      starts.push({ t, tier, runUpMw: tier === NO_START || isCarried ? [] : unit.startTiers[tier].runUpMw });
    }
  }
  return { starts, stops };
}

/** Writes the output of the periods off: the run-ups and run-downs. */
export function writeTransients(unit: SolverUnit, state: Uint8Array, outputMw: Float64Array): void {
  const { starts, stops } = switchesOf(unit, state);
  const write = (profileMw: ArrayLike<number>, from: number) => {
    for (let k = 0; k < profileMw.length && from + k < state.length; k++) {
      if (!state[from + k]) outputMw[from + k] = profileMw[k];
    }
  };
  write(unit.before.carriedMw ?? [], 0);
  for (const stop of stops) write(unit.runDownMw, stop);
  for (const { t, runUpMw } of starts) write(runUpMw, t - runUpMw.length);
}

/** Whether a commitment's starts, stops and changes of mode are all allowed. One spliced from parts may fail this. */
export function switchesAreValid(unit: SolverUnit, state: Uint8Array): boolean {
  const { starts, stops } = switchesOf(unit, state);
  if (starts.some(({ tier }) => tier === NO_START) || stops.some((stop) => !runDownFits(unit, stop))) return false;
  for (let t = 0, modeFreeAt = 0; t < state.length; t++) {
    const [from, to] = [stateBefore(unit, state, t), state[t]];
    if (from === to) continue;
    const isListed = !from
      ? unit.modes[to - 1].canStart
      : !to
        ? unit.modes[from - 1].canStop
        : changeBetween(unit, from, to);
    if (!isListed || t < modeFreeAt) return false;
    modeFreeAt = to ? t + unit.modes[to - 1].minPeriods : 0;
  }
  return true;
}
