import type { Series } from '../../basics/series';
import { sum } from '../../basics/sum';
import { curveAt } from './curve';
import { settingsOf, type Setting } from './modes';
import type { Unit } from './schema';

export interface Prices {
  /** A price by period counts with its mean. */
  fuels?: { name: string; pricePerGj: Series; co2TonnesPerGj?: number }[];
  co2Price?: number;
}

/** Money a MWh at the maximum output, with no regard to the temperature. */
export interface FullLoadCost {
  /** For a unit with modes. */
  mode?: string;
  /** Where a heat curve burns one. */
  fuelName?: string;
  mw: number;
  running: number;
  fuel: number;
  co2: number;
  total: number;
}

/** Undefined for a maximum of 0, or a fuel without a price. */
function costAtMaximum({ maxMw: mw, cost, heat, fuel: name }: Setting, prices: Prices): FullLoadCost | undefined {
  const burnt = heat && prices.fuels?.find((each) => each.name === name);
  if (!(mw > 0) || (heat && !burnt)) return undefined;
  const gjPerMwh = heat ? curveAt(heat, mw) / mw : 0;
  const pricesPerGj = [burnt?.pricePerGj ?? 0].flat();
  const running = cost ? curveAt(cost, mw) / mw : 0;
  const fuel = (gjPerMwh * sum(pricesPerGj)) / pricesPerGj.length;
  const co2 = gjPerMwh * (burnt?.co2TonnesPerGj ?? 0) * (prices.co2Price ?? 0);
  return { fuelName: burnt?.name, mw, running, fuel, co2, total: running + fuel + co2 };
}

/** One entry a mode, or a single one for a unit without modes. */
export function fullLoadCosts(unit: Unit, prices: Prices): (FullLoadCost | undefined)[] {
  return settingsOf(unit).map((setting) => {
    const cost = costAtMaximum(setting, prices);
    return cost && unit.modes ? { mode: setting.name, ...cost } : cost;
  });
}

/** That of the unit as a whole: of the modes that reach its maximum, the cheapest. */
export function fullLoadCost(unit: Unit, prices: Prices): FullLoadCost | undefined {
  const costs = fullLoadCosts(unit, prices).filter((cost) => cost !== undefined);
  return costs.sort((a, b) => b.mw - a.mw || a.total - b.total).at(0);
}
