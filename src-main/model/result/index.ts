import type { CasePath, Fault } from '../case';
import type { Unmet } from '../declarations/unmet';
import type { Explanation } from '../explain/explanation';
import type { MoneyExplanation } from '../explain/money';
import type { Plan } from '../plan';
import type { FmsgSettings, Method } from '../options/solve-options';

export type { Unmet };

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'no-solution';

/** Why a run ended: it has its proof, met its limit, was stopped, has nothing left to try, or its solver failed. */
export type Ending = 'proof' | 'time-limit' | 'stopped' | 'exhausted' | 'solver-failure';

/** Why a case is infeasible. Periods count from 1. */
export interface Cause {
  message: string;
  periods: number[];
  units: string[];
  missingMw?: number;
  /** The inputs whose change could mend it, the likeliest first. */
  fields?: { label: string; path: CasePath }[];
}

/** What a checked plan misses of an infeasible case, when all that it misses has a price and nothing else has. */
export interface Shortfall {
  unmet: Unmet[];
  /** Whether no plan misses less, to within 0.1%. */
  isLeast: boolean;
}

/** One answer of the paper's Step 3, with n, k, H, delta and c as they stood when it was asked. */
export interface FmsgStep {
  n: number;
  k: number;
  H: number;
  delta: number;
  c: number;
  outcome: 'update' | 'feasible' | 'none-proved' | 'none-found';
  by: string;
  L?: number;
  violation?: number;
  step?: number;
  /** For an update by (3.7): the c̄ in force, raised above the setting where c or (3.8) has outgrown that. */
  cBar?: number;
  /** For an update: ‖v‖ before and after it, ⟨v, f⟩ and l(k), which let a reader replay (3.5) and (3.8). */
  vNorm?: number;
  nextVNorm?: number;
  vDotF?: number;
  l?: number;
}

export interface LrStep {
  iteration: number;
  dualValue: number;
  violation: number;
  step: number;
}

/** One run of HiGHS, on the tangents placed so far. */
export interface MilpStep {
  round: number;
  tangents: number;
  lowerBound?: number;
  cost?: number;
}

export interface Progress {
  seconds: number;
  cost?: number;
  lowerBound?: number;
  /** Only while a run goes on: the case is proven to have no plan, and the rest of the time goes to saying why. */
  isInfeasible?: true;
}

export interface LayerStatistics {
  name: string;
  seconds: number;
  answers: number;
}

/**
 * Prices of the coupling rules by family, kept for a warm start: `balance` and `reserve` in money a MW and period, and
 * `caps` in money a tonne or GJ.
 */
export type Multipliers = Record<string, number[]>;

export interface Result extends Partial<Plan>, Partial<Explanation>, Partial<MoneyExplanation> {
  format: 'stoker-result';
  version: 1;
  method: Method;
  seconds: number;
  status: Status;
  ending?: Ending;
  /** In words, where the ending needs them, as when HiGHS ran out of memory. */
  notice?: string;
  cost?: number;
  lowerBound?: number;
  gap?: number;
  marginalPrice?: (number | null)[];
  causes?: Cause[];
  shortfall?: Shortfall;
  /** False where an infeasible case is proven to have no plan even with its shortfall priced. */
  canPlanAnyway?: boolean;
  warnings?: Fault[];
  settings?: { gap: number; timeLimitSeconds: number; warmStart?: boolean } & Partial<FmsgSettings>;
  trace?: FmsgStep[] | LrStep[] | MilpStep[];
  /** Cost and bound each time that one of them moved. */
  convergence?: Progress[];
  layers?: LayerStatistics[];
  multipliers?: Multipliers;
}
