import type { Feature } from '../../declarations/feature';
import { unmetIfAny } from '../../declarations/unmet';
import { reserveHeldMw, reserveNeededMw, reserveShortMw, type ReserveDay } from './check';
import { RESERVE, scenarioKeys, type ReserveScenario } from './schema';

export interface ReserveExplanation {
  reserve: { neededMw: number[]; heldMw: number[] };
}

/** Headroom that the running units must keep. */
export const reserve = {
  scenario: { schema: scenarioKeys, fields: { reserve: RESERVE } },
  unmet: (day) => unmetIfAny('reserve', reserveShortMw(day)),
  priceShortfall(scenario, prices) {
    if (scenario.reserve) scenario.reserve.shortfallPrice ??= prices.reserve;
  },
  explain: (day): ReserveExplanation => ({
    reserve: { neededMw: reserveNeededMw(day.scenario), heldMw: reserveHeldMw(day) },
  }),
} satisfies Feature<{ plant: unknown; scenario: ReserveScenario }, ReserveDay>;
