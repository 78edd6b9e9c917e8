import type { Problem } from '../problem/problem';
import type { ScheduledResource } from '../problem/resource';
import { keepingOnAndOff, type Schedule } from '../problem/schedule';

/** Whether a resource's rules let it be on just where `state` is. Any prices will do. */
export function canKeep(resource: ScheduledResource, state: ArrayLike<number>, rows: Float64Array): boolean {
  return !!resource.respond({ rows, penalty: 0 }, Infinity, keepingOnAndOff(resource.allowed, state)).schedule;
}

/** A valid schedule that is on where `state` is, or as nearly so as the resource's rules allow. */
export function nearestSchedule(
  { periods, priceScale }: Problem,
  resource: ScheduledResource,
  state: ArrayLike<number>,
  rows: Float64Array,
): Schedule | undefined {
  const { schedule } = resource.respond({ rows, penalty: 0 }, Infinity, keepingOnAndOff(resource.allowed, state));
  if (schedule) return schedule;
  const { phases, flows, maxMw } = resource;
  const pull = priceScale * maxMw;
  const bonus = new Float64Array(periods * (phases + flows.length));
  for (let t = 0; t < periods; t++) bonus.fill(state[t] ? pull : -pull, t * phases, (t + 1) * phases);
  return resource.respond({ rows, penalty: 0, bonus }).schedule;
}
