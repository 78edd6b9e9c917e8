import { UNIT_TOLERANCE_MW } from '../../basics/tolerances';
import { laterRunUp, meanMwOf, periodsOf } from './passages';
import type { UnitDay } from './unit-day';
import { fallsShort } from './unit-terms';

/** The start, counted from 0, to which a unit has begun to run up once so many periods are done. */
export function startAfter({ passages }: UnitDay, done: number): number | undefined {
  return passages.find(
    ({ kind, first, end, isUnderWay }) => kind === 'run-up' && !isUnderWay && first < done && end >= done,
  )?.end;
}

/** The first start after a schedule's end, and before `endPeriod`, whose run-up gives the output that nothing else explains. */
export function startShownBy(day: UnitDay, endPeriod: number): number | undefined {
  const { on, mw, passageIn, periods } = day;
  const isExplained = (period: number) => on[period] === 1 || passageIn.has(period);
  const stray = mw.findIndex((output, period) => output > UNIT_TOLERANCE_MW && !isExplained(period));
  if (stray < 0 || on[periods - 1] === 1) return undefined;
  for (let start = periods; start < endPeriod; start++) {
    const runUp = laterRunUp(day, day.switches, start);
    if (!runUp || runUp.first > stray || fallsShort(runUp.hoursOff ?? Infinity, day.unit.minDownHours, day)) continue;
    const fits = (period: number) => Math.abs(mw[period] - meanMwOf(runUp, period, day)) <= UNIT_TOLERANCE_MW;
    if (periodsOf(runUp, day).every(fits)) return start;
  }
  return undefined;
}
