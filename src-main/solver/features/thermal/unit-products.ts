import type { Unit } from '../../../model/case';
import type { Holding } from '../products/holdings';
import type { ResponseLimit, SolverUnit } from './solver-unit';
import { switchesOf } from './switches';

export function responseLimitsOf(unit: Unit, holdings: Holding[]): ResponseLimit[] {
  const sides = [
    { mwPerHour: unit.rampUpMwPerHour, isMember: (holding: Holding) => holding.isUp },
    { mwPerHour: unit.rampDownMwPerHour, isMember: (holding: Holding) => holding.isDown },
  ];
  return sides.flatMap(({ mwPerHour = Infinity, isMember }) => {
    const timed = holdings.flatMap((holding, k) =>
      isMember(holding) && holding.minutes !== undefined ? { k, minutes: holding.minutes } : [],
    );
    return [...new Set(timed.map(({ minutes }) => minutes))]
      .map((most) => ({
        members: timed.filter(({ minutes }) => minutes <= most).map(({ k }) => k),
        mw: (mwPerHour * most) / 60,
      }))
      .filter(({ mw }) => mw < unit.maxMw - unit.minMw);
  });
}

/** The most of one product that a running unit can hold, whatever its output. */
export function mostHeldMw({ holdings, responseLimits, minMw, maxMw }: SolverUnit, k: number): number {
  const limitsMw = responseLimits.filter(({ members }) => members.includes(k)).map(({ mw }) => mw);
  return Math.min(holdings[k].maxMw, maxMw - minMw, ...limitsMw);
}

/** What all its products together may be in a period off, as far as windows go. */
export function roomWhileOffMw({ modes, closedBefore }: SolverUnit, t: number): number {
  return closedBefore[t + 1] > closedBefore[t] ? 0 : Math.max(...modes.map((mode) => mode.highMw[t]));
}

export function holdsWhileOff({ holdings }: SolverUnit): boolean {
  return holdings.some(({ offMw }) => offMw > 0);
}

/** The periods in which a commitment leaves a unit off and ready to start at once. */
export function standbyPeriods(unit: SolverUnit, state: Uint8Array): number[] {
  if (!holdsWhileOff(unit)) return [];
  const isBusy = state.slice().fill(1, 0, unit.before.readyAt);
  const { starts, stops } = switchesOf(unit, state);
  for (const stop of stops) isBusy.fill(1, stop, stop + unit.readyAfter);
  for (const { t, runUpMw } of starts) isBusy.fill(1, t - runUpMw.length, t);
  return [...state.keys()].filter((t) => !isBusy[t] && roomWhileOffMw(unit, t) > 0);
}
