import { seriesAt } from '../../basics/series';
import { sumByPeriod } from '../../basics/sum';
import { SYSTEM_TOLERANCE_MW } from '../../basics/tolerances';
import { holdingsByName, inDirection, totalMw, type ProductsDay } from '../products/day';
import { previousMw, rampsInto, startsIn, stopsAfter } from '../thermal/unit-day';
import { maximumByPeriod } from '../thermal/unit-terms';
import { formatMw } from '../../words';
import { periodFinding, type Finding } from '../../declarations/finding';
import type { ReserveScenario } from './schema';

export interface ReserveDay extends ProductsDay {
  scenario: ReserveScenario & ProductsDay['scenario'];
}

/** Rule 7: the headroom of the units that are on covers the need, unless a shortfall has a price. */
export function* checkReserve(day: ReserveDay): Iterable<Finding> {
  if (!day.scenario.reserve || day.scenario.reserve.shortfallPrice !== undefined) return;
  const heldMw = reserveHeldMw(day);
  for (const [period, needed] of reserveNeededMw(day.scenario).entries()) {
    if (heldMw[period] >= needed - SYSTEM_TOLERANCE_MW) continue;
    yield periodFinding(
      'reserve',
      period,
      `the units hold ${formatMw(heldMw[period])} of reserve, but ${formatMw(needed)} is needed`,
    );
  }
}

/** Undefined where no price lets it fall short. */
export function reserveShortMw(day: ReserveDay): number[] | undefined {
  if (day.scenario.reserve?.shortfallPrice === undefined) return undefined;
  const heldMw = reserveHeldMw(day);
  return reserveNeededMw(day.scenario).map((neededMw, period) => Math.max(neededMw - heldMw[period], 0));
}

export function reserveNeededMw({ demandMw, reserve }: ReserveScenario): number[] {
  return demandMw.map(
    (demand, period) => (demand * (reserve?.percent ?? 0)) / 100 + seriesAt(reserve?.mw ?? 0, period),
  );
}

export function reserveHeldMw(day: ReserveDay): number[] {
  return sumByPeriod(reserveHeldByUnit(day));
}

/** One row a unit. What it holds of upward products is not there for this reserve. */
export function reserveHeldByUnit(planDay: ReserveDay): number[][] {
  const { scenario, units } = planDay;
  const holdings = holdingsByName(planDay);
  const mustReach = scenario.reserve?.rule === 'ramp';
  return units.map((day) => {
    const maxMw = maximumByPeriod(day);
    const upward = inDirection(holdings.get(day.unit.name) ?? [], 'up');
    return day.on.map((isOn, period) => {
      if (isOn === 0) return 0;
      let topMw = maxMw[period] - totalMw(upward, period);
      if (mustReach) {
        topMw = Math.min(topMw, (previousMw(day, period) ?? Infinity) + rampsInto(day, period).up);
        if (startsIn(day, period)) topMw = Math.min(topMw, day.unit.startLimitMw ?? Infinity);
        if (stopsAfter(day, period)) topMw = Math.min(topMw, day.unit.stopLimitMw ?? Infinity);
      }
      return Math.max(topMw - day.mw[period], 0);
    });
  });
}
