import { worthOf } from '../../basics/series';
import type { Feature } from '../../declarations/feature';
import { unmetIfAny } from '../../declarations/unmet';
import { checkReserve, reserveHeldMw, reserveNeededMw, reserveShortMw, type ReserveDay } from './check';
import { RESERVE, scenarioKeys, type ReserveScenario } from './schema';

export interface ReserveExplanation {
  reserve: { neededMw: number[]; heldMw: number[] };
}

const COST_KINDS = { reserveNotHeld: 'Reserve not held' };

export type ReserveCosts = Partial<Record<keyof typeof COST_KINDS, number>>;

function costOfReserve(day: ReserveDay): ReserveCosts {
  const price = day.scenario.reserve?.shortfallPrice;
  return price === undefined ? {} : { reserveNotHeld: worthOf(reserveShortMw(day), price, day.scenario) };
}

/** Headroom that the running units must keep. */
export const reserve = {
  scenario: { schema: scenarioKeys, fields: { reserve: RESERVE } },
  check: checkReserve,
  costKinds: COST_KINDS,
  cost: costOfReserve,
  unmet: (day) => unmetIfAny('reserve', reserveShortMw(day)),
  priceShortfall(scenario, prices) {
    if (scenario.reserve) scenario.reserve.shortfallPrice ??= prices.reserve;
  },
  explain: (day): ReserveExplanation => ({
    reserve: { neededMw: reserveNeededMw(day.scenario), heldMw: reserveHeldMw(day) },
  }),
} satisfies Feature<{ plant: unknown; scenario: ReserveScenario }, ReserveDay>;
