import { holdingsByName, inDirection, totalMw } from '../../features/products/day';
import { reserveHeldMw, reserveNeededMw } from '../../features/reserve/check';
import { previousMw, rampsInto, startsIn, stopsAfter } from '../../features/thermal/unit-day';
import type { PlanDay } from '../../plan/plan-day';
import type { Evidence, Points, Rule, Situation } from './evidence';
import { BINDING_MW } from './running-point';

const reserveIf = (isSo: boolean): Rule[] => (isSo ? [{ kind: 'reserve' }] : []);

export function reserveEvidence(day: PlanDay, points: Points): Evidence {
  if (!day.scenario.reserve) return {};
  const mustReach = day.scenario.reserve.rule === 'ramp';
  const neededMw = reserveNeededMw(day.scenario);
  const slackMw = reserveHeldMw(day).map((held, period) => (neededMw[period] > 0 ? held - neededMw[period] : Infinity));
  const holdings = holdingsByName(day);

  /** The most that a running unit counts for: as far as its ramp takes it, and by all its other limits. */
  function topsOf(index: number, period: number): { rampMw: number; otherMw: number } {
    const unit = day.units[index];
    const { name, startLimitMw = Infinity, stopLimitMw = Infinity } = unit.unit;
    const freeMw = (points[index][period]?.maxMw ?? 0) - totalMw(inDirection(holdings.get(name) ?? [], 'up'), period);
    if (!mustReach) return { rampMw: Infinity, otherMw: freeMw };
    return {
      rampMw: (previousMw(unit, period) ?? Infinity) + rampsInto(unit, period).up,
      otherMw: Math.min(
        freeMw,
        startsIn(unit, period) ? startLimitMw : Infinity,
        stopsAfter(unit, period) ? stopLimitMw : Infinity,
      ),
    };
  }

  function heldMw({ index, period, point }: Omit<Situation, 'price'>): number {
    const { rampMw, otherMw } = topsOf(index, period);
    return Math.max(Math.min(rampMw, otherMw) - point.mw, 0);
  }

  return {
    holdsDown: (at) => reserveIf(slackMw[at.period] <= BINDING_MW && heldMw(at) > BINDING_MW),
    holdsUp({ index, period }) {
      if (!points[index][period + 1] || slackMw[period + 1] > BINDING_MW) return [];
      const { rampMw, otherMw } = topsOf(index, period + 1);
      return reserveIf(rampMw <= otherMw + BINDING_MW);
    },
    keepsOn: (at, { byUnitsMw }) => reserveIf(heldMw(at) + byUnitsMw > slackMw[at.period] + BINDING_MW),
  };
}
