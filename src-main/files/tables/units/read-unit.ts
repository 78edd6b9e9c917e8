import type { Unit } from '../../../model/case';
import { quote, TableProblem } from '../reading';
import type { Row } from '../sheets/sheet';
import { fullLoadRate, readCostCurve, readHeatCurve, type Limits } from './curves';
import { labelOf, type Field } from './fields';
import type { FuelList } from './fuels';
import { blankFor, Lack } from './lacks';
import { tellWhatModesKeep } from './modes';
import { readStartCosts } from './start-costs';
import type { UnitSheet } from './unit-sheet';
import type { Warnings } from './warnings';

export interface UnitReader {
  sheet: UnitSheet;
  costTerms: Field[];
  fuels: FuelList;
  warnings: Warnings;
}

function readLimit(sheet: UnitSheet, row: Row, field: 'minMw' | 'maxMw', present: Partial<Unit>): number {
  const mw = sheet.amount(row, field) ?? present[field];
  if (mw !== undefined) return mw;
  const hasColumn = sheet.name(field) !== '';
  const spare = hasColumn ? [] : sheet.spareColumnsFor(field);
  // Units differ in size, so a column is likelier than one figure for all.
  const needsColumn = field === 'maxMw' && spare.length > 0;
  throw new Lack(row.line, {
    topic: field,
    describe: () =>
      hasColumn ? sheet.describeCell(row, field) : `No column gives the ${labelOf(field).toLowerCase()} (${field}).`,
    choice: needsColumn ? 'map' : 'set',
    blanks: needsColumn ? [] : [blankFor(field)],
    answers: [...(field === 'minMw' ? [{ value: 'minMw=0', label: 'No minimum: 0 MW' }] : []), ...spare],
  });
}

function lackOfCost(sheet: UnitSheet, row: Row): Lack {
  const group = sheet.text(row, 'fuel') || sheet.text(row, 'type');
  const [scope, of] = group ? [`@${group}`, ` of ${group}`] : ['', ''];
  const column = (['heatRate', 'efficiency', 'costB'] as const).find((field) => sheet.has(field));
  const found = column && !sheet.text(row, column) ? `${sheet.describeCell(row, column)} ` : '';
  return new Lack(row.line, {
    topic: 'runningCost',
    describe: (lines) => `${found}There is no running cost on ${lines}. Give either a cost a MWh or a heat rate.`,
    choice: 'set',
    blanks: [
      blankFor('costB', `costB${scope}`, `Cost${of}`),
      blankFor('heatRate', `heatRate${scope}`, `Heat rate${of}`),
    ],
    answers: column ? [] : sheet.spareColumnsFor('costB', 'The cost a MWh is'),
  });
}

function readRunningCosts(
  { sheet, costTerms, fuels, warnings }: UnitReader,
  row: Row,
  limits: Limits,
  present: Partial<Unit>,
) {
  const { cost, isFull } = readCostCurve(sheet, row, limits, costTerms, present.cost);
  // A cost a MWh with no price of fuel beside it holds the fuel.
  const statedHeat =
    isFull && !sheet.states(row, 'fuelPrice') ? undefined : readHeatCurve(sheet, row, limits, present.heat);
  const heat = statedHeat ?? present.heat;
  const isFullyCosted = isFull || (present.cost && !present.heat);
  if (heat && isFullyCosted && (isFull || statedHeat))
    warnings.add('has both a cost a MWh and a heat curve. It pays both, so the cost should leave out fuel', row);
  if (heat) return { cost, heat, fuel: fuels.nameFor(row, fullLoadRate(heat, limits.maxMw)) };
  const hasOnlyVom = !isFull && sheet.states(row, 'vom');
  const keepsCost = present.cost && (!cost || present.cost.kind === 'quadratic');
  const isPriced = sheet.states(row, 'fuelPrice') && sheet.number(row, 'fuelPrice') !== 0;
  if (!isFull && (hasOnlyVom ? isPriced || !cost : !keepsCost)) throw lackOfCost(sheet, row);
  if (hasOnlyVom) warnings.add('has no heat rate, so its whole cost a MWh is its variable O&M', row);
  return { cost };
}

