import type { Feature } from '../../declarations/feature';
import { fuelsBurntBy } from '../thermal/modes';
import type { ThermalPlant } from '../thermal/schema';
import { carryCapsOn, contractsDueBy } from './carry-on';
import type { CapsDay } from './check';
import { capsLeftAfter } from './left';
import { CAP_FIELDS, scenarioKeys, type CapsScenario } from './schema';
import { validateFuelSpans } from './validate';

/** Caps on starts, fuel and CO2, and take-or-pay contracts. A part of the horizon keeps each amount whole. */
export const caps = {
  scenario: { schema: scenarioKeys, fields: CAP_FIELDS },
  validateScenario: validateFuelSpans,
  warn({ plant, scenario }, warn) {
    const burnt = new Set(plant.units.flatMap(fuelsBurntBy));
    for (const [index, { fuel, gj }] of (scenario.takeOrPay ?? []).entries()) {
      if (gj > 0 && !burnt.has(fuel))
        warn(['scenario', 'takeOrPay', index], 'is paid in full, since no unit burns that fuel');
    }
  },
  leftAfter: capsLeftAfter,
  dueBy: contractsDueBy,
  carryOn: carryCapsOn,
} satisfies Feature<{ plant: ThermalPlant; scenario: CapsScenario }, CapsDay>;
