import type { Feature } from '../../declarations/feature';
import { checkCaps, type CapsDay } from './check';
import { CAP_FIELDS, scenarioKeys, type CapsScenario } from './schema';

/** Caps on starts, fuel and CO2. A part of the horizon keeps each of them whole. */
export const caps = {
  scenario: { schema: scenarioKeys, fields: CAP_FIELDS },
  check: checkCaps,
} satisfies Feature<{ plant: unknown; scenario: CapsScenario }, CapsDay>;
