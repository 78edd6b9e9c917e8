import type { Case } from '../case';
import { statusesOf, type UnitStatus } from '../features/thermal/status';
import type { Plan } from './index';
import { planDay } from './plan-day';

export { describeStatus, type UnitStatus } from '../features/thermal/status';

/** One row a unit, in the plant's order; one entry a period. */
export function unitStatuses(validCase: Case, plan: Plan): UnitStatus[][] {
  return planDay(validCase, plan).units.map(statusesOf);
}
