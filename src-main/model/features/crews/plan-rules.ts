import type { PlanRules } from '../../declarations/plan-rules';
import { checkCrews, type CrewsDay } from './check';
import type { CrewsPlant } from './schema';

export const crewsRules = {
  check: checkCrews,
} satisfies PlanRules<{ plant: CrewsPlant; scenario: unknown }, CrewsDay>;
