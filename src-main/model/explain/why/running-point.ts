import { previousMw, rampsInto, settingIn, startsIn, stopsAfter, type UnitDay } from '../../features/thermal/unit-day';
import { maximumByPeriod } from '../../features/thermal/unit-terms';
import type { PlanDay } from '../../plan/plan-day';
import { runningCost, type RunningCost } from '../running-cost';

/** A plan is this close to a limit that binds. An interior-point dispatch never quite touches one. */
export const BINDING_MW = 0.01;

/** Where a running unit stands in one period, and how far its own rules let it move with the other periods as they are. */
export interface RunningPoint extends Omit<RunningCost, 'slopesAt'> {
  mw: number;
  minMw: number;
  maxMw: number;
  fuel?: string;
  riseMw: number;
  fallMw: number;
  /** What its next MWh costs; at the top of its curve, its last. */
  incrementalCost: number;
  /** What its last MWh costs. The two differ at a corner of the curve. */
  decrementalCost: number;
  /** The GJ in that next MWh, and in that last. */
  incrementalGj: number;
  decrementalGj: number;
}

export function runningPoints(day: PlanDay, unit: UnitDay): (RunningPoint | undefined)[] {
  const maxMw = maximumByPeriod(unit);
  return unit.on.map((state, period) => {
    if (state === 0) return undefined;
    const setting = settingIn(unit, period);
    const mw = unit.mw[period];
    const { gjAt, costAt, slopesAt } = runningCost(day, unit, setting, period);
    const [lowMw, highMw] = reachOf(unit, period, setting.minMw, maxMw[period]);
    const next = slopesAt(mw, mw + BINDING_MW < setting.maxMw ? 1 : -1, BINDING_MW);
    const last = slopesAt(mw, -1, BINDING_MW);
    return {
      mw,
      minMw: setting.minMw,
      maxMw: maxMw[period],
      fuel: setting.fuel,
      gjAt,
      costAt,
      riseMw: Math.max(highMw - mw, 0),
      fallMw: Math.max(mw - lowMw, 0),
      incrementalCost: next.cost,
      decrementalCost: last.cost,
      incrementalGj: next.gj,
      decrementalGj: last.gj,
    };
  });
}

function reachOf(day: UnitDay, period: number, minMw: number, maxMw: number): [lowMw: number, highMw: number] {
  const { unit, on, windows } = day;
  const mw = day.mw[period];
  if (windows.some(({ kind, from, to }) => kind === 'fixed' && from <= period + 1 && period < to)) return [mw, mw];
  let [lowMw, highMw] = [minMw, maxMw];
  const keepWithin = (low: number, high: number) => {
    lowMw = Math.max(lowMw, low);
    highMw = Math.min(highMw, high);
  };
  const beforeMw = previousMw(day, period);
  if (beforeMw !== undefined) {
    const { up, down } = rampsInto(day, period);
    keepWithin(beforeMw - down, beforeMw + up);
  }
  if (on[period + 1] === 1) {
    const { up, down } = rampsInto(day, period + 1);
    keepWithin(day.mw[period + 1] - up, day.mw[period + 1] + down);
  }
  if (startsIn(day, period)) keepWithin(0, unit.startLimitMw ?? Infinity);
  if (stopsAfter(day, period)) keepWithin(0, unit.stopLimitMw ?? Infinity);
  for (const { from, to } of unit.forbiddenMw ?? []) {
    if (mw < (from + to) / 2) keepWithin(0, from);
    else keepWithin(to, Infinity);
  }
  return [lowMw, highMw];
}
