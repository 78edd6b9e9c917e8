import { sum } from '../../basics/sum';
import { burntUnder, type CapsDay } from './check';
import type { CapsScenario, FuelCap } from './schema';

/** The caps and contracts, each less what so many periods of a plan have used of it. Their spans are not moved. */
export function capsLeftAfter({ scenario, units, burn }: CapsDay, periodsDone: number): Partial<CapsScenario> {
  const { co2CapTonnes, fuelCaps, takeOrPay, startCaps } = scenario;
  const left = (amount: number, used: number) => Math.max(amount - used, 0);
  const fuelLeft = <Entry extends FuelCap>(entry: Entry): Entry => ({
    ...entry,
    gj: left(entry.gj, burntUnder({ ...entry, to: Math.min(entry.to ?? Infinity, periodsDone) }, burn)),
  });
  const tonnes = [...burn].map(
    ([fuel, gj]) => sum(gj.slice(0, periodsDone)) * (units[0].fuels.get(fuel)?.co2TonnesPerGj ?? 0),
  );
  const startsMade = new Map(
    units.map(({ unit, switches }) => [
      unit.name,
      switches.filter(({ kind, period }) => kind === 'start' && period < periodsDone).length,
    ]),
  );
  return {
    ...(co2CapTonnes !== undefined && { co2CapTonnes: left(co2CapTonnes, sum(tonnes)) }),
    ...(fuelCaps && { fuelCaps: fuelCaps.map(fuelLeft) }),
    ...(takeOrPay && { takeOrPay: takeOrPay.map(fuelLeft) }),
    ...(startCaps && {
      startCaps: startCaps.map(({ unit, starts }) => ({ unit, starts: left(starts, startsMade.get(unit) ?? 0) })),
    }),
  };
}
