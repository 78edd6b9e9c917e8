import type { Curve, Fuel, Plant, Unit } from '../../src-main/model/case';
import type { Draft, DraftNumber, PlantDraft } from '../../src-main/model/case/draft';
import { measureLabel } from '../../src-main/model/features/fuel/measures';
import { formatNumber } from '../../src-main/model/words';

export interface Change {
  /** As in "Coal 1" or "Fuel Gas". */
  owner: string;
  field: string;
  before: string;
  after: string;
}

const NONE = '–';
const shown = (value: DraftNumber | undefined) => (typeof value === 'number' ? formatNumber(value, 6) : value || NONE);

function curveText(curve: Draft<Curve> | undefined): string {
  if (!curve) return NONE;
  if (curve.kind === 'points')
    return curve.points.map(({ mw, perHour }) => `${shown(perHour)} at ${shown(mw)} MW`).join('; ');
  const terms = [curve.a !== 0 && `${shown(curve.a)}·P²`, `${shown(curve.b)}·P`, curve.c !== 0 && shown(curve.c)];
  return terms.filter(Boolean).join(' + ');
}

type Fields<Item> = [label: string, textOf: (item: Draft<Item>) => string][];

/** All that a table can state. */
const UNIT_FIELDS: Fields<Unit> = [
  ['Minimum (MW)', (unit) => shown(unit.minMw)],
  ['Maximum (MW)', (unit) => shown(unit.maxMw)],
  ['Cost an hour', (unit) => curveText(unit.cost)],
  ['Fuel', (unit) => shown(unit.fuel)],
  ['Heat (GJ/h)', (unit) => curveText(unit.heat)],
  [
    'Start costs',
    ({ startCosts = [] }) =>
      startCosts
        .map(({ cost, fuelGj, afterHours }) =>
          [shown(cost), fuelGj && `and ${shown(fuelGj)} GJ`, afterHours && `after ${shown(afterHours)} h`]
            .filter(Boolean)
            .join(' '),
        )
        .join('; ') || NONE,
  ],
  ['Start fuel', (unit) => shown(unit.startFuel)],
  ['Stop cost', (unit) => shown(unit.stopCost)],
  ['Ramp up (MW/h)', (unit) => shown(unit.rampUpMwPerHour)],
  ['Ramp down (MW/h)', (unit) => shown(unit.rampDownMwPerHour)],
  ['Start limit (MW)', (unit) => shown(unit.startLimitMw)],
  ['Stop limit (MW)', (unit) => shown(unit.stopLimitMw)],
  ['Minimum up (h)', (unit) => shown(unit.minUpHours)],
  ['Minimum down (h)', (unit) => shown(unit.minDownHours)],
];
const FUEL_FIELDS: Fields<Fuel> = [
  ['Price a GJ', (fuel) => shown(fuel.pricePerGj)],
  ['CO2 (t/GJ)', (fuel) => shown(fuel.co2TonnesPerGj)],
  [
    'Heating value',
    (fuel) =>
      fuel.heatingValueGj ? `${shown(fuel.heatingValueGj)} GJ/${measureLabel({ measure: fuel.measure })}` : NONE,
  ],
];

function changesOf<Item extends { name: string }>(
  present: Item[],
  imported: Item[],
  fields: [string, (item: Item) => string][],
  title = '',
) {
  const byName = new Map(present.map((item) => [item.name, item]));
  return imported.flatMap((item): Change[] => {
    const old = byName.get(item.name);
    if (!old) return [];
    return fields
      .map(([field, textOf]) => ({
        owner: title + item.name,
        field,
        before: textOf(old),
        after: textOf({ ...old, ...item }),
      }))
      .filter(({ before, after }) => before !== after);
  });
}

/** What an import does to a plant: each value that it changes, and the names of what it adds and what it lacks. */
export function describeChanges(plant: PlantDraft, imported: Plant) {
  const namesBeyond = (items: { name: string }[] = [], others: { name: string }[] = []) => {
    const known = new Set(others.map(({ name }) => name));
    return items.map(({ name }) => name).filter((name) => !known.has(name));
  };
  return {
    changes: [
      ...changesOf<Draft<Fuel>>(plant.fuels ?? [], imported.fuels ?? [], FUEL_FIELDS, 'Fuel '),
      ...changesOf<Draft<Unit>>(plant.units, imported.units, UNIT_FIELDS),
    ],
    newUnits: namesBeyond(imported.units, plant.units),
    newFuels: namesBeyond(imported.fuels, plant.fuels),
    otherUnits: namesBeyond(plant.units, imported.units),
  };
}
