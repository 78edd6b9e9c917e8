import type { Fault, Plant } from '../../../model/case';
import { InputError } from '../../../model/basics/input-error';
import { findImplausible } from '../../../model/warnings/plausibility';
import { validatePlant } from '../../../model/validation';
import { countOf } from '../../../model/words';
import { quote, TableProblem } from '../reading';
import type { Row } from '../sheets/sheet';
import type { Field } from './fields';
import { GJ_A_MWH } from './measures/vocabulary';
import type { UnitSheet } from './unit-sheet';
import type { Warnings } from './warnings';

const MOST_WARNINGS = 5;
/** Natural gas, the cleanest fossil fuel, gives 0.05 t a GJ, and lignite about 0.11. */
const FOSSIL_T_PER_GJ = { least: 0.045, most: 0.125 };

/** The row of each unit and each fuel of a plant. */
export type Sources = Record<'units' | 'fuels', Row[]>;

const rowAt = ({ path }: Fault, sources: Sources): Row | undefined =>
  path[1] === 'units' || path[1] === 'fuels' ? sources[path[1]][Number(path[2])] : undefined;

/** Whether a fault lies in a value that the plant had before. */
function isInherited({ path: [, list, index, key] }: Fault, plant: Plant, sheet: UnitSheet): boolean {
  const item = list === 'units' ? plant.units[Number(index)] : plant.fuels?.[Number(index)];
  const present = item && (list === 'units' ? sheet.plant.unit(item.name) : sheet.plant.fuel(item.name));
  if (!item || !present || key === 'name') return false;
  const [before, now] = [present, item].map((fields) => (fields as Record<string, unknown>)[key]);
  return before !== undefined && JSON.stringify(before) === JSON.stringify(now);
}

function tellSome(faults: Fault[], warnings: Warnings, ending = ''): void {
  for (const { message } of faults.slice(0, MOST_WARNINGS)) warnings.tell(message + ending);
  if (faults.length > MOST_WARNINGS)
    warnings.tell(`And ${countOf(faults.length - MOST_WARNINGS, 'more value')} of that kind.`);
}

/** Refuses what the table gets wrong. What the plant had, and no longer fits, is left for the editor. */
export function requireValid(read: Plant, sources: Sources, sheet: UnitSheet, warnings: Warnings): void {
  // Modes and starts may burn fuels that the table does not name.
  const others = sheet.plant.fuels.filter(({ name }) => !read.fuels?.some((fuel) => fuel.name === name));
  const plant = { ...read, fuels: [...(read.fuels ?? []), ...others.map(({ name }) => ({ name, pricePerGj: 0 }))] };
  const outcome = validatePlant(plant);
  if (outcome.ok) return;
  const found = outcome.faults.filter((fault) => fault.path[1] !== 'fuels' || rowAt(fault, sources));
  const own = found.filter((fault) => !isInherited(fault, plant, sheet));
  if (own.length === 0) return tellSome(found, warnings, ' The table does not state it, so mend it after the import.');
  const faults = own.map((fault) => {
    const row = rowAt(fault, sources);
    return { ...fault, message: `${row ? `Line ${row.line}: ` : ''}${fault.message}` };
  });
  throw new TableProblem(InputError.fromFaults('The table does not make a valid plant:', faults).message, {
    line: rowAt(own[0], sources)?.line,
  });
}

/** The columns that can give a key of a unit or a fuel. */
function fieldsBehind(key: string, sheet: UnitSheet): Field[] {
  const others: Record<string, Field[]> = {
    rampUpMwPerHour: ['rampUp', 'ramp'],
    rampDownMwPerHour: ['rampDown', 'ramp'],
    co2TonnesPerGj: ['co2'],
    heat: (['heatRate', 'efficiency', 'hourlyHeat'] as const).flatMap((quantity) => sheet.fieldsOf(quantity)),
  };
  return others[key] ?? [key as Field];
}

/** Asks for the measure of a column that gives a value which no plant has. Once that is chosen, it is a warning. */
export function questionImplausible(plant: Plant, sources: Sources, sheet: UnitSheet, warnings: Warnings): void {
  const doubts = findImplausible(plant).filter((fault) => !isInherited(fault, plant, sheet));
  for (const doubt of doubts) {
    const row = rowAt(doubt, sources);
    const field = fieldsBehind(String(doubt.path[3]), sheet).find(
      (field) => row && sheet.taken.has(field) && sheet.text(row, field),
    );
    if (!row || !field || sheet.measures.chosen(field)) continue;
    const cell = `It is ${quote(sheet.text(row, field))} in ${quote(sheet.name(field))} on line ${row.line}.`;
    throw sheet.measures.question(field, `${doubt.message} ${cell}`, row);
  }
  tellSome(doubts, warnings);
}

/** "t/MWh" is taken for a MWh sent out, unless only a MWh of fuel makes it the factor of a fossil fuel. */
export function questionCo2Side(plant: Plant, sources: Sources, sheet: UnitSheet): void {
  const terms = sheet.taken.has('co2') && !sheet.measures.chosen('co2') ? sheet.measures.said('co2').terms : [];
  if (!terms.some(({ kind, side }) => kind === 'energy' && !side)) return;
  const name = quote(sheet.name('co2'));
  const row = sources.fuels.find((row, index) => {
    const { value = 0, factor = 0 } = sheet.written(row, 'co2') ?? {};
    const [asOutput = 0, asFuel] = [plant.fuels?.[index].co2TonnesPerGj, (value * factor) / GJ_A_MWH];
    return asOutput < FOSSIL_T_PER_GJ.least && asFuel >= FOSSIL_T_PER_GJ.least && asFuel <= FOSSIL_T_PER_GJ.most;
  });
  if (row)
    throw sheet.measures.question(
      'co2',
      `${name} is too low on line ${row.line} for a MWh sent out, and may be for a MWh of fuel.`,
      row,
    );
  sheet.reading.note(`${name} is taken for a MWh sent out at full load.`, 'measure');
}
