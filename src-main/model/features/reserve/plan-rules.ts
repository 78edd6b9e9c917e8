import { worthOf } from '../../basics/series';
import type { PlanRules } from '../../declarations/plan-rules';
import { checkReserve, reserveShortMw, type ReserveDay } from './check';
import type { ReserveScenario } from './schema';

const COST_KINDS = { reserveNotHeld: 'Reserve not held' };

export type ReserveCosts = Partial<Record<keyof typeof COST_KINDS, number>>;

function costOfReserve(day: ReserveDay): ReserveCosts {
  const price = day.scenario.reserve?.shortfallPrice;
  return price === undefined ? {} : { reserveNotHeld: worthOf(reserveShortMw(day), price, day.scenario) };
}

export const reserveRules = {
  check: checkReserve,
  costKinds: COST_KINDS,
  cost: costOfReserve,
} satisfies PlanRules<{ plant: unknown; scenario: ReserveScenario }, ReserveDay>;
