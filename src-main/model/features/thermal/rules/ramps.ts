import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import { previousMw, rampsInto, type UnitDay } from '../unit-day';
import { formatMw } from '../../../words';
import { unitFinding, type Finding } from '../../../declarations/finding';

/** Rule 3: ramps hold between two periods in which the unit is on, and from the initial output. */
export function* checkRamps(day: UnitDay): Iterable<Finding> {
  for (let period = 0; period < day.mw.length; period++) {
    const before = previousMw(day, period);
    if (day.on[period] === 0 || before === undefined) continue;
    const { up, down } = rampsInto(day, period);
    const now = day.mw[period];
    const allowed = now > before ? up : down;
    if (Math.abs(now - before) <= allowed + UNIT_TOLERANCE_MW) continue;
    const move = `${now > before ? 'rises' : 'falls'} from ${formatMw(before)} to ${formatMw(now)}`;
    const when = day.modeExits.has(period) ? 'across this change of mode' : 'a period';
    yield unitFinding('ramp', day.unit.name, period, `${move}, but its ramp allows ${formatMw(allowed)} ${when}`);
  }
}
