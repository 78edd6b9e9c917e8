import type { Case } from '../case';
import type { Plan } from './index';
import { planDay } from './plan-day';
import { timeGrid, type PeriodTime } from '../time';
import { previousMw, startTier, switchCost, type UnitDay } from '../features/thermal/unit-day';
import { formatMw } from '../words';

/** An instruction to the control room. It takes effect as its period begins. */
export interface Order {
  unit: string;
  kind: 'start' | 'stop';
  time: PeriodTime;
  /** The output to start at, or to stop from; absent for a stop in period 1 with no initial output. */
  mw?: number;
  /** Hours off before a start, or on before a stop; absent for a unit that has long been off. */
  hoursBefore?: number;
  /** For the start of a unit with several start costs. */
  warmth?: 'hot' | 'warm' | 'cold';
  /** A stop that an outage from period 1 forces. */
  isTrip: boolean;
  cost: number;
}

/** Every start and stop of a plan, earliest first, and within a period in the plant's order. */
export function listOrders(validCase: Case, plan: Plan): Order[] {
  const grid = timeGrid(validCase.scenario);
  const orders = planDay(validCase, plan).units.flatMap((day) =>
    day.switches.map((change): Order => {
      const { kind, period, hoursBefore } = change;
      return {
        unit: day.unit.name,
        kind,
        time: grid[period],
        mw: kind === 'start' ? day.mw[period] : previousMw(day, period),
        hoursBefore: Number.isFinite(hoursBefore) ? hoursBefore : undefined,
        warmth: kind === 'start' ? warmthOf(day, hoursBefore) : undefined,
        isTrip: period === 0 && day.tripped,
        cost: switchCost(day, change),
      };
    }),
  );
  return orders.sort((a, b) => a.time.period - b.time.period);
}

/** As in "Cold start to 60 MW" or "Stop from 35 MW". */
export function describeOrder({ kind, mw, warmth, isTrip }: Order): string {
  const starts = { hot: 'Hot start', warm: 'Warm start', cold: 'Cold start' };
  const stop = isTrip ? 'Trip' : 'Stop';
  if (mw === undefined) return stop;
  return kind === 'stop'
    ? `${stop} from ${formatMw(mw, 1)}`
    : `${warmth ? starts[warmth] : 'Start'} to ${formatMw(mw, 1)}`;
}

function warmthOf(day: UnitDay, hoursOff: number): Order['warmth'] {
  const tiers = day.unit.startCosts?.length ?? 0;
  if (tiers < 2) return undefined;
  const tier = startTier(day, hoursOff);
  if (tier === 0) return 'hot';
  return tier === tiers - 1 ? 'cold' : 'warm';
}
