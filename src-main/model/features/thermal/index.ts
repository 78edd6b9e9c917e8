import type { Feature } from '../../declarations/feature';
import { costOfUnits, UNIT_COST_KINDS, type UnitSummary } from './cost';
import type { ThermalDay } from './day';
import { holdsOf, type Hold } from './holds';
import { checkMinimumTimes } from './rules/minimum-times';
import { checkModes } from './rules/modes';
import { checkOutputLimits } from './rules/output-limits';
import { checkPassages, checkPromisedStart } from './rules/passages';
import { checkRamps } from './rules/ramps';
import { checkStartStopLimits } from './rules/start-stop-limits';
import { checkWindows } from './rules/windows';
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

const UNIT_RULES = [
  checkOutputLimits,
  checkRamps,
  checkStartStopLimits,
  checkMinimumTimes,
  checkWindows,
  checkPassages,
  checkPromisedStart,
  checkModes,
];

/** The units, their initial states and their windows. */
export const thermal = {
  plant: { schema: plantKeys, fields: { units: UNITS } },
  scenario: { schema: scenarioKeys, fields: { initial: INITIAL, windows: WINDOWS, ambientCelsius: AMBIENT_CELSIUS } },
  validatePlant: validateUnits,
  validateScenario(scenario, report, plant) {
    validateStates(plant, scenario, report);
    validateConvexity(plant, scenario, report);
  },
  checkUnits: ({ units }) => units.flatMap((unit) => UNIT_RULES.flatMap((check) => [...check(unit)])),
  costKinds: UNIT_COST_KINDS,
  cost: ({ unitSummaries }) => costOfUnits(unitSummaries),
  explain: ({ units, unitSummaries }): ThermalExplanation => ({ unitSummaries, heldBy: units.map(holdsOf) }),
  stateAfter: ({ units }, periodsDone) => ({ initial: statesAfter(units, periodsDone) }),
} satisfies Feature<ThermalCase, ThermalDay>;
