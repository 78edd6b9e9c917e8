import { MAY_BE_OFF, MAY_BE_ON, pricedCost, type Allowed, type Schedule } from '../problem/schedule';
import type { Bundle } from './bundle';

/**
 * What each scheduled resource may still do in a plan cheaper than `cutoff`. A decision is ruled out when forcing it
 * alone lifts the dual value to the cutoff.
 */
export function fixByReducedCost(bundle: Bundle, cutoff: number): Allowed[] {
  const { scheduled, periods } = bundle.problem;
  return scheduled.map((resource, i) => {
    const prices = bundle.pricesFor(i, bundle.centre);
    const limit = bundle.responseValues[i] + cutoff - bundle.value;
    const allowed = bundle.allowed[i].slice();
    const witnessed = new Int32Array(periods);
    const witness = ({ state }: Schedule) =>
      state.forEach((mode, t) => (witnessed[t] |= mode ? MAY_BE_ON : MAY_BE_OFF));
    for (const entry of bundle.mixes[i]) if (pricedCost(entry, bundle.centre) < limit) witness(entry.column);
    for (let t = 0; t < periods; t++) {
      for (const side of [MAY_BE_ON, MAY_BE_OFF]) {
        const may = allowed[t];
        if (!(may & side) || !(may & ~side) || witnessed[t] & side) continue;
        allowed[t] = may & side;
        const { schedule } = resource.respond(prices, limit, allowed);
        if (schedule) witness(schedule);
        allowed[t] = schedule ? may : may & ~side;
      }
    }
    return allowed;
  });
}
