import type { ScheduledResource } from './resource';

/** The resources, by index, in groups that nothing tells apart. */
export function groupTwins(scheduled: ScheduledResource[]): number[][] {
  // A key takes long to work out, and most resources differ from all others in price already.
  const atPrice = new Map<number | undefined, number>();
  for (const { fullLoadPrice } of scheduled) atPrice.set(fullLoadPrice, (atPrice.get(fullLoadPrice) ?? 0) + 1);
  const groups = new Map<string | number, number[]>();
  scheduled.forEach((resource, i) => {
    const key = atPrice.get(resource.fullLoadPrice) === 1 ? i : (resource.twinKey ?? i);
    if (!groups.get(key)?.push(i)) groups.set(key, [i]);
  });
  return [...groups.values()];
}
