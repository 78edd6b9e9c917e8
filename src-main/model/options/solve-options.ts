export const METHODS = ['fmsg', 'lr', 'milp'] as const;
export type Method = (typeof METHODS)[number];

/** The paper's parameters. Those left out of a request are derived from the case's scale. */
export interface FmsgSettings {
  /** α of (3.5), above 0. */
  alpha: number;
  /** δ of (3.6) and (3.7), between 0 and 2. */
  stepFactor: number;
  stepRule: '3.6' | '3.7';
  /** H₁, in money. */
  firstLevel: number;
  /** Δ₁, in money, above 0. */
  firstDelta: number;
  /** c̄ of (3.7), in money a MW, above 0. */
  cBar: number;
  /** l(k) = k times this, above 0. */
  lSlope: number;
  /** M: a level is given up once l(k) passes it. Above 0. */
  lLimit: number;
  /** ε₁: a point counts as feasible when ‖f‖ is at most this. Above 0. */
  violationToleranceMw: number;
}

export interface SolveOptions {
  method: Method;
  /** A fraction of the cost; 0 means `SMALLEST_GAP`. */
  gap: number;
  timeLimitSeconds: number;
  fmsg?: Partial<FmsgSettings>;
}

export const SMALLEST_GAP = 1e-7;
export const DEFAULT_SOLVE_OPTIONS: SolveOptions = { method: 'fmsg', gap: 1e-4, timeLimitSeconds: 60 };

export function relativeGap(cost: number, lowerBound: number): number {
  return (cost - lowerBound) / Math.max(Math.abs(cost), 1);
}
