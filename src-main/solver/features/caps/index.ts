import { periodHours, type Case, type CasePath, type Unit } from '../../../model/case';
import type { Feature } from '../../problem/feature';
import { CAPS, type RowSpec } from '../../problem/rows';
import { onBreakpoints, valueAt } from '../thermal/curve';

/** A result lists the multipliers in this order: the CO2 cap, then the fuel caps. */
export const caps: Feature = {
  rows(input) {
    const { plant, scenario } = input;
    const rows = (scenario.fuelCaps ?? []).map(({ fuel, gj }, k) =>
      capRow(input, gj, [[fuel, 1]], ['scenario', 'fuelCaps', k, 'gj']),
    );
    if (scenario.co2CapTonnes !== undefined) {
      const tonnesPerGj = (plant.fuels ?? []).map((fuel): FuelWeight => [fuel.name, fuel.co2TonnesPerGj ?? 0]);
      rows.unshift(capRow(input, scenario.co2CapTonnes, tonnesPerGj, ['scenario', 'co2CapTonnes']));
    }
    return [{ family: CAPS, rows }];
  },
};

type FuelWeight = [fuel: string, perGj: number];

/** Scaled so that a MW more of the thirstiest unit in every period moves it as far as it moves the balance rows. */
function capRow({ plant, scenario }: Case, limit: number, counted: FuelWeight[], path: CasePath): RowSpec {
  const periods = scenario.demandMw.length;
  const perGj = new Map(counted);
  const perMwh = plant.units.map((unit) => (perGj.get(unit.fuel ?? '') ?? 0) * heatRateGjPerMwh(unit));
  const scale = (Math.max(...perMwh) || 1) * periodHours(scenario) * Math.sqrt(periods);
  const weights = new Map(counted.map(([fuel, weight]) => [fuel, weight / scale]));
  return { from: 0, to: periods, need: -limit / scale, scale, weights, path };
}

function heatRateGjPerMwh(unit: Unit): number {
  if (unit.maxMw === 0) return 0;
  return Math.abs(valueAt(onBreakpoints(unit.heat, [unit.minMw, unit.maxMw]), unit.maxMw)) / unit.maxMw;
}
