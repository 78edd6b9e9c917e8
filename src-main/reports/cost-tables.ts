import { costKindsIn } from '../model/explain';
import type { UnitSummary } from '../model/explain/explanation';
import { burnOfUnit } from '../model/features/thermal/burn';
import { UNIT_COST_KINDS, type UnitCosts } from '../model/features/thermal/cost';
import { fuelsBurntBy } from '../model/features/thermal/modes';
import type { Terms } from '../model/result/profit';
import { seriesAt } from '../model/basics/series';
import { sum } from '../model/basics/sum';
import { COST_KIND_LABELS } from '../model/result/words';
import type { CheckedRun } from './checked-run';
import { moneyTitle, tabulate, withTotal, type ColumnOf, type Table } from './table';

const UNIT_KINDS = Object.keys(UNIT_COST_KINDS) as (keyof UnitCosts)[];
const SIGN_NOTES = { cost: 'Income counts as a negative cost.', profit: 'Income less costs.' };

export function costTables({ case: { plant }, costByKind, unitSummaries }: CheckedRun, terms: Terms): Table[] {
  const kinds = costKindsIn(costByKind);
  const byKind = tabulate(`${terms.title} by kind`, kinds, [
    ['Kind', 'text', (kind) => COST_KIND_LABELS[kind]],
    [moneyTitle(terms.title, plant.currency), 'money', (kind) => terms.sign * (costByKind[kind] ?? 0)],
  ]);
  const byUnit = tabulate(moneyTitle('Cost by unit', plant.currency), unitSummaries, [
    ['Unit', 'text', (unit) => unit.name],
    ['Energy (MWh)', 'quantity', (unit) => unit.energyMwh],
    ['Hours run', 'hours', (unit) => unit.hoursRun],
    ['Times started', 'count', (unit) => unit.starts],
    ...UNIT_KINDS.filter((kind) => kinds.includes(kind)).map((kind): ColumnOf<UnitSummary> => [
      COST_KIND_LABELS[kind],
      'money',
      (unit) => unit.costByKind[kind] ?? 0,
    ]),
    ['Cost', 'money', (unit) => unit.cost],
  ]);
  const ofNoUnit = kinds.filter((kind) => !(kind in UNIT_COST_KINDS)).map((kind) => COST_KIND_LABELS[kind]);
  const stays = unitSummaries.flatMap(({ name, modes = [] }) => modes.map((mode) => ({ unit: name, ...mode })));
  const byMode = tabulate('Running by mode', stays, [
    ['Unit', 'text', ({ unit }) => unit],
    ['Mode', 'text', ({ name }) => name],
    ['Hours run', 'hours', ({ hoursRun }) => hoursRun],
    ['Energy (MWh)', 'quantity', ({ energyMwh }) => energyMwh],
    ['Fuel', 'text', ({ fuel }) => fuel],
    ['Fuel burnt (GJ)', 'quantity', ({ fuel, fuelGj }) => (fuel === undefined ? undefined : fuelGj)],
  ]);
  const hasIncome = kinds.some((kind) => Number(costByKind[kind]) < 0);
  return [
    withTotal({
      ...byKind,
      note: terms.noun === 'profit' || hasIncome ? SIGN_NOTES[terms.noun] : undefined,
    }),
    withTotal({ ...byUnit, note: ofNoUnit.length > 0 ? `Not of any unit: ${ofNoUnit.join('; ')}.` : undefined }),
    ...(stays.length > 0 ? [byMode] : []),
  ];
}

/** What one unit burns of one fuel. */
interface UnitBurn {
  unit: string;
  fuel: string;
  gj: number;
  cost: number;
  co2Tonnes: number;
}

function unitBurns({ day }: CheckedRun): UnitBurn[] {
  return day.units.flatMap((unitDay) => {
    const burn = burnOfUnit(unitDay);
    return fuelsBurntBy(unitDay.unit).map((fuel) => {
      const byPeriod = burn.get(fuel) ?? [];
      const { pricePerGj = 0, co2TonnesPerGj = 0 } = unitDay.fuels.get(fuel) ?? {};
      const cost = sum(byPeriod.map((gj, period) => gj * seriesAt(pricePerGj, period)));
      return { unit: unitDay.unit.name, fuel, gj: sum(byPeriod), cost, co2Tonnes: sum(byPeriod) * co2TonnesPerGj };
    });
  });
}

export function fuelTables(run: CheckedRun): Table[] {
  const { plant, scenario } = run.case;
  const burns = unitBurns(run);
  if (burns.length === 0) return [];
  const fuels = (plant.fuels ?? []).map(({ name }) => {
    const wholeCaps = (scenario.fuelCaps ?? []).filter(
      ({ fuel, from = 1, to = run.grid.length }) => fuel === name && from === 1 && to === run.grid.length,
    );
    const capGj = wholeCaps.length > 0 ? Math.min(...wholeCaps.map(({ gj }) => gj)) : undefined;
    return { name, capGj, burns: burns.filter(({ fuel }) => fuel === name) };
  });
  const burnt = <Item>(burnsOf: (item: Item) => UnitBurn[]): ColumnOf<Item>[] => {
    const total = (amount: (burn: UnitBurn) => number) => (item: Item) => sum(burnsOf(item).map(amount));
    return [
      ['Fuel burnt (GJ)', 'quantity', total(({ gj }) => gj)],
      [moneyTitle('Fuel cost', plant.currency), 'money', total(({ cost }) => cost)],
      ['CO2 (t)', 'quantity', total(({ co2Tonnes }) => co2Tonnes)],
      [moneyTitle('CO2 cost', plant.currency), 'money', total(({ co2Tonnes }) => co2Tonnes * (scenario.co2Price ?? 0))],
    ];
  };
  return [
    tabulate('Fuel and CO2 by fuel', fuels, [
      ['Fuel', 'text', ({ name }) => name],
      ['Cap (GJ)', 'given', ({ capGj }) => capGj],
      ...burnt<(typeof fuels)[number]>((fuel) => fuel.burns),
    ]),
    tabulate('Fuel and CO2 by unit', burns, [
      ['Unit', 'text', ({ unit }) => unit],
      ['Fuel', 'text', ({ fuel }) => fuel],
      ...burnt<UnitBurn>((burn) => [burn]),
    ]),
  ].map(withTotal);
}
