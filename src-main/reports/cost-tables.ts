import { costKindsIn } from '../model/explain';
import type { UnitSummary } from '../model/explain/explanation';
import type { Terms } from '../model/result/profit';
import { sum } from '../model/basics/sum';
import { COST_KIND_LABELS } from '../model/result/words';
import type { CheckedRun } from './checked-run';
import { moneyTitle, tabulate, withTotal, type ColumnOf, type Table } from './table';

const UNIT_KINDS = ['running', 'fuel', 'co2', 'starts', 'stops'] as const;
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
      (unit) => unit.costByKind[kind],
    ]),
    ['Cost', 'money', (unit) => unit.cost],
  ]);
  const trades = kinds.includes('purchases') || kinds.includes('sales');
  return [
    withTotal({
      ...byKind,
      note: terms.noun === 'profit' || kinds.includes('sales') ? SIGN_NOTES[terms.noun] : undefined,
    }),
    withTotal({ ...byUnit, note: trades ? 'Purchases and sales belong to no unit.' : undefined }),
  ];
}

export function fuelTables({ case: { plant, scenario }, unitSummaries }: CheckedRun): Table[] {
  const burners = plant.units.flatMap(({ fuel, heat }, index) => (heat ? { fuel, ...unitSummaries[index] } : []));
  if (burners.length === 0) return [];
  const fuels = (plant.fuels ?? []).map(({ name }) => {
    const units = burners.filter(({ fuel }) => fuel === name);
    return { name, units, capGj: scenario.fuelCaps?.find(({ fuel }) => fuel === name)?.gj };
  });
  const burnt = <Item>(unitsOf: (item: Item) => UnitSummary[]): ColumnOf<Item>[] => {
    const total = (amount: (unit: UnitSummary) => number) => (item: Item) => sum(unitsOf(item).map(amount));
    return [
      ['Fuel burnt (GJ)', 'quantity', total((unit) => unit.fuelGj)],
      [moneyTitle('Fuel cost', plant.currency), 'money', total((unit) => unit.costByKind.fuel)],
      ['CO2 (t)', 'quantity', total((unit) => unit.co2Tonnes)],
      [moneyTitle('CO2 cost', plant.currency), 'money', total((unit) => unit.costByKind.co2)],
    ];
  };
  return [
    tabulate('Fuel and CO2 by fuel', fuels, [
      ['Fuel', 'text', ({ name }) => name],
      ['Cap (GJ)', 'given', ({ capGj }) => capGj],
      ...burnt<(typeof fuels)[number]>(({ units }) => units),
    ]),
    tabulate('Fuel and CO2 by unit', burners, [
      ['Unit', 'text', ({ name }) => name],
      ['Fuel', 'text', ({ fuel }) => fuel],
      ...burnt<UnitSummary>((unit) => [unit]),
    ]),
  ].map(withTotal);
}
