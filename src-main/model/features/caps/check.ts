import { sum } from '../../basics/sum';
import { CAP_TOLERANCE } from '../../basics/tolerances';
import { countOf, formatNumber, periodSpan } from '../../words';
import type { Finding } from '../../declarations/finding';
import { formatFuel } from '../fuel/measures';
import type { Burn } from '../thermal/burn';
import type { ThermalDay } from '../thermal/day';
import type { CapsScenario, FuelCap } from './schema';

export interface CapsDay extends ThermalDay {
  scenario: CapsScenario;
}

const exceeds = (used: number, cap: number) => used > cap + CAP_TOLERANCE * Math.max(cap, 1);

/** The GJ that count toward a cap or a contract. */
export function burntUnder({ fuel, from = 1, to }: FuelCap, burn: Burn): number {
  return sum(burn.get(fuel)?.slice(from - 1, to) ?? []);
}

/** Caps on starts and CO2 over the whole horizon, and on a fuel over any span of it. */
export function* checkCaps({ scenario, units, unitSummaries: summaries, burn }: CapsDay): Iterable<Finding> {
  for (const [index, { name, starts }] of summaries.entries()) {
    const { startCap } = units[index];
    if (starts <= startCap) continue;
    yield {
      rule: 'start-cap',
      unit: name,
      message: `${name} has ${countOf(starts, 'start')}, but its cap is ${startCap}.`,
    };
  }
  for (const cap of scenario.fuelCaps ?? []) {
    const burntGj = burntUnder(cap, burn);
    if (!exceeds(burntGj, cap.gj)) continue;
    const { from = 1, to = scenario.demandMw.length } = cap;
    const when = (cap.from ?? cap.to) ? ` in ${periodSpan(from, to)}` : '';
    const [burnt, most] = [burntGj, cap.gj].map((gj) => formatFuel(units[0].fuels.get(cap.fuel), gj));
    yield {
      rule: 'fuel-cap',
      message: `The plan burns ${burnt} of ${cap.fuel}${when}, but the cap is ${most}.`,
    };
  }
  const { co2CapTonnes = Infinity } = scenario;
  const tonnes = sum(summaries.map(({ co2Tonnes }) => co2Tonnes));
  if (exceeds(tonnes, co2CapTonnes)) {
    yield {
      rule: 'co2-cap',
      message: `The plan emits ${formatNumber(tonnes)} t of CO2, but the cap is ${formatNumber(co2CapTonnes)} t.`,
    };
  }
}
