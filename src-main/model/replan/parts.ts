import { sum } from '../basics/sum';
import type { Case, Scenario } from '../case';
import type { Plan } from '../plan';
import { planIn } from '../plan/parts';
import type { Result } from '../result';
import { keptPeriods } from '../time/look-ahead';

/** A plan beside the case that it was solved and checked in. Only its first `periods` are in force. */
export interface Part {
  case: Case;
  plan: Plan;
  marginalPrice?: (number | null)[];
  periods: number;
}

export interface Trip {
  unit: string;
  /** ISO 8601. Null until further notice. */
  endsAt: string | null;
}

/** All that a revision needs of what came before it, so that it outlives those runs. */
export interface Past {
  /** Each earlier revision in turn, in force until the next took over. */
  parts: Part[];
  /** The day's scenario as far as its edits have been taken up, without the plant's outages or any pins. */
  ownScenario: Scenario;
  trips: Trip[];
  /** The outages of the plant that were entered for them. */
  outageIds?: number[];
  reason: string;
}

/** A run's case and result. Those of a revision hold the periods that remained, and `past` the others. */
export interface PlannedRun {
  case: Case;
  result?: Result | null;
  past?: Past | null;
}

/** The parts of a run's whole day, its own last. Undefined without a plan. */
export function partsOf({ case: own, result, past }: PlannedRun): Part[] | undefined {
  if (!result?.units) return undefined;
  const plan = planIn({ ...result, units: result.units });
  const { marginalPrice } = result;
  return [...(past?.parts ?? []), { case: own, plan, marginalPrice, periods: keptPeriods(own.scenario) }];
}

/** How many periods of its day lie before a run's own case. */
export const periodsBefore = ({ past }: Pick<PlannedRun, 'past'>): number =>
  sum((past?.parts ?? []).map(({ periods }) => periods));

/** The parts, with the last in force for so many periods. */
export function withLastFor(parts: Part[], periods: number): Part[] {
  return parts.map((part, index) => (index === parts.length - 1 ? { ...part, periods } : part));
}

/** Those that are in force at all, each with the number of periods before it. */
export function layParts<Each extends Pick<Part, 'periods'>>(parts: Each[]): (Each & { offset: number })[] {
  let end = 0;
  return parts
    .filter(({ periods }) => periods > 0)
    .map((part) => ({ ...part, offset: (end += part.periods) - part.periods }));
}
