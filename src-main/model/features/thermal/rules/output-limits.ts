import { seriesAt } from '../../../basics/series';
import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import { unitFinding, type Finding } from '../../../declarations/finding';
import { formatMw, formatNumber } from '../../../words';
import { settingIn, type UnitDay } from '../unit-day';

/** Rule 2: within its limits and outside its forbidden ranges while on, and nothing while at rest. */
export function* checkOutputLimits(day: UnitDay): Iterable<Finding> {
  for (let period = 0; period < day.mw.length; period++) {
    const miss = missOf(day, period);
    if (miss) yield unitFinding(miss.rule, day.unit.name, period, `gives ${formatMw(day.mw[period])}, ${miss.text}`);
  }
}

function missOf(day: UnitDay, period: number): { rule: string; text: string } | undefined {
  const mw = day.mw[period];
  if (day.on[period] === 0) {
    const isStray = Math.abs(mw) > UNIT_TOLERANCE_MW && !day.passageIn.has(period);
    return isStray ? { rule: 'limits', text: 'although it is off' } : undefined;
  }
  const { name, minMw, maxMw } = settingIn(day, period);
  const inMode = day.modes[period] ? ` in mode ${name}` : '';
  if (mw < minMw - UNIT_TOLERANCE_MW)
    return { rule: 'limits', text: `below its minimum of ${formatMw(minMw)}${inMode}` };
  if (mw > maxMw + UNIT_TOLERANCE_MW)
    return { rule: 'limits', text: `above its maximum of ${formatMw(maxMw)}${inMode}` };
  const ambientMw = maxMw * seriesAt(day.maxFactor, period);
  if (mw > ambientMw + UNIT_TOLERANCE_MW) {
    return { rule: 'ambient', text: `above the ${formatMw(ambientMw)} that the temperature allows${inMode}` };
  }
  const range = day.unit.forbiddenMw?.find(
    ({ from, to }) => mw > from + UNIT_TOLERANCE_MW && mw < to - UNIT_TOLERANCE_MW,
  );
  return (
    range && {
      rule: 'forbidden-range',
      text: `within its forbidden range of ${formatNumber(range.from, 4)} to ${formatMw(range.to)}`,
    }
  );
}
