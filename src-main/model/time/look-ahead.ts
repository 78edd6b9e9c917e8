export interface LookingAhead {
  demandMw: unknown[];
  lookAheadPeriods?: unknown;
}

/** How many periods are ordered: all but the look-ahead. A draft's look-ahead counts only while it is valid. */
export function keptPeriods({ demandMw: { length }, lookAheadPeriods: ahead }: LookingAhead): number {
  return typeof ahead === 'number' && Number.isInteger(ahead) && ahead > 0 && ahead < length ? length - ahead : length;
}

export const looksAhead = (horizon: LookingAhead): boolean => keptPeriods(horizon) < horizon.demandMw.length;

/** The clock of the ordered periods. It cuts no series but the demand. */
export function withoutLookAhead<Of extends LookingAhead>(horizon: Of): Of {
  return { ...horizon, demandMw: horizon.demandMw.slice(0, keptPeriods(horizon)), lookAheadPeriods: undefined };
}

export function lookAheadHours(horizon: LookingAhead & { periodMinutes: unknown }): number {
  return ((horizon.demandMw.length - keptPeriods(horizon)) * (Number(horizon.periodMinutes) || 60)) / 60;
}
