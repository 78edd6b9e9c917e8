import type { Scenario } from '../../../model/case';
import type { Cause } from '../../../model/result';
import { SYSTEM_TOLERANCE_MW } from '../../../model/basics/tolerances';
import { termsOfUnits } from '../../../model/features/thermal/unit-terms';
import type { PinnedCase } from '../fields';
import { levelsOfStores } from '../stores/levels';
import { conflictCause, periodCause, totalsOf, type Totals } from './period-causes';
import { periodNeeds, type PeriodNeeds } from './period-needs';
import { StoreReach } from '../stores/reach';
import { UnitReach } from './unit-reach';

/**
 * Sweeps the periods in order, narrowing what each unit might be doing, and stops at the first that cannot be met:
 * what breaks after that may be only its echo. An empty answer proves nothing.
 */
export function findDirectCauses(validCase: PinnedCase): Cause[] {
  const { scenario } = validCase;
  const units = termsOfUnits(validCase).map((terms) => new UnitReach(validCase, terms));
  const stores = levelsOfStores(validCase).map((levels) => new StoreReach(validCase, levels));
  for (let period = 0; period < scenario.demandMw.length; period++) {
    for (const reach of [...units, ...stores]) reach.advance();
    const conflicts = [
      ...units.flatMap((unit) => unit.passages?.ownCause(period) ?? conflictCause(scenario, unit, period) ?? []),
      ...stores.flatMap((store) => store.ownCause() ?? []),
    ];
    if (conflicts.length > 0) return conflicts;
    const cause = settlePeriod(scenario, periodNeeds(scenario, period, stores), units);
    if (cause) return [cause];
  }
  return [];
}

/** Applies what the period's demand and reserve force on single units, until nothing more follows or it cannot be met. */
function settlePeriod(scenario: Scenario, needs: PeriodNeeds, units: UnitReach[]): Cause | undefined {
  for (;;) {
    const totals = totalsOf(units);
    const cause = periodCause(scenario, needs, units, totals);
    if (cause) return cause;
    if (forceOffWithoutRoom(needs, units, totals) || forceOnIfNeeded(needs, units, totals)) continue;
    narrowOutputs(needs, units, totals);
    return undefined;
  }
}

function forceOffWithoutRoom({ period, mostMw }: PeriodNeeds, units: UnitReach[], totals: Totals): boolean {
  const roomMw = mostMw - totals.lowMw;
  const tooLarge = units.filter((unit) => isFree(unit) && unit.range.lowMw > roomMw + SYSTEM_TOLERANCE_MW);
  for (const unit of tooLarge)
    unit.forceOff(unit.reasons.squeezed(unit.range.whyLow, unit.reasons.room(period, roomMw)));
  return tooLarge.length > 0;
}

function forceOnIfNeeded({ period, leastMw, reserveMw }: PeriodNeeds, units: UnitReach[], totals: Totals): boolean {
  const spareOutputMw = totals.highMw - leastMw + SYSTEM_TOLERANCE_MW;
  const spareTopMw = totals.topMw - leastMw - reserveMw + SYSTEM_TOLERANCE_MW;
  const isNeededFor = (mw: number, spareMw: number, { whileOff }: UnitReach) => mw - whileOff.highMw > spareMw;
  const givesDemand = (unit: UnitReach) => isNeededFor(unit.range.highMw, spareOutputMw, unit);
  const needed = units.filter(
    (unit) => isFree(unit) && (givesDemand(unit) || isNeededFor(unit.topMw, spareTopMw, unit)),
  );
  for (const unit of needed) unit.forceOn(unit.reasons.needed(period, givesDemand(unit) ? 'demand' : 'reserve'));
  return needed.length > 0;
}

/** Each unit gives at least what the others cannot, and at most what they leave room for. */
function narrowOutputs({ period, leastMw, mostMw }: PeriodNeeds, units: UnitReach[], totals: Totals): void {
  for (const unit of units) {
    if (unit.cannotRun) continue;
    const { lowMw, highMw } = unit.range;
    const atLeastMw = Math.min(leastMw - (totals.highMw - highMw), highMw);
    const atMostMw = Math.max(mostMw - (totals.lowMw - (unit.mustRun ? lowMw : 0)), lowMw);
    if (atLeastMw > lowMw || atMostMw < highMw) unit.narrow(atLeastMw, atMostMw, unit.reasons.needed(period, 'demand'));
  }
}

function isFree(unit: UnitReach): boolean {
  return !unit.mustRun && !unit.cannotRun;
}
