import type { Unmet } from '../declarations/unmet';
import { FEATURES, type PlanDay } from '../features';

const ORDER: Unmet['kind'][] = ['demand', 'surplus', 'reserve', 'product'];

/** All that a checked plan misses at a price, the gravest first. */
export function unmetOf(day: PlanDay): Unmet[] {
  const unmet = FEATURES.flatMap((feature) => feature.unmet?.(day) ?? []);
  return unmet.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
