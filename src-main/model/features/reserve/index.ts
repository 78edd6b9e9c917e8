import type { Feature } from '../../declarations/feature';
import { checkReserve, reserveHeldMw, reserveNeededMw, type ReserveDay } from './check';
import { RESERVE, scenarioKeys, type ReserveScenario } from './schema';

export interface ReserveExplanation {
  reserve: { neededMw: number[]; heldMw: number[] };
}

/** Headroom that the running units must keep. */
export const reserve = {
  scenario: { schema: scenarioKeys, fields: { reserve: RESERVE } },
  check: checkReserve,
  explain: (day): ReserveExplanation => ({
    reserve: { neededMw: reserveNeededMw(day.scenario), heldMw: reserveHeldMw(day) },
  }),
} satisfies Feature<{ plant: unknown; scenario: ReserveScenario }, ReserveDay>;
