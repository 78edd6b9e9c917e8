import { PERIOD_SLACK } from '../basics/tolerances';
import { periodHours, type Case, type Scenario } from '../case';
import { pricePlan } from '../checker/cost';
import { explainDay } from '../explain';
import { FEATURES } from '../features';
import type { Plan } from '../plan';
import { keptCase } from '../plan/kept';
import { listOrders, type Order } from '../plan/orders';
import { planDay, type PlanDay } from '../plan/plan-day';
import type { Result } from '../result';
import { looksAhead } from '../time/look-ahead';
import { momentsOf } from '../time/moments';
import { joinPlans, joinScenarios, seriesByKey } from './join';
import { joinUnits } from './join-units';
import { layParts, partsOf, withLastFor, type Part, type Past, type PlannedRun } from './parts';

/** The parts of a replanned day as one, to show and to price. It is the parts that pass the checker. */
export interface WholeDay {
  case: Case;
  plan: Plan;
  day: PlanDay;
  cost: number;
  marginalPrice?: (number | null)[];
  orders: Order[];
}

/** The keys of a scenario that a plan uses up, such as its caps. */
export function usedUpKeys({ case: own, plan }: Part): (keyof Scenario)[] {
  const day = planDay(own, plan);
  return FEATURES.flatMap(({ leftAfter }) => Object.keys(leftAfter?.(day, 0) ?? {})) as (keyof Scenario)[];
}

/** With the day's caps and contracts as they were before any was used. */
function wholeCaseOf(parts: Part[]): Case {
  const [first] = layParts(parts);
  const joined = joinScenarios(parts);
  const unused = (looksAhead(joined) ? first.case : keptCase(first.case)).scenario;
  const scenario = { ...joined, ...Object.fromEntries(usedUpKeys(first).map((key) => [key, unused[key]])) };
  return { ...first.case, scenario: JSON.parse(JSON.stringify(scenario)) };
}

/** A revision's parts from its day's first period to the end of its look-ahead. */
export function partsToTheEnd(run: PlannedRun): Part[] | undefined {
  const parts = run.past && partsOf(run);
  return parts ? withLastFor(parts, run.case.scenario.demandMw.length) : undefined;
}

/** The day's own scenario with the series as a revision has them. Those that a replan or a what-if added are left out. */
export function revisedScenario(own: Case, { parts, ownScenario }: Past): Scenario {
  const revised = seriesByKey(joinScenarios([...parts, { case: own, periods: own.scenario.demandMw.length }]));
  const scenario = structuredClone(ownScenario);
  for (const [name, { holder = {}, key, value }] of seriesByKey(scenario))
    holder[key] = revised.get(name)?.value ?? value;
  return scenario;
}

/** A revision over all of its day's own scenario. */
export function wholeHorizonOf(run: PlannedRun): { case: Case; plan: Plan } | undefined {
  const parts = partsToTheEnd(run);
  if (!parts || !run.past) return undefined;
  return { case: { ...run.case, scenario: revisedScenario(run.case, run.past) }, plan: joinPlans(parts) };
}

function ordersOf(parts: Part[], { scenario }: Case): Order[] {
  const [hours, timeAt] = [periodHours(scenario), momentsOf(scenario)];
  const laid = layParts(parts);
  // A stop for an outage that the plan before had foreseen is no trip, though that outage now begins a case.
  const wasForeseen = (name: string, earlier?: Part) =>
    earlier?.case.scenario.windows?.some(
      ({ unit, kind, from }) => unit === name && kind === 'off' && from === earlier.periods + 1,
    );
  return laid.flatMap(({ case: own, plan, periods, offset }, index) =>
    listOrders(own, plan)
      .map((order) => ({ ...order, isTrip: order.isTrip && !wasForeseen(order.unit, laid[index - 1]) }))
      .filter(({ kind, atHours }) => atHours / hours < periods + (kind === 'off-line' ? PERIOD_SLACK : -PERIOD_SLACK))
      .map((order) => ({ ...order, atHours: order.atHours + offset * hours }))
      .map((order) => ({ ...order, time: timeAt(order.atHours) })),
  );
}

export function wholeDayOf(parts: Part[]): WholeDay {
  const [whole, plan] = [wholeCaseOf(parts), joinPlans(parts)];
  const day = { plant: whole.plant, scenario: whole.scenario, plan, ...joinUnits(whole, parts) };
  const marginalPrice = parts.some((part) => part.marginalPrice)
    ? parts.flatMap((part) => Array.from({ length: part.periods }, (_, period) => part.marginalPrice?.[period] ?? null))
    : undefined;
  return { case: whole, plan, day, cost: pricePlan(day).cost, marginalPrice, orders: ordersOf(parts, whole) };
}

/** A result for the whole day. It has no bound, since only the remaining periods were solved. */
export function wholeResultOf(own: Result, { plan, day, cost, marginalPrice }: WholeDay): Result {
  const { format, version, method, seconds, status, ending, notice, settings } = own;
  const solved = { format, version, method, seconds, status, ending, notice, settings };
  return { ...solved, ...plan, ...explainDay(day), cost, marginalPrice };
}

/** A revision with the case and result of its whole day, to set beside another run. Any other run is as it was. */
export function asWholeDay<Run extends PlannedRun>(run: Run): Run {
  const parts = partsToTheEnd(run);
  if (!parts || !run.result) return run;
  const whole = wholeDayOf(parts);
  return { ...run, case: whole.case, result: wholeResultOf(run.result, whole), past: null };
}
