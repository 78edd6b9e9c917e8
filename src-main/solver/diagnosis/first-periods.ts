import { periodHours, seriesAt, type Case, type Scenario, type Series } from '../../model/case';
import { mapSpans, sliceCase } from '../../model/case/horizon';
import { askNothingAtEnd } from '../../model/case/starting-state';
import { hoursOfSteps } from '../../model/features/thermal/steps';
import { wholePeriods } from '../problem/whole-periods';

/** More than any plant gives or takes. */
const UNLIMITED_MW = 1e7;

/**
 * The case with nothing asked after so many periods. Every plan of the whole must give a plan of this, or an innocent
 * period would be blamed. So a rule that binds at the horizon's end has to give way in its feature's `slice`, and a
 * run-up that straddles the cut gets free periods in which to end. A test holds them to it.
 */
export function firstPeriods(whole: Case, count: number): Case {
  const periods = whole.scenario.demandMw.length;
  const length = Math.min(periods, count + longestRunUpPeriods(whole));
  const head = sliceCase(whole, 1, length);
  if (length > count) askNothingAfter(head.scenario, count);
  return head;
}

function longestRunUpPeriods({ plant, scenario }: Case): number {
  const tiers = plant.units.flatMap(({ startCosts = [] }) => startCosts);
  const hours = tiers.reduce((most, { runUp }) => Math.max(most, hoursOfSteps(runUp)), 0);
  return wholePeriods(hours, periodHours(scenario));
}

function askNothingAfter(scenario: Scenario, count: number): void {
  const then = (series: Series, after: number) =>
    scenario.demandMw.map((_, t) => (t < count ? seriesAt(series, t) : after));
  const freeTrade = (side?: { limitMw?: Series }) => ({
    price: 0,
    limitMw: then(side ? (side.limitMw ?? UNLIMITED_MW) : 0, UNLIMITED_MW),
  });
  scenario.demandMw = then(scenario.demandMw, 0);
  scenario.market = { buy: freeTrade(scenario.market?.buy), sell: freeTrade(scenario.market?.sell) };
  if (scenario.reserve) scenario.reserve.mw = then(scenario.reserve.mw ?? 0, 0);
  for (const product of scenario.reserveProducts ?? []) product.needMw = then(product.needMw ?? 0, 0);
  askNothingAtEnd(scenario);
  for (const cap of scenario.fuelCaps ?? []) cap.to ??= count;
  mapSpans(scenario, ({ from = 1, to = count }) => (from > count ? undefined : { from, to: Math.min(to, count) }));
}
