import { sum } from '../basics/sum';
import { periodHours, type UnitWindow } from '../case';
import { compareInputs, type InputDifference } from '../compare/compare-inputs';
import { describeMoment } from '../desk/days';
import { NO_STATE } from '../case/starting-state';
import { compareStates } from '../desk/handover';
import { remainingCase } from '../plan/carry-over';
import { describeOrder, type Order } from '../plan/orders';
import { startOf, timeGrid } from '../time';
import { keptPeriods } from '../time/look-ahead';
import { spanNamer } from '../time/period-words';
import { listOf } from '../words';
import { periodsBefore, withLastFor, type Part, type Past } from './parts';
import { wholeDayOf, type WholeDay } from './whole-day';

export const ORDER_CHANGES = { new: 'New', withdrawn: 'Withdrawn', changed: 'Changed' };

export interface ChangedOrder {
  change: keyof typeof ORDER_CHANGES;
  order: Order;
  /** For one that keeps its time: what it said. */
  was?: string;
}

/** A revision's whole day beside that of the plan that it revises. */
export interface Revised {
  number: number;
  /** For each period, the revision that planned it. */
  numbers: number[];
  before: WholeDay;
  after: WholeDay;
  /** The periods before the moment of the replan. */
  periodsDone: number;
  /** As in "14:00". */
  moment: string;
  /** What happened, in a sentence or two. */
  event: string;
  /** How much more the day costs. */
  eventCost: number;
  orders: ChangedOrder[];
  /** The units whose energy from the moment on differs. */
  energies: { unit: string; beforeMwh: number; afterMwh: number }[];
  inputs: InputDifference[];
}

const LEAST_MWH = 0.05;

function changedOrders(before: Order[], after: Order[]): ChangedOrder[] {
  const keyOf = ({ unit, kind, atHours }: Order) => `${Math.round(atHours * 3600)} ${kind} ${unit}`;
  const [earlier, later] = [new Map(before.map((order) => [keyOf(order), order])), new Set(after.map(keyOf))];
  return [
    ...before.filter((order) => !later.has(keyOf(order))).map((order) => ({ change: 'withdrawn' as const, order })),
    ...after.flatMap((order): ChangedOrder[] => {
      const old = earlier.get(keyOf(order));
      if (!old) return [{ change: 'new', order }];
      return describeOrder(old) === describeOrder(order) ? [] : [{ change: 'changed', order, was: describeOrder(old) }];
    }),
  ].sort((a, b) => a.order.atHours - b.order.atHours);
}

function describeEvent({ trips, reason }: Past, moment: string, timeZone?: string): string {
  const until = (endsAt: string | null) => (endsAt && timeZone ? describeMoment(endsAt, timeZone) : 'further notice');
  const tripped = [...new Set(trips.map(({ endsAt }) => endsAt))].map((end) => {
    const units = trips.filter(({ endsAt }) => endsAt === end).map(({ unit }) => unit);
    return `${listOf(units)} tripped at ${moment}, out until ${until(end)}.`;
  });
  return [...(tripped.length > 0 ? tripped : [`Replanned from ${moment}.`]), reason && `Reason: ${reason}`]
    .join(' ')
    .trim();
}

/** `parts` are those of the revision: the past's, then its own. */
export function revisedDay(past: Past, parts: Part[]): Revised {
  const [revised, own] = parts.slice(-2);
  const before = wholeDayOf(withLastFor(past.parts, keptPeriods(revised.case.scenario)));
  const after = wholeDayOf(parts);
  const { scenario } = after.case;
  const periodsDone = periodsBefore({ past });
  const moment = timeGrid(scenario)[periodsDone].label;
  const mwhOf = ({ day }: WholeDay, unit: number) => sum(day.units[unit].mw.slice(periodsDone)) * periodHours(scenario);

  const expected = remainingCase(revised.case, revised.plan, revised.periods);
  const corrections = compareStates(own.case, expected.scenario, own.case.scenario);
  // The event tells of trips, and the corrections of the state.
  const hasTripped = ({ unit }: UnitWindow) => past.trips.some((trip) => trip.unit === unit);
  const [old, revisedInputs] = [expected, own.case].map((each) => ({
    ...each,
    scenario: {
      ...each.scenario,
      windows: each.scenario.windows?.filter((window) => !hasTripped(window)),
      ...NO_STATE,
    },
  }));
  return {
    number: parts.length,
    numbers: parts.flatMap(({ periods }, index) => new Array<number>(periods).fill(index + 1)),
    before,
    after,
    periodsDone,
    moment,
    event: describeEvent(past, moment, startOf(scenario)?.zoneName),
    eventCost: after.cost - before.cost,
    orders: changedOrders(before.orders, after.orders),
    energies: after.case.plant.units
      .map(({ name }, index) => ({ unit: name, beforeMwh: mwhOf(before, index), afterMwh: mwhOf(after, index) }))
      .filter(({ beforeMwh, afterMwh }) => Math.abs(afterMwh - beforeMwh) >= LEAST_MWH),
    inputs: [
      ...corrections.map((correction) => ({ ...correction, label: `At ${moment}: ${correction.label}` })),
      ...compareInputs(old, revisedInputs, spanNamer(past.ownScenario, periodsDone)),
    ],
  };
}

/** Says exactly what the checker has passed. */
export function describeCheck({ number, moment }: Revised, missesSome = false): string {
  const earlier = number === 2 ? 'revision 1' : 'the earlier revisions';
  return `Checked independently of the solver: until ${moment} as part of ${earlier}, then against every ${missesSome ? 'other ' : ''}rule of the revised case.`;
}
