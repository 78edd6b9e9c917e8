import type { Problem } from './problem';

/** The scheduled resources, by index, in groups that nothing tells apart. */
export function groupTwins({ scheduled }: Problem): number[][] {
  const groups = new Map<string | number, number[]>();
  scheduled.forEach(({ twinKey }, i) => groups.set(twinKey ?? i, [...(groups.get(twinKey ?? i) ?? []), i]));
  return [...groups.values()];
}
