import { seriesAt } from '../basics/series';
import { curveAt, slopeAt } from '../features/thermal/curve';
import type { Setting } from '../features/thermal/modes';
import type { UnitDay } from '../features/thermal/unit-day';
import type { PlanDay } from '../plan/plan-day';

/** What a GJ of a fuel costs in a period, with its CO2. */
export function costOfGj({ scenario }: PlanDay, { fuels }: UnitDay, fuel: string | undefined, period: number): number {
  const { pricePerGj = 0, co2TonnesPerGj = 0 } = fuels.get(fuel ?? '') ?? {};
  return seriesAt(pricePerGj, period) + co2TonnesPerGj * (scenario.co2Price ?? 0);
}

/** What running takes an hour, by the output, at one period's prices and temperature. */
export interface RunningCost {
  gjAt: (mw: number) => number;
  costAt: (mw: number) => number;
  /** What one more MWh takes, or with `side` -1 the last, from an output or a corner within `nearMw` of it. */
  slopesAt: (mw: number, side: 1 | -1, nearMw: number) => { gj: number; cost: number };
}

export function runningCost(day: PlanDay, unit: UnitDay, { cost, fuel, heat }: Setting, period: number): RunningCost {
  const heatFactor = seriesAt(unit.heatFactor, period);
  const perGj = costOfGj(day, unit, fuel, period);
  const gjAt = (mw: number) => (heat ? heatFactor * curveAt(heat, mw) : 0);
  return {
    gjAt,
    costAt: (mw) => (cost ? curveAt(cost, mw) : 0) + perGj * gjAt(mw),
    slopesAt(mw, side, nearMw) {
      const gj = heat ? heatFactor * slopeAt(heat, mw, side, nearMw) : 0;
      return { gj, cost: (cost ? slopeAt(cost, mw, side, nearMw) : 0) + perGj * gj };
    },
  };
}
