import { seriesAt, type Case, type Fuel, type Unit } from '../../model/case';
import { onBreakpoints, valueAt } from './curve';
import { prepareUnit, type UnitSetting } from './prepare-unit';
import type { OtherSupply, Problem, SolverUnit } from './problem';

interface Cap {
  limit: number;
  perGj: (fuel?: Fuel) => number;
}

/** Restates a valid case in the solver's terms. Cap rows are the CO2 cap, then the fuel caps in their order. */
export function prepare(input: Case): Problem {
  const { plant, scenario } = input;
  const periods = scenario.demandMw.length;
  const periodHours = scenario.periodMinutes / 60;
  const fuelOf = (unit: Unit) => plant.fuels?.find((fuel) => fuel.name === unit.fuel);
  const caps = capsOf(input);
  const capScales = caps.map((cap) => {
    const perMwh = plant.units.map((unit) => cap.perGj(fuelOf(unit)) * heatRateGjPerMwh(unit));
    return (Math.max(...perMwh) || 1) * periodHours * Math.sqrt(periods);
  });

  const settings = new Map<string, UnitSetting>();
  for (const unit of plant.units) {
    const fuel = fuelOf(unit);
    const fuelPrice = scenario.fuelPrices?.find((price) => price.fuel === unit.fuel) ?? fuel;
    settings.set(unit.name, {
      initial: scenario.initial?.find((state) => state.unit === unit.name),
      maxStarts: scenario.startCaps?.find((cap) => cap.unit === unit.name)?.starts,
      windows: [],
      pricePerGj: (fuelPrice?.pricePerGj ?? 0) + (scenario.co2Price ?? 0) * (fuel?.co2TonnesPerGj ?? 0),
      capShare: caps.map((cap, k) => cap.perGj(fuel) / capScales[k]),
    });
  }
  for (const window of scenario.windows ?? []) settings.get(window.unit)?.windows.push(window);
  const units = [...settings.values()].map((setting, i) => prepareUnit(plant.units[i], setting, scenario));

  const reachableMw = scenario.demandMw.map((demandMw, t) => {
    const reserveMw = (demandMw * (scenario.reserve?.percent ?? 0)) / 100 + seriesAt(scenario.reserve?.mw ?? 0, t);
    return reserveMw > 0 ? demandMw + reserveMw : -Infinity;
  });
  const capacityMw = units.reduce((sum, unit) => sum + unit.maxMw, 0);
  return {
    periods,
    periodHours,
    units,
    others: scenario.demandMw.map((_, t) => otherSupplyOf(scenario, t, capacityMw)),
    need: Float64Array.from([...scenario.demandMw, ...reachableMw, ...caps.map((cap, k) => -cap.limit / capScales[k])]),
    capScales,
    priceScale: typicalPrice(units),
  };
}

function capsOf({ scenario }: Case): Cap[] {
  const caps: Cap[] = (scenario.fuelCaps ?? []).map((cap) => ({
    limit: cap.gj,
    perGj: (fuel) => (fuel?.name === cap.fuel ? 1 : 0),
  }));
  if (scenario.co2CapTonnes === undefined) return caps;
  return [{ limit: scenario.co2CapTonnes, perGj: (fuel) => fuel?.co2TonnesPerGj ?? 0 }, ...caps];
}

function heatRateGjPerMwh(unit: Unit): number {
  if (unit.maxMw === 0) return 0;
  return Math.abs(valueAt(onBreakpoints(unit.heat, [unit.minMw, unit.maxMw]), unit.maxMw)) / unit.maxMw;
}

function otherSupplyOf(scenario: Case['scenario'], t: number, capacityMw: number): OtherSupply {
  const hours = scenario.periodMinutes / 60;
  const { buy, sell } = scenario.market ?? {};
  let leastMw = 0;
  let mostMw = 0;
  for (const source of scenario.renewables ?? []) {
    leastMw += seriesAt(source.minMw ?? 0, t);
    mostMw += seriesAt(source.maxMw, t);
  }
  // Buying in order to sell never pays, which gives an unlimited market a finite size. The spare MW keeps it from binding.
  const boughtMw = buy ? Math.min(seriesAt(buy.limitMw ?? Infinity, t), scenario.demandMw[t] + 1) : 0;
  const soldMw = sell ? Math.min(seriesAt(sell.limitMw ?? Infinity, t), capacityMw + mostMw + 1) : 0;
  const salePrice = seriesAt(sell?.price ?? 0, t) * hours;
  const blocks: OtherSupply['blocks'] = [
    { source: 'renewables', mw: mostMw - leastMw, price: 0 },
    { source: 'unsold', mw: soldMw, price: salePrice },
    { source: 'bought', mw: boughtMw, price: seriesAt(buy?.price ?? 0, t) * hours },
  ];
  return {
    baseMw: leastMw - soldMw,
    baseCost: -soldMw * salePrice,
    blocks: blocks.filter((block) => block.mw > 0).sort((a, b) => a.price - b.price),
  };
}

/** The full-load price of the unit in the middle of the plant's capacity. */
function typicalPrice(units: SolverUnit[]): number {
  const priced = units
    .map((unit) => ({ mw: unit.maxMw, price: Math.abs(valueAt(unit.cost, unit.maxMw)) / unit.maxMw }))
    .filter(({ mw, price }) => mw > 0 && price > 0)
    .sort((a, b) => a.price - b.price);
  let leftMw = priced.reduce((sum, unit) => sum + unit.mw, 0) / 2;
  return priced.find((unit) => (leftMw -= unit.mw) <= 0)?.price ?? 1;
}
