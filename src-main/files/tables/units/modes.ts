import type { Unit } from '../../../model/case';
import { listOf } from '../../../model/words';
import { quote } from '../reading';
import type { Row } from '../sheets/sheet';
import { ALL_FIELDS, quantityOf, type Field } from './fields';
import type { Quantity } from './measures/quantities';
import type { UnitSheet } from './unit-sheet';
import type { Warnings } from './warnings';

const CURVE_QUANTITIES: Quantity[] = [
  'noLoadCost',
  'hourlyCost',
  'energyCost',
  'squareCost',
  'outerCostTerm',
  'heatRate',
  'hourlyHeat',
  'squareHeat',
  'efficiency',
];
const CURVE_FIELDS = ALL_FIELDS.filter(
  (field) => CURVE_QUANTITIES.includes(quantityOf(field)) || field.startsWith('pointOutput'),
);

/** A row has one range, fuel and curve, and cannot say of which mode. Tells what it states of them in vain. */
export function tellWhatModesKeep(sheet: UnitSheet, row: Row, unit: Partial<Unit>, warnings: Warnings): void {
  const fuel = sheet.text(row, 'fuel') && sheet.plant.fuel(sheet.fuel(row))?.name;
  const isOwnFuel = fuel === '' || unit.modes?.some((mode) => fuel && mode.fuel === fuel);
  const limits = (['minMw', 'maxMw'] as const).filter((key) => (sheet.amount(row, key) ?? unit[key]) !== unit[key]);
  const fields: Field[] = [...limits, ...(isOwnFuel ? [] : (['fuel'] as const)), ...CURVE_FIELDS];
  const stated = fields.filter((field) => sheet.text(row, field));
  if (stated.length === 0) return;
  for (const field of stated) sheet.taken.add(field);
  const columns = listOf(stated.map((field) => quote(sheet.name(field))));
  warnings.tell(
    `${quote(unit.name ?? '')} has modes, each with its own limits, fuel and curves, so ${columns} on line ${row.line} cannot change it. Edit its modes in the plant instead.`,
  );
}
