import { seriesAt } from '../../basics/series';
import { curveAt } from './curve';
import { settingsOf, startFuelOf } from './modes';
import { tierAfter, type Switch } from './switches';
import { settingIn, type UnitDay } from './unit-day';

/** The GJ of each period, by the fuel's name. */
export type Burn = Map<string, number[]>;

/** What the heat curve gives in a period, at the day's temperature. */
export function runningGj(day: UnitDay, period: number): number {
  const { heat } = settingIn(day, period);
  if (day.on[period] === 0 || !heat) return 0;
  return day.periodHours * curveAt(heat, day.mw[period]) * seriesAt(day.heatFactor, period);
}

export function startGj(day: UnitDay, { kind, hoursBefore }: Switch): number {
  return kind === 'start' ? (tierAfter(day, hoursBefore)?.fuelGj ?? 0) : 0;
}

/** What a unit burns to run and to start. A fuel that it does not touch is left out. */
export function burnOfUnit(day: UnitDay): Burn {
  const burn: Burn = new Map();
  const add = (fuel: string | undefined, period: number, gj: number) => {
    if (fuel === undefined || gj === 0) return;
    const byPeriod = burn.get(fuel) ?? new Array<number>(day.periods).fill(0);
    byPeriod[period] += gj;
    burn.set(fuel, byPeriod);
  };
  const hasHeat = settingsOf(day.unit).some(({ heat }) => heat);
  for (let period = 0; hasHeat && period < day.periods; period++)
    add(settingIn(day, period).fuel, period, runningGj(day, period));
  for (const change of day.switches) add(startFuelOf(day.unit), change.period, startGj(day, change));
  return burn;
}

export function addBurns(burns: Burn[]): Burn {
  const total: Burn = new Map();
  for (const [fuel, gj] of burns.flatMap((burn) => [...burn])) {
    const soFar = total.get(fuel);
    if (soFar) gj.forEach((value, period) => (soFar[period] += value));
    else total.set(fuel, [...gj]);
  }
  return total;
}
