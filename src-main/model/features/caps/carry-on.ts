import { periodHours } from '../../basics/series';
import { PERIOD_SLACK } from '../../basics/tolerances';
import type { NextHorizon } from '../../declarations/feature';
import { keptPeriods } from '../../time/look-ahead';
import { deliveryDays } from '../../time/moments';
import { inSpan } from '../../time/period-words';
import { formatFuel } from '../fuel/measures';
import type { CapsDay } from './check';
import { capsLeftAfter } from './left';
import type { CapsScenario, FuelCap } from './schema';

/** The contracts whose shortfall is settled within so many periods. One that runs on is paid when it ends. */
export function contractsDueBy({ takeOrPay, demandMw }: CapsScenario, periods: number): Partial<CapsScenario> {
  return takeOrPay ? { takeOrPay: takeOrPay.filter(({ to = demandMw.length }) => to <= periods) } : {};
}

/** The last period of a cap. One on a gas day that the horizon cuts short lasts until that day ends. */
function lastPeriodOf({ fuel, from, to }: FuelCap, { scenario, units }: CapsDay): number {
  const periods = scenario.demandMw.length;
  const gasDayStart = units[0].fuels.get(fuel)?.gasDayStart;
  if (!gasDayStart || from === undefined || (to ?? periods) < periods) return to ?? periods;
  const hours = periodHours(scenario);
  const { fromHours, toHours } = deliveryDays(scenario, gasDayStart).at(-1) ?? { fromHours: NaN, toHours: NaN };
  return Math.abs(fromHours / hours - (from - 1)) < PERIOD_SLACK ? Math.round(toHours / hours) : periods;
}

/**
 * The next day's fuel caps and contracts. One for the whole horizon, or for all of its ordered periods, is renewed.
 * One that runs on carries what is left of it. Each of the others has ended, and a note says so.
 */
export function carryCapsOn(day: CapsDay, next: NextHorizon, note: (text: string) => void): Partial<CapsScenario> {
  const { scenario } = day;
  const [periods, kept] = [scenario.demandMw.length, keptPeriods(scenario)];
  const left = capsLeftAfter(day, kept);

  function carry<Entry extends FuelCap>(entries: Entry[], rests: Entry[], isCap: boolean): Entry[] {
    const lastOf = (entry: Entry) => (isCap ? lastPeriodOf(entry, day) : (entry.to ?? periods));
    const isOpen = ({ from = 1, to }: Entry) => from === 1 && to === undefined;
    const runsOn = (entry: Entry) => !isOpen(entry) && lastOf(entry) > kept;
    return entries.flatMap((entry, index): Entry | [] => {
      const { fuel, gj, from = 1, to = periods } = entry;
      if (isOpen(entry)) return entry;
      const amountOf = (heatGj: number) => formatFuel(day.units[0].fuels.get(fuel), heatGj, 1);
      const named = `The ${isCap ? 'cap' : 'take-or-pay contract'} of ${amountOf(gj)} of ${fuel} ${inSpan(scenario, from, to)}`;
      const rest = rests[index].gj;
      if (runsOn(entry)) {
        const last = Math.min(lastOf(entry) - kept, next.periods);
        if (from <= kept) {
          const after = last < next.keptPeriods ? ' Nothing takes its place after that.' : '';
          note(`${named} runs on until the end of period ${last}, with the ${amountOf(rest)} that are left.${after}`);
        }
        return { ...entry, gj: Number(rest.toFixed(6)), from: Math.min(Math.max(from - kept, 1), last), to: last };
      }
      // Two contracts of a fuel may not overlap.
      const hasSuccessor = !isCap && entries.some((other) => other.fuel === fuel && runsOn(other));
      if (from === 1 && to === kept && !hasSuccessor) return { ...entry, to: next.keptPeriods };
      note(`${named} ended with ${amountOf(rest)} left, and is not carried on. Enter it again if it recurs.`);
      return [];
    });
  }

  const { fuelCaps, takeOrPay } = scenario;
  return {
    ...(fuelCaps && { fuelCaps: carry(fuelCaps, left.fuelCaps ?? [], true) }),
    ...(takeOrPay && { takeOrPay: carry(takeOrPay, left.takeOrPay ?? [], false) }),
  };
}
