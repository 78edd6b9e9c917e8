import type { Case, Curve, Unit, UnitWindow } from '../model/case';
import type { CheckedRun } from './checked-run';
import { seriesColumn } from './schedule-table';
import { formatCell, listFacts, moneyTitle, tabulate, type ColumnOf, type Fact, type Table } from './table';

const WINDOW_LABELS: Record<UnitWindow['kind'], string> = {
  off: 'Outage',
  on: 'Must run',
  derate: 'Derate',
  fixed: 'Fixed output',
};

export function scenarioFacts({ plant, scenario }: Case): Fact[] {
  return listFacts([
    ['Plant', plant.name],
    ['Scenario', scenario.name],
    ['Start', scenario.start],
    ['Time zone', scenario.timeZone],
    ['Periods', scenario.demandMw.length],
    ['Period length (min)', scenario.periodMinutes],
    ['Reserve rule', scenario.reserve && (scenario.reserve.rule ?? 'capacity')],
    ['Reserve (% of demand)', scenario.reserve?.percent],
    [moneyTitle('CO2 price', plant.currency, 't'), scenario.co2Price],
    ['CO2 cap (t)', scenario.co2CapTonnes],
  ]);
}

/** With `scenarioFacts`, every value of the case. */
export function inputTables(run: CheckedRun): Table[] {
  return [...plantTables(run), ...scenarioTables(run)].filter(({ rows }) => rows.length > 0);
}

function curveTable(title: string, curves: { name: string; fuel?: string; curve?: Curve }[]): Table {
  const given = (value: number) => formatCell(value, 'given');
  const rows = curves.flatMap(({ curve, ...unit }) => (curve ? { ...unit, curve } : []));
  const term = (key: 'a' | 'b' | 'c') => (row: { curve: Curve }) =>
    row.curve.kind === 'quadratic' ? row.curve[key] : undefined;
  const points = ({ curve }: { curve: Curve }) =>
    curve.kind === 'points' ? curve.points.map(({ mw, perHour }) => `${given(perHour)} at ${given(mw)} MW`) : undefined;
  const table = tabulate(title, rows, [
    ['Unit', 'text', ({ name }) => name],
    ['Fuel', 'text', ({ fuel }) => fuel],
    ['a', 'given', term('a')],
    ['b', 'given', term('b')],
    ['c', 'given', term('c')],
    ['Points', 'text', (row) => points(row)?.join('; ')],
  ]);
  const hasQuadratic = rows.some(({ curve }) => curve.kind === 'quadratic');
  return { ...table, note: hasQuadratic ? 'a·P² + b·P + c, with the output P in MW.' : undefined };
}

function plantTables({ case: { plant, scenario } }: CheckedRun): Table[] {
  const { units, currency } = plant;
  const switching = units.filter(({ startCosts, stopCost }) => startCosts?.length || stopCost !== undefined);
  const tiers = Array.from({ length: Math.max(0, ...switching.map(({ startCosts }) => startCosts?.length ?? 0)) });
  const fuelPrices = new Map(scenario.fuelPrices?.map(({ fuel, pricePerGj }) => [fuel, pricePerGj]));
  const fuelCaps = new Map(scenario.fuelCaps?.map(({ fuel, gj }) => [fuel, gj]));
  return [
    tabulate('Units', units, [
      ['Unit', 'text', (unit) => unit.name],
      ['Minimum (MW)', 'given', (unit) => unit.minMw],
      ['Maximum (MW)', 'given', (unit) => unit.maxMw],
      ['Ramp up (MW/h)', 'given', (unit) => unit.rampUpMwPerHour],
      ['Ramp down (MW/h)', 'given', (unit) => unit.rampDownMwPerHour],
      ['Start limit (MW)', 'given', (unit) => unit.startLimitMw],
      ['Stop limit (MW)', 'given', (unit) => unit.stopLimitMw],
      ['Minimum up (h)', 'given', (unit) => unit.minUpHours],
      ['Minimum down (h)', 'given', (unit) => unit.minDownHours],
    ]),
    curveTable(
      moneyTitle('Cost curves', currency, 'h'),
      units.map(({ name, cost }) => ({ name, curve: cost })),
    ),
    curveTable(
      'Heat curves (GJ/h)',
      units.map(({ name, fuel, heat }) => ({ name, fuel, curve: heat })),
    ),
    tabulate(moneyTitle('Start and stop costs', currency), switching, [
      ['Unit', 'text', (unit) => unit.name],
      ...tiers.flatMap((_, tier): ColumnOf<Unit>[] => [
        [`Tier ${tier + 1} after (h)`, 'given', (unit) => unit.startCosts?.at(tier)?.afterHours],
        [`Tier ${tier + 1} cost`, 'given', (unit) => unit.startCosts?.at(tier)?.cost],
      ]),
      ['Stop cost', 'given', (unit) => unit.stopCost],
    ]),
    tabulate('Fuels', plant.fuels ?? [], [
      ['Fuel', 'text', (fuel) => fuel.name],
      [moneyTitle('Price', currency, 'GJ'), 'given', (fuel) => fuel.pricePerGj],
      [moneyTitle('Price in this scenario', currency, 'GJ'), 'given', (fuel) => fuelPrices.get(fuel.name)],
      ['CO2 (t/GJ)', 'given', (fuel) => fuel.co2TonnesPerGj],
      ['Cap (GJ)', 'given', (fuel) => fuelCaps.get(fuel.name)],
    ]),
  ];
}

function scenarioTables({ case: { plant, scenario }, grid }: CheckedRun): Table[] {
  const { initial = [], market, renewables = [] } = scenario;
  const initialTable = tabulate('Initial state', initial, [
    ['Unit', 'text', (state) => state.unit],
    ['State', 'text', (state) => (state.on ? 'On' : 'Off')],
    ['For (h)', 'given', (state) => state.hours],
    ['Output (MW)', 'given', (state) => state.mw],
  ]);
  return [
    { ...initialTable, note: initial.length < plant.units.length ? 'A unit not listed has long been off.' : undefined },
    tabulate('Outages and other windows', scenario.windows ?? [], [
      ['Unit', 'text', (window) => window.unit],
      ['Kind', 'text', (window) => WINDOW_LABELS[window.kind]],
      ['Begins', 'text', (window) => grid[window.from - 1].label],
      ['First period', 'count', (window) => window.from],
      ['Last period', 'count', (window) => window.to],
      ['Output (MW)', 'given', (window) => window.mw],
    ]),
    tabulate('Caps on starts', scenario.startCaps ?? [], [
      ['Unit', 'text', (cap) => cap.unit],
      ['Most starts', 'count', (cap) => cap.starts],
    ]),
    tabulate('Forecasts and prices', grid, [
      ['Time', 'text', ({ label }) => label],
      ['Period', 'count', ({ period }) => period],
      seriesColumn('Demand (MW)', 'given', scenario.demandMw),
      seriesColumn('Reserve (MW)', 'given', scenario.reserve?.mw),
      seriesColumn(moneyTitle('Purchase price', plant.currency, 'MWh'), 'given', market?.buy?.price),
      seriesColumn('Purchase limit (MW)', 'given', market?.buy?.limitMw),
      seriesColumn(moneyTitle('Sale price', plant.currency, 'MWh'), 'given', market?.sell?.price),
      seriesColumn('Sale limit (MW)', 'given', market?.sell?.limitMw),
      ...renewables.flatMap(({ name, minMw, maxMw }) => [
        seriesColumn(`${name}: least (MW)`, 'given', minMw),
        seriesColumn(`${name}: available (MW)`, 'given', maxMw),
      ]),
    ]),
  ];
}
