import { periodHours } from '../basics/series';
import { sum } from '../basics/sum';
import type { Case, UnitWindow } from '../case';
import { meteredPlan } from '../meters/metered-plan';
import { firstReadings, readingsFrom, type MeterReadings } from '../meters/readings';
import type { Plan } from '../plan';
import { linesInPlan, type PlanLine } from '../plan/parts';
import { slicePlan } from '../plan/slice-plan';
import { joinPlans } from '../replan/join';
import { keptPeriods } from '../time/look-ahead';
import { listOf } from '../words';
import { breaksOf, type Breaks } from './breaks';
import { asDelivered, deliveredMw, inHindsight } from './delivered';
import { Legs, passedPart, windowsBeyond, type Unforeseen } from './legs';
import { joinSides, sideOf, type Side } from './sides';
import { asMetered, describeDropouts, describeUnforeseen, type MeteredNews } from './trips';

export interface DayReview extends Breaks {
  /** Those reviewed, and those that were ordered. */
  periods: number;
  plannedPeriods: number;
  plan: Side;
  actual: Side;
  demand: { mw: number[]; mwh: number; deliveredMwh: number; aboveMwh: number; belowMwh: number };
  assumptions: string[];
  unforeseen: MeteredNews[];
  /** What hindsight knows of trips, in sentences. */
  foresight: string[];
  /** The day as it turned out, to be solved in hindsight. */
  hindsightCase: Case;
}

function describeUnmetered({ scenario }: Case, plan: Plan, readings: MeterReadings): string[] {
  const isMetered = ({ column }: PlanLine) => readings.parts.some((part) => part.column === column);
  const trades = linesInPlan({ boughtMw: plan.boughtMw, soldMw: plan.soldMw }).filter(
    (line) => line.values.some(Boolean) && !isMetered(line),
  );
  const names = listOf(trades.map(({ label }) => label.toLowerCase()));
  return [
    ...(names ? [`The power ${names} is taken as planned, but no more is sold than was there.`] : []),
    ...(scenario.reserveProducts?.length ? ['Reserve products are taken as held and sold as planned.'] : []),
    ...new Set(
      linesInPlan(plan)
        .filter(isMetered)
        .flatMap(({ series }) => series.whenMetered ?? []),
    ),
  ];
}

/** A replanned day is priced from each trip that it obeys, as it was planned. */
function plannedSide(whole: Case, plan: Plan, unforeseen: Unforeseen[], periods: number): Side {
  const isObeyed = ({ unit, kind, from, to }: UnitWindow) =>
    kind === 'off' && !plan.units.some(({ name, on }) => name === unit && on.slice(from - 1, to).includes(1));
  const legs = new Legs(
    whole,
    unforeseen.filter(({ window }) => isObeyed(window)),
    periods,
  );
  const sides: Side[] = [];
  for (let leg = legs.present; leg; leg = legs.present) {
    const rest = slicePlan(plan, leg.offset + 1);
    sides.push(sideOf(passedPart(leg, leg.offset > 0 ? rest : plan)));
    legs.advance(rest);
  }
  return joinSides(sides);
}

/** What the plant did in each leg, beside the case that this is checked and priced in. */
function meteredLegs(whole: Case, plan: Plan, readings: MeterReadings, unforeseen: Unforeseen[]) {
  const legs = new Legs(whole, unforeseen, readings.periods);
  const done = [];
  for (let leg = legs.present; leg; leg = legs.present) {
    const rest = leg.offset > 0 ? slicePlan(plan, leg.offset + 1) : plan;
    const own = meteredPlan(leg.case, firstReadings(readingsFrom(readings, leg.offset), leg.periods), rest);
    const [planned, metered] = [passedPart(leg, rest), passedPart(leg, own.plan).plan];
    const { case: turnedOut, actual } = asDelivered(planned.case, planned.plan, metered);
    done.push({ ...leg, case: turnedOut, plan: actual, metered, assumptions: own.assumptions });
    legs.advance(own.plan);
  }
  return done;
}

/** The case with these windows as the meters place them, whether or not it had them. */
function withNews(whole: Case, given: Unforeseen[], metered: Unforeseen[]): Case {
  if (given.length === 0) return whole;
  const foreseen = windowsBeyond(
    whole.scenario.windows ?? [],
    given.map(({ window }) => window),
  );
  return { ...whole, scenario: { ...whole.scenario, windows: [...foreseen, ...metered.map(({ window }) => window)] } };
}

/** Sets a plan against the meters, over the periods that were both ordered and metered. */
export function reviewDay(
  given: Case,
  wholePlan: Plan,
  allReadings: MeterReadings,
  news: Unforeseen[] = [],
): DayReview {
  const plannedPeriods = keptPeriods(given.scenario);
  const readings = firstReadings(allReadings, plannedPeriods);
  const { periods } = readings;
  const unforeseen = asMetered(news, given, readings);
  const whole = withNews(given, news, unforeseen);
  const legs = meteredLegs(whole, wholePlan, readings, unforeseen);
  const { case: planned, plan } = passedPart({ case: whole, offset: 0, periods }, wholePlan);
  const metered = legs.length > 1 ? joinPlans(legs.map((leg) => ({ ...leg, plan: leg.metered }))) : legs[0].metered;
  const { case: turnedOut, actual } = asDelivered(planned, plan, metered);

  const hours = periodHours(planned.scenario);
  const { demandMw } = planned.scenario;
  const delivered = deliveredMw(actual);
  const beyond = (sign: number) => hours * sum(delivered.map((mw, at) => Math.max(sign * (mw - demandMw[at]), 0)));
  const part = `The meters cover only the first ${periods} of ${plannedPeriods} periods, and all figures are for those.`;
  return {
    periods,
    plannedPeriods,
    plan: plannedSide(given, wholePlan, news, periods),
    actual: joinSides(legs.map(sideOf)),
    demand: {
      mw: demandMw,
      mwh: hours * sum(demandMw),
      deliveredMwh: hours * sum(delivered),
      aboveMwh: beyond(1),
      belowMwh: beyond(-1),
    },
    ...breaksOf(legs, turnedOut, unforeseen),
    assumptions: [
      ...(periods < plannedPeriods ? [part] : []),
      ...(legs.length > 1 ? meteredPlan(whole, readings, wholePlan) : legs[0]).assumptions,
      ...describeUnmetered(planned, plan, readings),
    ],
    unforeseen,
    foresight: [...describeUnforeseen(unforeseen, planned), ...describeDropouts(planned, plan, actual)],
    hindsightCase: inHindsight(turnedOut, actual),
  };
}