/** The limits, fuel and curves. A unit with modes has those of its modes, though the row may still price its fuel. */
function readRange(reader: UnitReader, row: Row, present: Partial<Unit>): Limits & Partial<Unit> {
  const { sheet, fuels, warnings } = reader;
  if (present.modes) {
    tellWhatModesKeep(sheet, row, present, warnings);
    if (sheet.states(row, 'fuelPrice') || sheet.states(row, 'co2')) fuels.nameFor(row);
    return { minMw: present.minMw ?? 0, maxMw: present.maxMw ?? 0 };
  }
  const maxMw = readLimit(sheet, row, 'maxMw', present);
  const limits = { minMw: readLimit(sheet, row, 'minMw', present), maxMw };
  return { ...limits, ...readRunningCosts(reader, row, limits, present) };
}

/** The fuel of a unit's start heat, where that is not simply the fuel that it runs on. */
function readStartFuel({ sheet, fuels }: UnitReader, row: Row, unit: Partial<Unit>): string | undefined {
  if (!unit.startCosts?.some(({ fuelGj }) => fuelGj)) return undefined;
  const stating = sheet.startFuelRow(row);
  const isOwn = stating === row && unit.heat !== undefined;
  const name = isOwn ? unit.fuel : fuels.nameFor(stating);
  return name === unit.fuel && unit.startFuel === undefined ? undefined : name;
}

/** A row as a unit, on top of the plant's unit of that name. */
export function readUnit(reader: UnitReader, row: Row, name: string): Unit {
  const { sheet, warnings } = reader;
  const present = sheet.plant.unit(name) ?? {};
  const { minMw, maxMw, ...running } = readRange(reader, row, present);
  // Tables write 0 for "no limit", where Stoker would hold the unit still.
  const limit = (field: Field) => {
    const value = sheet.optional(row, field);
    if (value !== 0) return value;
    warnings.add(`has 0 for ${quote(sheet.name(field) || labelOf(field))}, which is taken as no limit stated`, row);
    return undefined;
  };
  const ramp = (field: Field) => limit(sheet.has(field) || sheet.states(row, field) ? field : 'ramp');
  const stated: Partial<Unit> = {
    ...running,
    startCosts: readStartCosts(sheet, row, present.startCosts),
    stopCost: sheet.optional(row, 'stopCost'),
    rampUpMwPerHour: ramp('rampUp'),
    rampDownMwPerHour: ramp('rampDown'),
    startLimitMw: limit('startLimitMw'),
    stopLimitMw: limit('stopLimitMw'),
    minUpHours: sheet.optional(row, 'minUpHours'),
    minDownHours: sheet.optional(row, 'minDownHours'),
  };
  const set = Object.entries(stated).filter(([, value]) => value !== undefined);
  const unit = { ...present, name, minMw, maxMw, ...Object.fromEntries(set) };
  return { ...unit, startFuel: readStartFuel(reader, row, unit) ?? present.startFuel };
}

/** How many like units a row stands for. */
export function countOfRow(sheet: UnitSheet, row: Row): number {
  const stated = sheet.amount(row, 'count');
  if (stated !== undefined && !(Number.isInteger(stated) && stated >= 0))
    throw new TableProblem(`Line ${row.line} has ${quote(stated)} as its number of units, which is no whole number.`, {
      line: row.line,
      choice: 'map',
      answers: [{ value: `ignore=${sheet.name('count')}`, label: 'Do not use the column' }],
    });
  const totalMw = stated === undefined ? sheet.amount(row, 'totalMw') : undefined;
  if (totalMw === undefined || !(sheet.maxMw(row) > 0)) return stated ?? 1;
  const exact = totalMw / sheet.maxMw(row);
  const count = totalMw > 0 ? Math.max(Math.round(exact), 1) : 0;
  if (Math.abs(count - exact) > 0.01)
    sheet.reading.note(
      `${quote(sheet.name('totalMw'))} is rounded to a whole number of units of ${quote(sheet.name('maxMw'))}.`,
    );
  return count;
}
