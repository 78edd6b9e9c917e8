import { PERIOD_SLACK, SYSTEM_TOLERANCE_MW } from '../basics/tolerances';
import type { Case } from '../case';
import { startGj } from '../features/thermal/burn';
import type { Passage } from '../features/thermal/passages';
import { hoursOfSteps } from '../features/thermal/steps';
import { previousMw, settingIn, startTier, switchCost, type Switch, type UnitDay } from '../features/thermal/unit-day';
import type { PeriodTime } from '../time';
import { momentsOf } from '../time/moments';
import { capitalise, formatMw, formatNumber } from '../words';
import type { Plan } from './index';
import { planDay } from './plan-day';

/**
 * An instruction to the control room. `start`, `change-mode` and `stop` take effect as their period begins, and carry
 * the cost. The others mark the way through a run-up or run-down, and may fall within a period.
 */
export interface Order {
  unit: string;
  kind: 'begin-start-up' | 'synchronise' | 'start' | 'change-mode' | 'stop' | 'off-line';
  time: PeriodTime;
  /** From the beginning of the horizon. */
  atHours: number;
  /** The output to go to, or to stop from; absent for a stop in period 1 with no initial output. */
  mw?: number;
  /** The mode to start into, or to change to. */
  mode?: string;
  /** Hours off before a start, on before a stop, or in the mode left; absent for a unit that has long been off. */
  hoursBefore?: number;
  /** For the start, and the start-up, of a unit with several start costs. */
  warmth?: 'hot' | 'warm' | 'cold';
  /** A stop that an outage from period 1 forces. */
  isTrip: boolean;
  /** For a start after a run-up on the grid, and for a stop before such a run-down. */
  isGradual?: boolean;
  /** For a start: it is to stay at the minimum. */
  isAtMinimum?: boolean;
  /** Without the fuel that a start burns, which is `fuelGj`. */
  cost: number;
  fuelGj?: number;
}

type UnitEvent = Omit<Order, 'unit' | 'time' | 'isTrip' | 'cost'> & Partial<Pick<Order, 'isTrip' | 'cost'>>;

/** Every order of a plan, earliest first, and at one time in the plant's order. */
export function listOrders(validCase: Case, plan: Plan): Order[] {
  const timeAt = momentsOf(validCase.scenario);
  const orders = planDay(validCase, plan).units.flatMap((day) =>
    eventsOf(day).map((event): Order => ({
      unit: day.unit.name,
      time: timeAt(event.atHours),
      isTrip: false,
      cost: 0,
      ...event,
    })),
  );
  const second = ({ atHours }: Order) => Math.round(atHours * 3600);
  return orders.sort((a, b) => second(a) - second(b));
}

function eventsOf(day: UnitDay): UnitEvent[] {
  const changes = [...day.modeExits.values()].flatMap(({ period, to, transition, hoursBefore }): UnitEvent[] => {
    const atHours = period * day.periodHours;
    const cost = transition?.cost ?? 0;
    return to ? [{ kind: 'change-mode', atHours, mw: day.mw[period], mode: to.name, hoursBefore, cost }] : [];
  });
  return [
    ...day.passages.flatMap((passage) =>
      passage.kind === 'run-up' ? runUpEvents(day, passage) : offLine(day, passage),
    ),
    ...day.switches.map((change) => switchEvent(day, change)),
    ...changes,
  ];
}

function switchEvent(day: UnitDay, change: Switch): UnitEvent {
  const { kind, period, hoursBefore } = change;
  const isOwn = (passage: Passage) =>
    kind === 'start'
      ? passage.kind === 'run-up' && passage.end === period
      : passage.kind === 'run-down' && passage.first === period && !passage.isUnderWay;
  const event = {
    kind,
    atHours: period * day.periodHours,
    hoursBefore: Number.isFinite(hoursBefore) ? hoursBefore : undefined,
    isGradual: day.passages.find(isOwn)?.steps.some(({ mw }) => mw > 0),
    cost: switchCost(day, change),
  };
  if (kind === 'stop') return { ...event, mw: previousMw(day, period), isTrip: period === 0 && day.tripped };
  return {
    ...event,
    mw: day.mw[period],
    mode: day.modes[period]?.name,
    warmth: warmthOf(day, hoursBefore),
    isAtMinimum: day.mw[period] <= settingIn(day, period).minMw + SYSTEM_TOLERANCE_MW,
    fuelGj: startGj(day, change) || undefined,
  };
}

