import type { PlanRules } from '../declarations/plan-rules';
import type { CostByKind, PlanDay, PlantAndScenario } from '.';
import { capsRules } from './caps/plan-rules';
import { crewsRules } from './crews/plan-rules';
import { imbalanceRules } from './imbalance/plan-rules';
import { marketRules } from './market/plan-rules';
import { productsRules } from './products/plan-rules';
import { renewablesRules } from './renewables/plan-rules';
import { reserveRules } from './reserve/plan-rules';
import { storesRules } from './stores/plan-rules';
import { thermalRules } from './thermal/plan-rules';

/** Their order is that of findings within a period, of kinds of cost and of a plan's columns. */
export const PLAN_RULES: readonly PlanRules<PlantAndScenario, PlanDay>[] = [
  reserveRules,
  thermalRules,
  renewablesRules,
  storesRules,
  marketRules,
  imbalanceRules,
  productsRules,
  capsRules,
  crewsRules,
];

export const COST_KIND_LABELS: Record<keyof CostByKind, string> = Object.assign(
  {},
  ...PLAN_RULES.map(({ costKinds }) => costKinds),
);
