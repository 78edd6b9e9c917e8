import type { Span } from '../../basics/spans';
import { holdsOf } from '../../features/thermal/holds';
import type { UnitDay } from '../../features/thermal/unit-day';
import { fallsShort, isInWindow } from '../../features/thermal/unit-terms';
import type { PlanDay } from '../../plan/plan-day';
import { rounded } from '../rounded';
import { exceeds, type Rule, type Situation } from './evidence';
import { capEvidence, contractEvidence } from './fuel';
import { productEvidence } from './products';
import { reserveEvidence } from './reserve';
import { BINDING_MW, runningPoints } from './running-point';
import { standIns } from './stand-ins';

/** A rule of the whole plant that holds a unit away from where its cost and the price alone would put it. */
export interface Reason extends Rule, Span {
  /** It holds the output down or up, or keeps the unit on or off. */
  effect: 'down' | 'up' | 'on' | 'off';
}

/** Why one unit is where it is, in money. */
export interface UnitWhy {
  name: string;
  /** By period: what its next MWh costs, or at the top of its curve its last; null while it is off. */
  incrementalCost: (number | null)[];
  /** The earliest first. */
  reasons: Reason[];
}

/** Those of a period, which counts from 0. */
export function reasonsIn({ reasons }: UnitWhy, period: number): Reason[] {
  return reasons.filter(({ from, to }) => from <= period + 1 && period < to);
}

/**
 * A rule is named only where the money says that the unit would be elsewhere, none of the unit's own limits keeps it
 * from there, the rule binds in this plan, and the move would bear on it.
 */
export function whyInMoney(day: PlanDay, prices: (number | null)[]): UnitWhy[] {
  const points = day.units.map((unit) => runningPoints(day, unit));
  const caps = capEvidence(day);
  const sources = [reserveEvidence(day, points), productEvidence(day, points), caps, contractEvidence(day)];
  const standInFor = sources.some(({ keepsOn }) => keepsOn) ? standIns(day, points, caps.hasFuel) : undefined;
  const mayKeepOff = sources.some(({ keepsOff }) => keepsOff);

  function reasonsOf(unit: UnitDay, index: number): Reason[] {
    const reasons: Reason[] = [];
    const holds = mayKeepOff ? holdsOf(unit) : undefined;
    for (let period = 0; period < prices.length; period++) {
      const point = points[index][period];
      // Every comparison with an undefined price is false.
      const price = prices[period] ?? NaN;
      if (point) addWhileOn(reasons, unit, { index, period, point, price });
      else if (holds?.[period] === null && !unit.passageIn.has(period))
        for (const source of sources) add(reasons, 'off', period, source.keepsOff?.({ index, period, price }));
    }
    return reasons;
  }

  function addWhileOn(reasons: Reason[], unit: UnitDay, at: Situation): void {
    const { period, point, price } = at;
    const loses = !(price * point.mw >= point.running.costAt(point.mw));
    const standIn = loses && !isOrderedOn(unit, period) ? standInFor?.(at) : undefined;
    if (standIn) for (const source of sources) add(reasons, 'on', period, source.keepsOn?.(at, standIn));
    if (point.riseMw > BINDING_MW && exceeds(price, point.incrementalCost))
      for (const source of sources) add(reasons, 'down', period, source.holdsDown?.(at));
    if (point.fallMw > BINDING_MW && exceeds(point.decrementalCost, price))
      for (const source of sources) add(reasons, 'up', period, source.holdsUp?.(at));
  }

  return day.units.map((unit, index) => ({
    name: unit.unit.name,
    incrementalCost: points[index].map((point) => (point ? rounded(point.incrementalCost, 2) : null)),
    reasons: reasonsOf(unit, index),
  }));
}

/** Whether it would be on in any plan, because of a window or of the state that it begins in. */
function isOrderedOn(day: UnitDay, period: number): boolean {
  const { unit, initial, periodHours } = day;
  if (isInWindow(day, 'on', period) || isInWindow(day, 'fixed', period)) return true;
  if (!initial.on || day.tripped) return false;
  if (period === 0 && (initial.mw ?? 0) > (unit.stopLimitMw ?? Infinity)) return true;
  return fallsShort(initial.hours + period * periodHours, unit.minUpHours, day);
}

/** To be called period by period. A reason that held in the period before goes on. */
function add(reasons: Reason[], effect: Reason['effect'], period: number, rules: Rule[] | undefined): void {
  if (!rules?.length) return;
  for (const rule of rules) {
    const open = reasons.findLast(
      (other) => other.effect === effect && other.kind === rule.kind && other.name === rule.name,
    );
    if (open && open.to >= period) open.to = period + 1;
    else reasons.push({ ...rule, effect, from: period + 1, to: period + 1 });
  }
}
