import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import { previousMw, type UnitDay } from '../unit-day';
import { formatMw } from '../../../words';
import { unitFinding, type Finding } from '../../../declarations/finding';

/** Rule 4: the most output in the first, and the last, period of a run. */
export function* checkStartStopLimits(day: UnitDay): Iterable<Finding> {
  const { name, startLimitMw = Infinity, stopLimitMw = Infinity } = day.unit;
  for (const { kind, period } of day.switches) {
    if (kind === 'start') {
      if (day.mw[period] <= startLimitMw + UNIT_TOLERANCE_MW) continue;
      const text = `starts at ${formatMw(day.mw[period])}, above its start limit of ${formatMw(startLimitMw)}`;
      yield unitFinding('start-limit', name, period, text);
    } else {
      const lastMw = previousMw(day, period) ?? 0;
      if (lastMw <= stopLimitMw + UNIT_TOLERANCE_MW || (period === 0 && day.tripped)) continue;
      const text = `stops from ${formatMw(lastMw)}, above its stop limit of ${formatMw(stopLimitMw)}`;
      yield unitFinding('stop-limit', name, period, text);
    }
  }
}
