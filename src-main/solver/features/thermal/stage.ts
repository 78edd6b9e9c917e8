import type { UnitCurve } from '../../math/curve';
import type { RowTable, Span } from '../../problem/rows';
import type { Schedule } from '../../problem/schedule';
import type { StageEnd } from '../../problem/seam';
import { mayNeverHaveRun, OpenEnds, type Places } from './open-ends';
import { NO_START, offBefore, type SolverUnit } from './solver-unit';
import { hasTransients, startCostIn } from './switches';
import { holdsWhileOff } from './unit-products';
import { unitSliced } from './window';

/** A ramp that is used beyond this share is likely to bind in some plan nearby. */
const RAMP_IN_USE = 0.5;

/** For a time off whose length sets the cost of the next start. It takes a split or two, but seldom changes a plan. */
const TIER_TIE = 0.3;

/** A seam carries no run-up, run-down or standby, and a first start's tier cannot be chosen by a cap's price. */
export function canBeStaged(unit: SolverUnit): boolean {
  return !hasTransients(unit) && !holdsWhileOff(unit) && unit.startFuel.caps.length === 0;
}

/** The unit within a stage, free at the seams to carry anything that the ends allow. */
export function unitInStage(
  whole: SolverUnit,
  places: Places,
  span: Span,
  rows: RowTable,
  head?: StageEnd,
  tail?: StageEnd,
): SolverUnit {
  const unit = unitSliced(whole, span, rows);
  unit.ends = new OpenEnds(places, span.to - span.from, head, tail);
  if (!head) return unit;
  const free = (curve: UnitCurve) => ({ ...curve, square: 0, value: curve.value.map(() => 0) });
  for (const { cost, heat } of unit.modes) {
    cost[0] = free(cost[0]);
    if (heat) heat[0] = free(heat[0]);
  }
  const periodsOff = places.periodsOff(head.place);
  const firstTier = unit.before.firstTier.map((neverRunTier, t) => {
    if (t === 0) return NO_START;
    let cheapest = !whole.before.state && mayNeverHaveRun(head) ? neverRunTier : NO_START;
    unit.startTiers.forEach(({ leastOff }, k) => {
      if (!periodsOff) return;
      const longestOff = (unit.startTiers[k + 1]?.after ?? Infinity) - 1;
      if (Math.max(leastOff, periodsOff[0] + t - 1) > Math.min(longestOff, periodsOff[1] + t - 1)) return;
      if (cheapest === NO_START || startCostIn(unit, k, t) < startCostIn(unit, cheapest, t)) cheapest = k;
    });
    return cheapest;
  });
  unit.before = offBefore(firstTier);
  return unit;
}

/** By a ramp in use, by a start or a stop so near that the unit is still on its way, or by the tier of the next start. */
export function tieAt(unit: SolverUnit, { state, mw }: Schedule, t: number, nearPeriods: number): number {
  const rampPeriods = (unit.maxMw - unit.minMw) / Math.max(1e-6, Math.min(unit.rampUpMw, unit.rampDownMw));
  const reach = Math.min(2 * nearPeriods, nearPeriods + Math.floor(rampPeriods));
  let tie = 0;
  if (!state[t - 1]) {
    const [stop, start] = [
      state.findLastIndex((mode, at) => at < t && mode > 0) + 1,
      state.findIndex((mode, at) => at >= t && mode > 0),
    ];
    const coldest = unit.startTiers[unit.startTiers.length - 1];
    if (stop > 0 && start > 0 && start - stop < coldest.leastOff + nearPeriods) tie = TIER_TIE;
  }
  for (let near = Math.max(1, t - reach); near < Math.min(state.length, t + reach + 1); near++) {
    if (state[near] !== state[near - 1]) tie = Math.max(tie, 1 - Math.abs(near - t) / (reach + 1));
  }
  if (!state[t] || !state[t - 1] || mw[t] === mw[t - 1]) return tie;
  const used = Math.abs(mw[t] - mw[t - 1]) / (mw[t] > mw[t - 1] ? unit.rampUpMw : unit.rampDownMw);
  return Math.max(tie, Math.min(1, (used - RAMP_IN_USE) / (1 - RAMP_IN_USE)));
}
