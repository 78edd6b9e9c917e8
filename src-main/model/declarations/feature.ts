import type { z } from 'zod';
import type { Partly, Report } from '../basics/partly';
import type { Span } from '../basics/spans';
import type { Field } from './field';
import type { MeterSlack } from './meter-slack';
import type { ShortfallPrices, Unmet } from './unmet';

/** The keys that a feature adds to the plant, or to the scenario. */
export interface Keys {
  schema: z.ZodRawShape;
  fields: Record<string, Field>;
}

type PlanOf<Day> = Day extends { plan: infer Plan } ? Plan : unknown;

/** The length of the day that follows a plan, with and without its look-ahead. */
export interface NextHorizon {
  periods: number;
  keptPeriods: number;
}

/**
 * All that the model knows of one feature, but for its `PlanRules`. `Case` and `Day` are as much of a case, and of a
 * plan beside its case, as the feature needs to see; the registry makes sure that the whole ones fit.
 */
export interface Feature<Case extends { plant: unknown; scenario: unknown }, Day = unknown> {
  plant?: Keys;
  scenario?: Keys;
  /** What neither the schema nor the fields say. A comparison with a missing number is with NaN, so it is false. */
  validatePlant?: (plant: Partly<Case['plant']>, report: Report) => void;
  validateScenario?: (scenario: Partly<Case['scenario']>, report: Report, plant: Partly<Case['plant']>) => void;
  /** The values of a valid plant that are most likely in a wrong measure. */
  doubtPlant?: (plant: Case['plant'], report: Report) => void;
  /** What a planner should know of a valid case, though it blocks nothing. */
  warn?: (validCase: Case, report: Report) => void;
  /** Mends a copy of the scenario whose series and spans have been cut to `kept`, out of so many periods. */
  slice?: (part: Case['scenario'], kept: Span, wholePeriods: number) => void;

  /** What a checked plan misses of what the feature asks. */
  unmet?: (day: Day) => Unmet[];
  /** Edits a copy of the scenario so that all that the feature asks may be missed at a price. */
  priceShortfall?: (scenario: Case['scenario'], prices: ShortfallPrices) => void;
  /** The keys that it adds to a result. */
  explain?: (day: Day) => object;
  /** The keys of the scenario that follows so many periods of a plan. */
  stateAfter?: (day: Day, periodsDone: number) => Partial<Case['scenario']>;
  /** The keys of this scenario that so many periods of a plan use up, with what is left. A new day has them whole. */
  leftAfter?: (day: Day, periodsDone: number) => Partial<Case['scenario']>;
  /** The keys whose costs fall due at some period, with only what does so within so many. */
  dueBy?: (scenario: Case['scenario'], periods: number) => Partial<Case['scenario']>;
  /** Its lists of spans as the next day has them. It notes what a planner must know of that. */
  carryOn?: (day: Day, next: NextHorizon, note: (text: string) => void) => Partial<Case['scenario']>;
  /** The keys of one scenario over several that follow each other, where neither the first's nor the last's will do. */
  join?: (first: Case, last: Case['scenario']) => Partial<Case['scenario']>;
  /** Edits a copy of the case so that the feature costs nothing of itself. */
  dropCosts?: (copy: Case) => void;

  /** The keys of the scenario as a planned day turned out by its meters, and those of the metered plan that it mends. */
  turnedOut?: (
    planned: Day,
    metered: PlanOf<Day>,
  ) => { scenario: Partial<Case['scenario']>; plan: Partial<PlanOf<Day>> };
  /** Edits a copy of the case so that a reading within the slack breaks none of the feature's limits. */
  loosen?: (copy: Case, slack: MeterSlack) => void;
  /** The keys that hold the best plan in hindsight to what the actual did. */
  inHindsight?: (actual: Day) => Partial<Case['scenario']>;
}
