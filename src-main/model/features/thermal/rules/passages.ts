import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import { unitFinding, type Finding } from '../../../declarations/finding';
import { countOf, formatMw } from '../../../words';
import { meanMwOf, outageMetBy, promisedStart, type Passage } from '../passages';
import { hoursOfSteps } from '../steps';
import type { UnitDay } from '../unit-day';
import { fallsShort } from '../unit-terms';

/** Each run-up and run-down has its periods to itself, and the output there is that of its steps. */
export function* checkPassages(day: UnitDay): Iterable<Finding> {
  const { name } = day.unit;
  for (const [index, passage] of day.passages.entries()) {
    const clash = clashOf(day, passage, day.passages[index - 1]);
    if (clash) yield unitFinding(passage.kind, name, clash.period, clash.text);
  }
  for (const [period, passage] of day.passageIn) {
    const dueMw = meanMwOf(passage, period, day);
    if (Math.abs(day.mw[period] - dueMw) <= UNIT_TOLERANCE_MW) continue;
    const text = `gives ${formatMw(day.mw[period])}, but its ${passage.kind} gives ${formatMw(dueMw)}`;
    yield unitFinding(passage.kind, name, period, text);
  }
}

function clashOf(day: UnitDay, passage: Passage, before?: Passage): { period: number; text: string } | undefined {
  const { kind, first, end, isUnderWay } = passage;
  const named = `its ${kind} of ${countOf(hoursOfSteps(passage.steps), 'hour')}`;
  if (first < 0 && !isUnderWay) return { period: end, text: `starts, but ${named} would begin before the horizon` };

  const from = Math.max(first, 0);
  const onAt = day.on.indexOf(1, from);
  if (onAt >= 0 && onAt < end) return { period: onAt, text: `is on during ${named}` };
  if (kind === 'run-up' && before?.kind === 'run-down' && from < Math.min(before.end, end, day.periods)) {
    return { period: from, text: `is in ${named} before its run-down is over` };
  }
  const outageAt = outageMetBy(passage, day);
  return outageAt === undefined ? undefined : { period: outageAt, text: `is in ${named} during its outage` };
}

/** A unit that is already running up comes on exactly when its initial state says. */
export function* checkPromisedStart(day: UnitDay): Iterable<Finding> {
  const promised = promisedStart(day);
  if (promised === undefined) return;
  const { unit, initial, periods, periodHours } = day;
  const due = `it is already running up to come on in period ${promised + 1}`;
  const firstOn = day.on.indexOf(1);
  if (firstOn >= 0 && firstOn < promised) yield unitFinding('run-up', unit.name, firstOn, `is on, but ${due}`);
  else if (day.on[promised] === 0) yield unitFinding('run-up', unit.name, promised, `is off, but ${due}`);

  // Within the horizon, the rule on minimum times sees this start.
  const { minDownHours = 0 } = unit;
  const hoursOff = initial.hours + promised * periodHours;
  if (promised >= periods && fallsShort(hoursOff, minDownHours, day)) {
    const text = `is running up to start after ${countOf(hoursOff, 'hour')} off, but its minimum down time is ${countOf(minDownHours, 'hour')}`;
    yield unitFinding('minimum-down', unit.name, periods - 1, text);
  }
}
