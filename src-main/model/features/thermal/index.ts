import { carryWindowsOn } from './carry-on';
import type { Feature } from '../../declarations/feature';
import type { UnitSummary } from './cost';
import type { ThermalDay } from './day';
import { holdsOf, type Hold } from './holds';
import { plantKeys, scenarioKeys, type ThermalCase } from './schema';
import { statesAfter } from './state-after';
import { AMBIENT_CELSIUS, INITIAL, WINDOWS } from './state-fields';
import { UNITS } from './unit-fields';
import { validateConvexity } from './validate-convexity';
import { validateStates } from './validate-states';
import { validateUnits } from './validate-units';

export interface ThermalExplanation {
  unitSummaries: UnitSummary[];
  /** One row a unit, in the order of `units`; one entry a period. */
  heldBy: Hold[][];
}

/** The units, their initial states and their windows. */
export const thermal = {
  plant: { schema: plantKeys, fields: { units: UNITS } },
  scenario: { schema: scenarioKeys, fields: { initial: INITIAL, windows: WINDOWS, ambientCelsius: AMBIENT_CELSIUS } },
  validatePlant: validateUnits,
  validateScenario(scenario, report, plant) {
    validateStates(plant, scenario, report);
    validateConvexity(plant, scenario, report);
  },
  explain: ({ units, unitSummaries }): ThermalExplanation => ({ unitSummaries, heldBy: units.map(holdsOf) }),
  carryOn: carryWindowsOn,
  stateAfter: ({ units }, periodsDone) => ({ initial: statesAfter(units, periodsDone) }),
} satisfies Feature<ThermalCase, ThermalDay & ThermalCase>;
