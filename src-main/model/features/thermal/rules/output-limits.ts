import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import type { UnitDay } from '../unit-day';
import { formatMw } from '../../../words';
import { unitFinding, type Finding } from '../../../declarations/finding';

/** Rule 2: between minimum and maximum while on, and nothing while off. */
export function* checkOutputLimits({ unit, on, mw }: UnitDay): Iterable<Finding> {
  for (let period = 0; period < mw.length; period++) {
    let miss: string | undefined;
    if (on[period] === 0) {
      if (Math.abs(mw[period]) > UNIT_TOLERANCE_MW) miss = 'although it is off';
    } else if (mw[period] < unit.minMw - UNIT_TOLERANCE_MW) miss = `below its minimum of ${formatMw(unit.minMw)}`;
    else if (mw[period] > unit.maxMw + UNIT_TOLERANCE_MW) miss = `above its maximum of ${formatMw(unit.maxMw)}`;
    if (miss) yield unitFinding('limits', unit.name, period, `gives ${formatMw(mw[period])}, ${miss}`);
  }
}
