import { seriesAt } from '../basics/series';
import { curveAt, slopeAt } from '../features/thermal/curve';
import type { Setting } from '../features/thermal/modes';
import type { Curve } from '../features/thermal/schema';
import type { UnitDay } from '../features/thermal/unit-day';
import type { PlanDay } from '../plan/plan-day';

/** What a GJ of a fuel costs in a period, with its CO2. */
export function costOfGj({ scenario }: PlanDay, { fuels }: UnitDay, fuel: string | undefined, period: number): number {
  const { pricePerGj = 0, co2TonnesPerGj = 0 } = fuels.get(fuel ?? '') ?? {};
  return seriesAt(pricePerGj, period) + co2TonnesPerGj * (scenario.co2Price ?? 0);
}

/** What running takes an hour, by the output, at one period's prices and temperature. */
export class RunningCost {
  private readonly cost: Curve | undefined;
  private readonly heat: Curve | undefined;
  private readonly heatFactor: number;
  private readonly perGj: number;

  constructor(day: PlanDay, unit: UnitDay, { cost, fuel, heat }: Setting, period: number) {
    this.cost = cost;
    this.heat = heat;
    this.heatFactor = seriesAt(unit.heatFactor, period);
    this.perGj = heat ? costOfGj(day, unit, fuel, period) : 0;
  }

  gjAt(mw: number): number {
    return this.heat ? this.heatFactor * curveAt(this.heat, mw) : 0;
  }

  costAt(mw: number): number {
    return (this.cost ? curveAt(this.cost, mw) : 0) + this.perGj * this.gjAt(mw);
  }

  /** What one more MWh burns, or with `side` -1 the last, from an output or a corner within `nearMw` of it. */
  gjSlopeAt(mw: number, side: 1 | -1, nearMw: number): number {
    return this.heat ? this.heatFactor * slopeAt(this.heat, mw, side, nearMw) : 0;
  }

  costSlopeAt(mw: number, side: 1 | -1, nearMw: number): number {
    return (this.cost ? slopeAt(this.cost, mw, side, nearMw) : 0) + this.perGj * this.gjSlopeAt(mw, side, nearMw);
  }
}
