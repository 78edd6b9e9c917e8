import { periodHours } from '../basics/series';
import { sum } from '../basics/sum';
import type { Case } from '../case';
import { pricePlan } from '../checker/cost';
import type { CostByKind } from '../features';
import { meteredPlan } from '../meters/metered-plan';
import { firstReadings, type MeterReadings } from '../meters/readings';
import type { Plan } from '../plan';
import { keptCase, keptPlan } from '../plan/kept';
import { linesInPlan, powerLines, type PlanLine } from '../plan/parts';
import { planDay } from '../plan/plan-day';
import { keptPeriods } from '../time/look-ahead';
import { listOf } from '../words';
import { breaksOf, type Breaks } from './breaks';
import { asDelivered, deliveredMw, inHindsight } from './delivered';

/** What a unit, or another part of the plan, did under one plan. Only a unit has the optional figures. */
export interface Output {
  name: string;
  mw: number[];
  energyMwh: number;
  cost?: number;
  starts?: number;
  hoursRun?: number;
}

/** The plan, the actual or the hindsight, priced on the true curves. */
export interface Side {
  cost: number;
  costByKind: CostByKind;
  units: Output[];
  others: Output[];
  deliveredMw: number[];
}

export interface DayReview extends Breaks {
  /** Those reviewed, and those that were ordered. */
  periods: number;
  plannedPeriods: number;
  plan: Side;
  actual: Side;
  demand: { mw: number[]; mwh: number; deliveredMwh: number; aboveMwh: number; belowMwh: number };
  assumptions: string[];
  /** The day as it turned out, to be solved in hindsight. */
  hindsightCase: Case;
}

export function sideOf(validCase: Case, plan: Plan): Side {
  const day = planDay(validCase, plan);
  const hours = periodHours(validCase.scenario);
  const output = (name: string, mw: number[]) => ({ name, mw, energyMwh: hours * sum(mw) });
  return {
    ...pricePlan(day),
    units: day.unitSummaries.map(({ name, cost, starts, hoursRun }, at) => ({
      ...output(name, day.units[at].mw),
      cost,
      starts,
      hoursRun,
    })),
    others: powerLines(linesInPlan(plan))
      .filter(({ series, owners }) => series.isIn?.(validCase, owners) ?? true)
      .map(({ label, values }) => output(label, values)),
    deliveredMw: deliveredMw(plan),
  };
}

/** The case with all after its first so many periods as a look-ahead. */
export function orderedFor(whole: Case, periods: number): Case {
  const lookAheadPeriods = whole.scenario.demandMw.length - periods || undefined;
  return { ...whole, scenario: { ...whole.scenario, lookAheadPeriods } };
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

/** Sets a plan against the meters, over the periods that were both ordered and metered. */
export function reviewDay(whole: Case, wholePlan: Plan, allReadings: MeterReadings): DayReview {
  const plannedPeriods = keptPeriods(whole.scenario);
  const readings = firstReadings(allReadings, plannedPeriods);
  const { periods } = readings;
  const cut = orderedFor(whole, periods);
  const metered = meteredPlan(whole, readings, wholePlan);
  const [planned, plan] = [keptCase(cut), keptPlan(cut, wholePlan)];
  const { case: turnedOut, actual } = asDelivered(planned, plan, keptPlan(cut, metered.plan));

  const hours = periodHours(planned.scenario);
  const { demandMw } = planned.scenario;
  const delivered = deliveredMw(actual);
  const beyond = (sign: number) => hours * sum(delivered.map((mw, at) => Math.max(sign * (mw - demandMw[at]), 0)));
  const part = `The meters cover only the first ${periods} of ${plannedPeriods} periods, and all figures are for those.`;
  return {
    periods,
    plannedPeriods,
    plan: sideOf(planned, plan),
    actual: sideOf(turnedOut, actual),
    demand: {
      mw: demandMw,
      mwh: hours * sum(demandMw),
      deliveredMwh: hours * sum(delivered),
      aboveMwh: beyond(1),
      belowMwh: beyond(-1),
    },
    ...breaksOf(turnedOut, actual),
    assumptions: [
      ...(periods < plannedPeriods ? [part] : []),
      ...metered.assumptions,
      ...describeUnmetered(planned, plan, readings),
    ],
    hindsightCase: inHindsight(turnedOut, actual),
  };
}
