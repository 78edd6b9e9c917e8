import { periodHours, type Case, type CasePath, type Unit } from '../../../model/case';
import { breakpointsOf, onBreakpoints, valueAt } from '../../math/curve';
import type { Feature } from '../../problem/feature';
import { CAPS, type RowSpec } from '../../problem/rows';
import { StackedResource } from '../../problem/stacked-resource';

/** A result lists the multipliers in this order: the CO2 cap, the fuel caps, then the contracts. */
export const fuel: Feature = {
  rows(input) {
    const { plant, scenario } = input;
    const rowsOf = (key: 'fuelCaps' | 'takeOrPay') =>
      (scenario[key] ?? []).map((cap, k) => capRow(input, cap.gj, [[cap.fuel, 1]], ['scenario', key, k, 'gj'], cap));
    const rows = [...rowsOf('fuelCaps'), ...rowsOf('takeOrPay')];
    if (scenario.co2CapTonnes !== undefined) {
      const tonnesPerGj = (plant.fuels ?? []).map((fuel): FuelWeight => [fuel.name, fuel.co2TonnesPerGj ?? 0]);
      rows.unshift(capRow(input, scenario.co2CapTonnes, tonnesPerGj, ['scenario', 'co2CapTonnes']));
    }
    return [{ family: CAPS, rows }];
  },

  /** A contract is a cap that can be lifted at its price. Asking for the burn instead would not be convex. */
  resources(input, rows) {
    const contractRows = rows.of(CAPS).filter(({ path }) => path?.[1] === 'takeOrPay');
    const stacks = (input.scenario.takeOrPay ?? []).map(({ fuel, gj, pricePerGj }, k) => {
      const row = contractRows[k];
      const beyondGj = Math.max(0, (row.to - row.from) * mostGjAPeriod(input, fuel) - gj) + 1;
      const blocks = [{ mw: beyondGj / row.scale, price: pricePerGj * row.scale }];
      return { rows: [row], baseMw: 0, baseCost: gj * pricePerGj, blocks };
    });
    return stacks.length > 0 ? [new StackedResource(rows, stacks)] : [];
  },
};

type FuelWeight = [fuel: string, perGj: number];
type Burner = Pick<Unit, 'minMw' | 'maxMw' | 'fuel' | 'heat'>;

const burnersOf = (unit: Unit): Burner[] => unit.modes ?? [unit];

/** Scaled so that a MW more of the thirstiest unit in each of its periods moves it as far as the balance rows. */
function capRow(
  { plant, scenario }: Case,
  limit: number,
  counted: FuelWeight[],
  path: CasePath,
  { from = 1, to = scenario.demandMw.length }: { from?: number; to?: number } = {},
): RowSpec {
  const perGj = new Map(counted);
  const mostPerMwh = plant.units
    .flatMap(burnersOf)
    .reduce((most, burner) => Math.max(most, (perGj.get(burner.fuel ?? '') ?? 0) * heatRateGjPerMwh(burner)), 0);
  const scale = (mostPerMwh || 1) * periodHours(scenario) * Math.sqrt(to - from + 1);
  const weights = new Map(counted.map(([fuel, weight]) => [fuel, weight / scale]));
  return { from: from - 1, to, need: -limit / scale, scale, weights, path };
}

function heatRateGjPerMwh({ heat, minMw, maxMw }: Burner): number {
  return maxMw > 0 ? Math.abs(valueAt(onBreakpoints(heat, [minMw, maxMw]), maxMw)) / maxMw : 0;
}

/** No plan burns more of a fuel in one period. */
function mostGjAPeriod({ plant, scenario }: Case, fuel: string): number {
  const mostGjAnHour = ({ heat, minMw, maxMw }: Burner) => {
    const curve = onBreakpoints(heat, breakpointsOf([heat], minMw, maxMw));
    return Math.max(...curve.mw.map((mw) => valueAt(curve, mw)));
  };
  return plant.units.reduce((sum, unit) => {
    const running = burnersOf(unit).map((burner) => (burner.fuel === fuel ? mostGjAnHour(burner) : 0));
    const heatFactor = Math.max(1, ...(unit.ambient ?? []).map((row) => row.heatFactor ?? 1));
    const starting = (unit.startFuel ?? unit.fuel) === fuel ? (unit.startCosts ?? []) : [];
    const startGj = Math.max(0, ...starting.map((tier) => tier.fuelGj ?? 0));
    return sum + Math.max(...running) * heatFactor * periodHours(scenario) + startGj;
  }, 0);
}
