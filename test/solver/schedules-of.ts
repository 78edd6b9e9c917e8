import type { Case } from '../../src-main/model/case';
import type { Plan } from '../../src-main/model/plan';
import type { Schedule } from '../../src-main/solver/problem/schedule';

/** A plan's units and stores as the solver would hold them, in the order of its scheduled resources. */
export function schedulesOf({ plant }: Case, { units, stores = [], reserveProducts = [] }: Plan): Schedule[] {
  const heldBy = (name: string) =>
    reserveProducts.flatMap(({ held }) => held.find((one) => one.name === name)?.mw ?? []);
  const modeOf = (unit: number, t: number) =>
    plant.units[unit].modes?.findIndex(({ name }) => name === units[unit].mode[t]) ?? 0;
  return [
    ...units.map(({ name, on, mw }, unit) => ({
      state: Uint8Array.from(on, (isOn, t) => (isOn ? modeOf(unit, t) + 1 : 0)),
      mw: Float64Array.from(mw),
      extra: Float64Array.from(heldBy(name)),
    })),
    // After its holdings, a store lists what it charges and discharges at once.
    ...stores.map(({ name, mw }) => ({
      state: new Uint8Array(mw.length),
      mw: Float64Array.from(mw),
      extra: Float64Array.from([...heldBy(name), ...mw.map(() => 0)]),
    })),
  ];
}
