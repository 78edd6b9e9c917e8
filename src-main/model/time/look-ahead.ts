export interface LookingAhead {
  demandMw: unknown[];
  lookAheadPeriods?: unknown;
}

/** How many periods are ordered: all but the look-ahead. A draft's look-ahead counts only while it is valid. */
export function keptPeriods({ demandMw: { length }, lookAheadPeriods: ahead }: LookingAhead): number {
  return typeof ahead === 'number' && Number.isInteger(ahead) && ahead > 0 && ahead < length ? length - ahead : length;
}

export const looksAhead = (horizon: LookingAhead): boolean => keptPeriods(horizon) < horizon.demandMw.length;
