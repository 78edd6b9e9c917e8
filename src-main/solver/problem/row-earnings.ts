import type { RowFamily } from './rows';

/**
 * What a row pays for `mw`, where its first MW gets `price`. In a periodic row the price falls by `penalty` with every MW,
 * in an inequality only as far as zero. Giving nothing earns nothing, even where the others leave no price at all.
 */
export function earnedIn({ isPeriodic, sense }: RowFamily, price: number, penalty: number, mw: number): number {
  if (mw === 0 || price === -Infinity) return 0;
  if (!isPeriodic || penalty === 0) return price * mw;
  if (sense === 'equal') return mw * (price - (penalty * mw) / 2);
  const fromMw = Math.min(0, price / penalty);
  const toMw = Math.min(mw, price / penalty);
  return (toMw - fromMw) * (price - (penalty * (fromMw + toMw)) / 2);
}
