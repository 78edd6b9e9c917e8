import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import { formatMw } from '../../../words';
import type { Holding } from '../day';

/** A limit on some holdings of one provider together, in one period. */
export interface Limit {
  holdings: Holding[];
  /** In MW, or in MWh where energy is the limit. Never negative: what is past its own limit has a finding of its own. */
  room: number;
  tolerance: number;
  /** What one MW of a holding takes of the room; 1 if absent. */
  takenBy?: (holding: Holding) => number;
  /** Goes on from "holds 12 MW of Fast, but". */
  words: (taken: number) => string;
}

export function powerLimit(holdings: Holding[], roomMw: number, words: (room: string) => string): Limit {
  const room = Math.max(roomMw, 0);
  return { holdings, room, tolerance: UNIT_TOLERANCE_MW, words: () => words(formatMw(room)) };
}

export function providerCaps(holdings: Holding[]): Limit[] {
  return holdings.flatMap((holding) => {
    const maxMw = holding.provider?.maxMw;
    return maxMw === undefined ? [] : powerLimit([holding], maxMw, (cap) => `may hold at most ${cap}`);
  });
}

export function takenOf({ holdings, takenBy }: Limit, period: number): number {
  return holdings.reduce((total, holding) => total + holding.mw[period] * (takenBy?.(holding) ?? 1), 0);
}

/** How many more MW these limits leave for a holding. */
export function spareMw(limits: Limit[], holding: Holding, period: number): number {
  const spares = limits
    .filter(({ holdings }) => holdings.includes(holding))
    .map((limit) => (limit.room - takenOf(limit, period)) / (limit.takenBy?.(holding) ?? 1));
  return Math.max(Math.min(...spares), 0);
}
