import type { Case } from '../../model/case';
import { sliceCase } from '../../model/case/horizon';

/**
 * The case cut off after so many periods. Every plan of the whole must be a plan of this, or an innocent period would be
 * blamed. So a rule that binds at the horizon's end has to give way in its feature's `slice`; a test holds them to it.
 */
export function firstPeriods(whole: Case, count: number): Case {
  return sliceCase(whole, 1, count);
}
