import { sumByPeriod } from '../basics/sum';
import { SYSTEM_TOLERANCE_MW } from '../basics/tolerances';
import type { Case } from '../case';
import { FEATURES } from '../features';
import type { Plan } from '../plan';
import { linesInPlan, powerLines } from '../plan/parts';
import { planDay } from '../plan/plan-day';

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

/**
 * The day as it turned out, in which the actual balances. A difference from the demand is a shortfall or a surplus
 * where the scenario has a price for that. Elsewhere the demand is taken to have been what was delivered.
 */
export function asDelivered(validCase: Case, planned: Plan, metered: Plan): { case: Case; actual: Plan } {
  const { scenario } = validCase;
  const { shortPrice, surplusPrice } = scenario.imbalance ?? {};
  const day = planDay(validCase, planned);
  const changes = FEATURES.flatMap((feature) => feature.turnedOut?.(day, metered) ?? []);
  const actual = withSalesCovered(Object.assign({ ...metered }, ...changes.map(({ plan }) => plan)));
  const delivered = deliveredMw(actual).map((mw) => Math.max(mw, 0));
  const above = delivered.map((mw, at) => mw - scenario.demandMw[at]);
  const isPriced = (mw: number) => (mw > 0 ? surplusPrice : shortPrice) !== undefined;
  const demandMw = scenario.demandMw.map((mw, at) =>
    isPriced(above[at]) || Math.abs(above[at]) <= SYSTEM_TOLERANCE_MW / 2 ? mw : delivered[at],
  );
  actual.shortMw = shortPrice === undefined ? undefined : above.map((mw) => Math.max(-mw, 0));
  actual.surplusMw = surplusPrice === undefined ? undefined : above.map((mw) => Math.max(mw, 0));
  const turnedOut = Object.assign({ ...scenario, demandMw }, ...changes.map((change) => change.scenario));
  return { case: { ...validCase, scenario: turnedOut }, actual };
}

/** The case in which the best plan compares fairly with the actual. */
export function inHindsight(delivered: Case, actual: Plan): Case {
  const day = planDay(delivered, actual);
  const held = FEATURES.map((feature) => feature.inHindsight?.(day));
  return { ...delivered, scenario: Object.assign({ ...delivered.scenario }, ...held) };
}