/** What lies before the horizon has been ordered already, and what lies after it is for the next plan. */
function runUpEvents(day: UnitDay, { steps, beginsAtHours, hoursOff }: Passage): UnitEvent[] {
  const { periodHours, periods } = day;
  const warmth = warmthOf(day, hoursOff ?? Infinity);
  const onGrid = steps.findIndex(({ mw }) => mw > 0);
  const events: UnitEvent[] = [
    { kind: 'begin-start-up', atHours: beginsAtHours, warmth, mw: steps[0].mw || undefined },
  ];
  if (onGrid > 0) {
    events.push({
      kind: 'synchronise',
      atHours: beginsAtHours + hoursOfSteps(steps.slice(0, onGrid)),
      mw: steps[onGrid].mw,
    });
  }
  return events
    .filter(({ atHours }) => atHours / periodHours > -PERIOD_SLACK && atHours / periodHours < periods - PERIOD_SLACK)
    .map((event) => ({ ...event, atHours: Math.max(event.atHours, 0) }));
}

/** A unit leaves the grid as the last step with any output ends. At the horizon's very end, this plan says so. */
function offLine({ periodHours, periods }: UnitDay, { steps, beginsAtHours }: Passage): UnitEvent[] {
  const onGrid = steps.slice(0, steps.findLastIndex(({ mw }) => mw > 0) + 1);
  const atHours = beginsAtHours + hoursOfSteps(onGrid);
  const isInside = atHours / periodHours > PERIOD_SLACK && atHours / periodHours < periods + PERIOD_SLACK;
  return onGrid.length > 0 && isInside ? [{ kind: 'off-line', atHours }] : [];
}

function warmthOf(day: UnitDay, hoursOff: number): Order['warmth'] {
  const tiers = day.unit.startCosts?.length ?? 0;
  if (tiers < 2) return undefined;
  const tier = startTier(day, hoursOff);
  if (tier === 0) return 'hot';
  return tier === tiers - 1 ? 'cold' : 'warm';
}

/** As in "Begin cold start-up", "Synchronise, to 40 MW", "Cold start to 60 MW" or "Stop from 35 MW". */
export function describeOrder({ kind, mw, mode, warmth, isTrip, isGradual, isAtMinimum }: Order): string {
  const output = (lead: string) => (mw === undefined ? '' : `${lead} ${formatMw(mw, 1)}`);
  const inMode = mode === undefined ? '' : ` in mode ${mode}`;
  switch (kind) {
    case 'begin-start-up':
      return `Begin ${warmth ? `${warmth} ` : ''}start-up${output(' and synchronise, to')}`;
    case 'synchronise':
      return `Synchronise${output(', to')}`;
    case 'start':
      if (isGradual) return `At minimum${inMode}${output(isAtMinimum ? ',' : ', then to')}`;
      return `${warmth ? `${capitalise(warmth)} start` : 'Start'}${output(' to')}${inMode}`;
    case 'change-mode':
      return `Change to mode ${mode}${output(', to')}`;
    case 'stop':
      return `${isTrip ? 'Trip' : isGradual ? 'Begin shut-down' : 'Stop'}${output(' from')}`;
    case 'off-line':
      return 'Off line';
  }
}

/** Whether it is one of those that carry the cost. */
export const isCharged = ({ kind }: Order) => kind === 'start' || kind === 'change-mode' || kind === 'stop';

/** As in "Off for 12 h". Empty for an order within a run-up or run-down. */
export function describeStateBefore({ kind, hoursBefore }: Order): string {
  if (hoursBefore === undefined) return kind === 'start' ? 'Long off' : '';
  const state = kind === 'change-mode' ? 'In its mode' : kind === 'start' ? 'Off' : 'On';
  return `${state} for ${formatNumber(hoursBefore, 2)} h`;
}
