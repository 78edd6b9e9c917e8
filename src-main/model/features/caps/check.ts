import { CAP_TOLERANCE } from '../../basics/tolerances';
import { countOf, formatNumber } from '../../words';
import type { Finding } from '../../declarations/finding';
import type { ThermalDay } from '../thermal/day';
import type { CapsScenario } from './schema';

export interface CapsDay extends ThermalDay {
  scenario: CapsScenario;
}

const exceeds = (used: number, cap: number) => used > cap + CAP_TOLERANCE * Math.max(cap, 1);

/** Caps on starts, fuel and CO2 over the whole horizon. */
export function* checkCaps({ scenario, units, unitSummaries: summaries }: CapsDay): Iterable<Finding> {
  for (const [index, { name, starts }] of summaries.entries()) {
    const { startCap } = units[index];
    if (starts <= startCap) continue;
    yield {
      rule: 'start-cap',
      unit: name,
      message: `${name} has ${countOf(starts, 'start')}, but its cap is ${startCap}.`,
    };
  }
  for (const { fuel, gj } of scenario.fuelCaps ?? []) {
    const burntGj = summaries.reduce(
      (sum, { fuelGj }, index) => sum + (units[index].unit.fuel === fuel ? fuelGj : 0),
      0,
    );
    if (!exceeds(burntGj, gj)) continue;
    yield {
      rule: 'fuel-cap',
      message: `The plan burns ${formatNumber(burntGj)} GJ of ${fuel}, but the cap is ${formatNumber(gj)} GJ.`,
    };
  }
  const { co2CapTonnes = Infinity } = scenario;
  const tonnes = summaries.reduce((sum, { co2Tonnes }) => sum + co2Tonnes, 0);
  if (exceeds(tonnes, co2CapTonnes)) {
    yield {
      rule: 'co2-cap',
      message: `The plan emits ${formatNumber(tonnes)} t of CO2, but the cap is ${formatNumber(co2CapTonnes)} t.`,
    };
  }
}
