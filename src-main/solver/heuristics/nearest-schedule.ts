import type { Problem } from '../problem/problem';
import type { ScheduledResource } from '../problem/resource';
import { keepingOnAndOff, type Schedule } from '../problem/schedule';

function scheduleKeeping(
  resource: ScheduledResource,
  state: ArrayLike<number>,
  rows: Float64Array,
): Schedule | undefined {
  return resource.respond({ rows, penalty: 0 }, Infinity, keepingOnAndOff(resource.allowed, state)).schedule;
}

/** Whether a resource's rules let it be on just where `state` is. Any prices will do. */
export function canKeep(resource: ScheduledResource, state: ArrayLike<number>, rows: Float64Array): boolean {
  return !!scheduleKeeping(resource, state, rows);
}

/** A valid schedule that is on where `state` is, or as nearly so as the resource's rules allow. */
export function nearestSchedule(
  problem: Problem,
  resource: ScheduledResource,
  state: ArrayLike<number>,
  rows: Float64Array,
): Schedule | undefined {
  return scheduleKeeping(resource, state, rows) ?? pulledTowards(problem, resource, state, rows);
}

/** The best schedule when each period that agrees with `state` is worth about the resource's cost at full load. */
export function pulledTowards(
  { periods, priceScale }: Problem,
  resource: ScheduledResource,
  state: ArrayLike<number>,
  rows: Float64Array,
): Schedule | undefined {
  const { phases, flows, maxMw } = resource;
  const pull = priceScale * maxMw;
  const bonus = new Float64Array(periods * (phases + flows.length));
  for (let t = 0; t < periods; t++) bonus.fill(state[t] ? pull : -pull, t * phases, (t + 1) * phases);
  return resource.respond({ rows, penalty: 0, bonus }).schedule;
}
