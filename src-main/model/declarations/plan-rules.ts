import type { Finding } from './finding';
import type { PlanPart } from './plan-part';

/**
 * What the checker knows of one feature. It is apart from `Feature` so that the solver's threads can check a plan
 * without loading the schemas, which takes as long as solving a small day.
 */
export interface PlanRules<Case extends { plant: unknown; scenario: unknown }, Day> {
  planParts?: PlanPart<Case>[];
  /** The rules on the plant as a whole. */
  check?: (day: Day) => Iterable<Finding>;
  /** The rules on single units, whose findings follow those on the plant in each period. */
  checkUnits?: (day: Day) => Iterable<Finding>;
  /** The label of each kind of cost that `cost` may give. */
  costKinds?: Record<string, string>;
  cost?: (day: Day) => object;
}
