import type { PlantDraft, UnitDraft } from '../../src-main/model/case/draft';
import { shownColumn } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import type { SheetColumn } from '../editing/sheet';
import { fullLoadOf } from './full-load';
import { fuelsOf, unitPath } from './settings';

type Column = SheetColumn<PlantDraft>;

/** What the unit table needs to know to show costs. */
export interface Costing {
  units: UnitDraft[];
  fuelNames: string[];
  co2Price: number;
  heatRate: { label: string; gjPerMwh: number };
}

/** Its cost curve, if it has one, is only a part of its cost. */
export const hasCostInPanel = ({ heat, modes }: UnitDraft) => !!(heat ?? modes);

function coefficient(key: 'a' | 'b' | 'c', currency: string): Column {
  const isElsewhere = ({ units }: PlantDraft, row: number) =>
    hasCostInPanel(units[row]) || units[row].cost?.kind === 'points';
  return {
    ...declaredColumn(unitPath(0, 'cost'), key, { a: 80, b: 76, c: 64 }[key], currency),
    label: `Cost ${key}`,
    hint: 'Running cost an hour = a·P² + b·P + c. Point curves and heat curves are in the panel below.',
    path(row, plant) {
      if (isElsewhere(plant, row)) return undefined;
      return plant.units[row].cost ? unitPath(row, 'cost', key) : unitPath(row, 'cost');
    },
    locked: isElsewhere,
    placeholder({ units }, row) {
      const unit = units[row];
      if (hasCostInPanel(unit)) return fuelsOf(unit).join(', ') || 'below';
      return unit.cost?.kind === 'points' ? 'points' : undefined;
    },
    write({ units }, row, value) {
      const cost = { a: null, b: null, c: null, ...units[row].cost, kind: 'quadratic' as const, [key]: value };
      units[row].cost = (cost.a ?? cost.b ?? cost.c) === null ? undefined : cost;
    },
  };
}

function fuelColumn(fuelNames: string[]): Column {
  return {
    label: 'Fuel',
    text: true,
    width: 76,
    choices: fuelNames,
    hint: 'The fuel of its heat curve, which is in the panel below.',
    locked: ({ units }, row) => !!units[row].modes,
    read: ({ units }, row) => fuelsOf(units[row]).join(', '),
    placeholder: () => 'none',
    write({ units }, row, name) {
      if (name !== '' && !fuelNames.includes(String(name))) return false;
      units[row].fuel = String(name) || undefined;
      return true;
    },
  };
}

/**
 * The three columns that follow a unit's limits, and those that end the table. Where every unit burns fuel, the fuel
 * and what it costs take the place of a, b and c, so that the later columns stay where a pasted row expects them.
 * In a mixed plant a, b and c stay, and name the fuel of a unit that burns one.
 */
export function costColumns(currency: string, costing?: Costing): { middle: Column[]; last: Column[] } {
  const coefficients = (['a', 'b', 'c'] as const).map((key) => coefficient(key, currency));
  if (!costing?.units.some(hasCostInPanel)) return { middle: coefficients, last: [] };

  const { units, fuelNames, co2Price, heatRate } = costing;
  const fullLoad = (plant: PlantDraft, row: number) => fullLoadOf(plant.units[row], plant.fuels, co2Price);
  const cost = shownColumn<PlantDraft>(
    {
      label: 'Full load',
      unit: `${currency}/MWh`,
      hint: 'The cost of a MWh at its maximum, with fuel and CO2',
      width: 76,
    },
    (plant, row) => {
      const perMwh = fullLoad(plant, row)?.costPerMwh;
      return perMwh === undefined ? null : Number(perMwh.toFixed(1));
    },
  );
  const rate = shownColumn<PlantDraft>(
    { label: 'Heat rate', unit: heatRate.label, hint: 'The average heat rate at its maximum', width: 70 },
    (plant, row) => {
      const gjPerMwh = fullLoad(plant, row)?.gjPerMwh;
      return gjPerMwh ? Number((gjPerMwh / heatRate.gjPerMwh).toPrecision(4)) : null;
    },
  );
  const isMixed = units.some((unit) => !hasCostInPanel(unit) && unit.cost?.kind === 'quadratic');
  return isMixed ? { middle: coefficients, last: [cost] } : { middle: [fuelColumn(fuelNames), rate, cost], last: [] };
}
