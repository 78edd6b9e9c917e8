import { FREE, MAY_BE_OFF, MAY_BE_ON } from '../problem/problem';
import type { Bundle } from './bundle';
import { pricedCost } from './dual-function';

/**
 * What each unit may still do in a plan cheaper than `cutoff`. A decision is ruled out when forcing it alone lifts the
 * dual value to the cutoff.
 */
export function fixByReducedCost(bundle: Bundle, cutoff: number): Uint8Array[] {
  const { units, periods } = bundle.problem;
  const { programme } = bundle;
  return units.map((unit, i) => {
    const prices = bundle.pricesFor(i, bundle.centre);
    const limit = bundle.unitValues[i] + cutoff - bundle.value;
    const allowed = bundle.allowed[i].slice();
    const witnessed = new Uint8Array(periods);
    const witness = (on: Uint8Array) => on.forEach((isOn, t) => (witnessed[t] |= isOn ? MAY_BE_ON : MAY_BE_OFF));
    for (const entry of bundle.mixes[i]) if (pricedCost(entry, bundle.centre) < limit) witness(entry.column.on);
    for (let t = 0; t < periods; t++) {
      for (const state of [MAY_BE_ON, MAY_BE_OFF]) {
        if (allowed[t] !== FREE || witnessed[t] & state) continue;
        allowed[t] = state;
        const isPossible = programme.solve(unit, prices, allowed, limit) < limit;
        if (isPossible) witness(programme.schedule.on);
        allowed[t] = isPossible ? FREE : FREE ^ state;
      }
    }
    return allowed;
  });
}
