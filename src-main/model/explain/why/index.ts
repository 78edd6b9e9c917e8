import type { Span } from '../../basics/spans';
import { holdsOf } from '../../features/thermal/holds';
import type { UnitDay } from '../../features/thermal/unit-day';
import { fallsShort } from '../../features/thermal/unit-terms';
import type { PlanDay } from '../../plan/plan-day';
import { rounded } from '../rounded';
import { exceeds, type Evidence, type Rule } from './evidence';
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

type Finding = Omit<Reason, keyof Span>;

/** Shared, since nearly all of a large plan's periods have no finding. */
const NONE: never[] = [];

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
  const gather = (effect: Reason['effect'], find: (source: Evidence) => Rule[] | undefined): Finding[] =>
    sources.flatMap((source) => find(source) ?? NONE).map((rule) => ({ ...rule, effect }));

  function findingsOf(index: number, period: number, isOrdered: boolean): Finding[] {
    const point = points[index][period];
    // Every comparison with an undefined price is false.
    const price = prices[period] ?? NaN;
    if (!point) return isOrdered ? NONE : gather('off', (source) => source.keepsOff?.({ index, period, price }));
    const at = { index, period, point, price };
    const standIn = isOrdered || price * point.mw >= point.costAt(point.mw) ? undefined : standInFor?.(at);
    const isHeldDown = point.riseMw > BINDING_MW && exceeds(price, point.incrementalCost);
    const isHeldUp = point.fallMw > BINDING_MW && exceeds(point.decrementalCost, price);
    if (!standIn && !isHeldDown && !isHeldUp) return NONE;
    return [
      ...(standIn ? gather('on', (source) => source.keepsOn?.(at, standIn)) : []),
      ...(isHeldDown ? gather('down', (source) => source.holdsDown?.(at)) : []),
      ...(isHeldUp ? gather('up', (source) => source.holdsUp?.(at)) : []),
    ];
  }

  return day.units.map((unit, index) => {
    const holds = caps.keepsOff && holdsOf(unit);
    const isOrdered = (period: number) =>
      unit.on[period] === 0 ? holds?.[period] !== null || unit.passageIn.has(period) : isOrderedOn(unit, period);
    return {
      name: unit.unit.name,
      incrementalCost: points[index].map((point) => (point ? rounded(point.incrementalCost, 2) : null)),
      reasons: inSpans(prices.map((_, period) => findingsOf(index, period, isOrdered(period)))),
    };
  });
}

/** Whether it would be on in any plan, because of a window or of the state that it begins in. */
function isOrderedOn(day: UnitDay, period: number): boolean {
  const { unit, initial, windows, periodHours } = day;
  if (windows.some(({ kind, from, to }) => ['on', 'fixed'].includes(kind) && from <= period + 1 && period < to))
    return true;
  if (!initial.on || day.tripped) return false;
  if (period === 0 && (initial.mw ?? 0) > (unit.stopLimitMw ?? Infinity)) return true;
  return fallsShort(initial.hours + period * periodHours, unit.minUpHours, day);
}

function inSpans(byPeriod: Finding[][]): Reason[] {
  const reasons: Reason[] = [];
  const latest = new Map<string, Reason>();
  byPeriod.forEach((findings, period) => {
    for (const finding of findings) {
      const key = `${finding.effect} ${finding.kind} ${finding.name}`;
      const open = latest.get(key);
      if (open && open.to >= period) open.to = period + 1;
      else latest.set(key, reasons[reasons.push({ ...finding, from: period + 1, to: period + 1 }) - 1]);
    }
  });
  return reasons;
}
