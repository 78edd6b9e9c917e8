import { seriesAt } from '../basics/series';
import { sumByPeriod } from '../basics/sum';
import { SYSTEM_TOLERANCE_MW } from '../basics/tolerances';
import type { Case } from '../case';
import { storeDays } from '../features/stores/day';
import type { Plan } from '../plan';
import { linesInPlan, powerLines } from '../plan/parts';

/** What a plan gives to the demand: its output and purchases, less its sales. */
export function deliveredMw(plan: Plan): number[] {
  const lines = powerLines(linesInPlan({ ...plan, shortMw: undefined, surplusMw: undefined }));
  const signed = lines.map(({ series, values }) => values.map((mw) => mw * (series.balance ?? 0)));
  return sumByPeriod([...plan.units.map(({ mw }) => mw), ...signed]);
}

/** Power that was not there cannot have been sold, whatever the plan said. */
function withSalesCovered(actual: Plan): Plan {
  const delivered = deliveredMw(actual);
  return { ...actual, soldMw: actual.soldMw?.map((mw, at) => Math.max(mw + Math.min(delivered[at], 0), 0)) };
}

/** A renewable's meter says what the weather gave, unless the plan curtailed it. */
function withWeather({ scenario: { renewables } }: Case, planned: Plan, actual: Plan) {
  const mwIn = (plan: Plan, name: string) => plan.renewables?.find((each) => each.name === name)?.mw ?? [];
  return renewables?.map((renewable) => {
    const plannedMw = mwIn(planned, renewable.name);
    const metered = mwIn(actual, renewable.name);
    const maxMw = metered.map((mw, at) => {
      const forecast = seriesAt(renewable.maxMw, at);
      return plannedMw[at] < forecast - SYSTEM_TOLERANCE_MW ? Math.max(forecast, mw) : mw;
    });
    return { ...renewable, maxMw, minMw: maxMw.map((mw, at) => Math.min(seriesAt(renewable.minMw ?? 0, at), mw)) };
  });
}

/**
 * The day as it turned out, in which the actual balances. A difference from the demand is a shortfall or a surplus
 * where the scenario has a price for that. Elsewhere the demand is taken to have been what was delivered.
 */
export function asDelivered(validCase: Case, planned: Plan, metered: Plan): { case: Case; actual: Plan } {
  const { scenario } = validCase;
  const { shortPrice, surplusPrice } = scenario.imbalance ?? {};
  const renewables = metered.renewables?.map(({ name, mw }) => ({ name, mw: mw.map((each) => Math.max(each, 0)) }));
  const actual = withSalesCovered({ ...metered, renewables });
  const delivered = deliveredMw(actual).map((mw) => Math.max(mw, 0));
  const above = delivered.map((mw, at) => mw - scenario.demandMw[at]);
  const isPriced = (mw: number) => (mw > 0 ? surplusPrice : shortPrice) !== undefined;
  const demandMw = scenario.demandMw.map((mw, at) =>
    isPriced(above[at]) || Math.abs(above[at]) <= SYSTEM_TOLERANCE_MW / 2 ? mw : delivered[at],
  );
  actual.shortMw = shortPrice === undefined ? undefined : above.map((mw) => Math.max(-mw, 0));
  actual.surplusMw = surplusPrice === undefined ? undefined : above.map((mw) => Math.max(mw, 0));
  const turnedOut = { ...scenario, demandMw, renewables: withWeather(validCase, planned, actual) };
  return { case: { ...validCase, scenario: turnedOut }, actual };
}

/** Hindsight must leave each store as full as the plant did, or the two costs would not compare. */
export function withStoresAsLeft(delivered: Case, actual: Plan): Case {
  if (!delivered.plant.stores) return delivered;
  const storeLevels = storeDays({ ...delivered, plan: actual }).map((store) => ({
    store: store.name,
    startMwh: store.startMwh,
    endMwh: Math.min(Math.max(store.levelMwh.at(-1) ?? 0, store.minMwh), store.capacityMwh),
  }));
  return { ...delivered, scenario: { ...delivered.scenario, storeLevels } };
}
