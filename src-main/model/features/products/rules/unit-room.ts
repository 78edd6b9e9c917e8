import { formatGiven } from '../../../words';
import { settingIn, type UnitDay } from '../../thermal/unit-day';
import { fallsShort, maximumByPeriod } from '../../thermal/unit-terms';
import { DIRECTIONS, inDirection, type Direction, type Holding } from '../day';
import { powerLimit, providerCaps, type Limit } from './limit';

/** A running unit has the room and the ramp for what it holds. One that is off must be ready to start. */
export function unitLimits(day: UnitDay, holdings: Holding[]): (period: number) => Limit[] {
  const maxMw = maximumByPeriod(day);
  const [up, down] = [inDirection(holdings, 'up'), inDirection(holdings, 'down')];
  const whileOn = [
    ...providerCaps(holdings),
    ...DIRECTIONS.flatMap((direction) => rampLimits(day, holdings, direction)),
  ];
  const whileOff = holdings.map(offLimit);
  return (period) => {
    if (day.on[period] === 0) {
      const obstacle = whyNotReady(day, period);
      if (obstacle) return [powerLimit(holdings, 0, () => obstacle)];
      return [...whileOff, powerLimit(holdings, maxMw[period], (most) => `its maximum is ${most}`)];
    }
    if (hasWindow(day, 'fixed', period)) return [powerLimit(holdings, 0, () => 'its output is fixed')];
    return [
      ...whileOn,
      powerLimit(up, maxMw[period] - day.mw[period], (room) => `is only ${room} below its maximum`),
      powerLimit(down, day.mw[period] - settingIn(day, period).minMw, (room) => `is only ${room} above its minimum`),
    ];
  };
}

/** One limit for each response time: the products that are due by then share the ramp. */
function rampLimits({ unit }: UnitDay, holdings: Holding[], direction: Direction): Limit[] {
  const mwPerHour = direction === 'up' ? unit.rampUpMwPerHour : unit.rampDownMwPerHour;
  if (mwPerHour === undefined) return [];
  const held = inDirection(holdings, direction);
  return [...new Set(held.flatMap(({ product }) => product.minutes ?? []))].map((minutes) =>
    powerLimit(
      held.filter(({ product }) => (product.minutes ?? Infinity) <= minutes),
      (mwPerHour * minutes) / 60,
      (reach) => `can ramp ${direction} only ${reach} in ${formatGiven(minutes)} min`,
    ),
  );
}

function offLimit(holding: Holding): Limit {
  const offMw = holding.product.direction === 'up' ? holding.provider?.offMw : undefined;
  return powerLimit([holding], offMw ?? 0, (most) => (offMw ? `may hold at most ${most} while off` : 'is off'));
}

function hasWindow({ windows }: UnitDay, wanted: 'off' | 'fixed', period: number): boolean {
  return windows.some(({ kind, from, to }) => kind === wanted && from <= period + 1 && period < to);
}

function whyNotReady(day: UnitDay, period: number): string | undefined {
  if (hasWindow(day, 'off', period)) return 'is out of service';
  const passage = day.passageIn.get(period);
  if (passage) return `is in its ${passage.kind}`;
  const stop = day.switches.findLast((change) => change.period <= period);
  const hoursOff = stop ? (period - stop.period) * day.periodHours : day.initial.hours + period * day.periodHours;
  return fallsShort(hoursOff, day.unit.minDownHours, day) ? 'its minimum down time is not over' : undefined;
}
