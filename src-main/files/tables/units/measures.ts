import { GJ_PER_MWH } from '../../../model/basics/heat-units';
import type { UnitChoices } from './choices';
import { largest } from '../collections';
import { tidy } from '../numbers';
import { answersOf, quote, TableProblem } from '../reading';
import type { Row } from '../sheets/sheet';
import type { Field } from './fields';
import type { UnitSheet } from './unit-sheet';

// Each function gives a column's value in the case format's unit, from the unit that the column or the cell states.

type HeatRateUnit = NonNullable<UnitChoices['heatRateUnit']>;
type Factors = [RegExp, number][];

const GJ_A_MMBTU = GJ_PER_MWH['Btu/kWh'] * 1000;
const GJ_A_MWH = 3.6;
const TONNES_A_POUND = 0.000_453_592_37;
const RATE_FACTORS: Record<HeatRateUnit, number> = { ...GJ_PER_MWH, 'MMBtu/MWh': GJ_A_MMBTU };
const HEAT_FACTORS: Factors = [
  [/mm?btu/, GJ_A_MMBTU],
  [/gcal/, GJ_PER_MWH['kcal/kWh'] * 1000],
  [/gj/, 1],
  [/mwh/, GJ_A_MWH],
];

const factorIn = (text: string, factors: Factors) => factors.find(([pattern]) => pattern.test(text))?.[1];
const scaled = (value: number | undefined, factor: number) =>
  value === undefined || factor === 1 ? value : tidy(value * factor);
const SHARE = /%|pct|percent|\bp\.?u\b/;

/** Shares are percentages if the column says so with a sign, or if any of them is above 1. */
function shareFactor(sheet: UnitSheet, row: Row, field: Field): number {
  const family = field.startsWith('pointOutput') ? sheet.pointFields('pointOutput') : [field];
  return sheet.text(row, field).includes('%') || family.some((member) => sheet.largest(member) > 1.5) ? 0.01 : 1;
}

/** `maxMw` turns a share of the unit's maximum into MW. */
export function megawatts(
  sheet: UnitSheet,
  row: Row,
  field: Field,
  value: number | undefined,
  maxMw = NaN,
): number | undefined {
  const unit = sheet.unitText(row, field);
  if (SHARE.test(unit) && !Number.isNaN(maxMw)) return scaled(value, shareFactor(sheet, row, field) * maxMw);
  return scaled(
    value,
    factorIn(unit, [
      [/kwe?\b/, 1e-3],
      [/gw\b/, 1e3],
    ]) ?? 1,
  );
}

export function hours(sheet: UnitSheet, row: Row, field: Field, value: number | undefined): number | undefined {
  // In "Up time min" the last word is the minimum; in "Min up time min" and "MUT (min)" it is minutes.
  const isMinutes = /minutes|^min$|[([]mins?[)\]]|^(min|m[ud]t).* mins?$/.test(sheet.unitText(row, field));
  return scaled(value, isMinutes ? 1 / 60 : 1);
}

export function money(sheet: UnitSheet, row: Row, field: Field, value: number | undefined): number | undefined {
  const factors: Factors = [
    [/(ct|cents?|¢)\/kwh/, 10],
    [/\/kwh/, 1e3],
    [/\bk([$€£]|eur|usd)/, 1e3],
  ];
  return scaled(value, factorIn(sheet.unitText(row, field), factors) ?? 1);
}

function unstatedRampUnit(sheet: UnitSheet, field: Field): 'MW/h' | 'MW/min' {
  const isSlow = sheet.largest(field) < 0.1 * sheet.largest('maxMw');
  const name = quote(sheet.name(field));
  if (isSlow)
    throw new TableProblem(`${name} states no unit, and its values are small for MW an hour.`, {
      choice: 'rampUnit',
      answers: answersOf(['MW/min', 'MW/h']),
    });
  sheet.reading.note(`${name} states no unit, and is taken as MW an hour.`, 'rampUnit');
  return 'MW/h';
}

export function rampMwPerHour(sheet: UnitSheet, row: Row, field: Field, maxMw: number): number | undefined {
  const value = sheet.optional(row, field);
  if (value === undefined) return undefined;
  const text = sheet.unitText(row, field);
  const stated = /(\/|w ?)(min|dk)/.test(text) ? 'MW/min' : /(\/|w ?)(h|saat)/.test(text) ? 'MW/h' : undefined;
  const unit = (sheet.reading.used.rampUnit =
    sheet.reading.choices.rampUnit ?? stated ?? unstatedRampUnit(sheet, field));
  const size = /%|pct|percent/.test(text) ? maxMw / 100 : /\bp\.?u\b/.test(text) ? maxMw : /kw/.test(text) ? 1e-3 : 1;
  return scaled(value, size * (unit === 'MW/min' ? 60 : 1));
}

const isPricedInBtu = (sheet: UnitSheet) => /btu/i.test(sheet.name('fuelPrice'));

/** The size of a heat rate tells its unit, except that kJ and Btu are only 5% apart: the fuel's price then tells. */
function unstatedRateUnit(sheet: UnitSheet, field: Field): HeatRateUnit {
  const size = largest(
    [field, ...sheet.pointFields('pointRate'), ...sheet.pointFields('pointIncrementalRate')].map((member) =>
      sheet.largest(member),
    ),
  );
  const [metric, imperial]: HeatRateUnit[] = size < 100 ? ['GJ/MWh', 'MMBtu/MWh'] : ['kJ/kWh', 'Btu/kWh'];
  const byPrice = isPricedInBtu(sheet)
    ? imperial
    : /gj/i.test(sheet.name('fuelPrice')) || size < 100
      ? metric
      : undefined;
  const unit = size >= 100 && size < 5000 ? 'kcal/kWh' : byPrice;
  if (!unit)
    throw new TableProblem(`${quote(sheet.name(field))} states no unit.`, {
      choice: 'heatRateUnit',
      answers: answersOf([metric, imperial]),
    });
  sheet.reading.note(
    `The heat rates state no unit. By their size and the fuel's price they are in ${unit}.`,
    'heatRateUnit',
  );
  return unit;
}

export function gjPerMwh(sheet: UnitSheet, row: Row, field: Field, value: number): number {
  const text = sheet
    .unitText(row, field)
    .replace(/[ /]/g, '')
    .replace(/(?<!m)mbtu/, 'mmbtu');
  const stated = (Object.keys(RATE_FACTORS) as HeatRateUnit[]).find((unit) =>
    text.includes(unit.toLowerCase().replace('/', '')),
  );
  const unit = (sheet.reading.used.heatRateUnit =
    sheet.reading.choices.heatRateUnit ?? stated ?? unstatedRateUnit(sheet, field));
  return value * RATE_FACTORS[unit];
}

export function gjPerMwhAtEfficiency(sheet: UnitSheet, row: Row, efficiency: number): number {
  return GJ_A_MWH / (efficiency * shareFactor(sheet, row, 'efficiency'));
}

export function gigajoules(sheet: UnitSheet, row: Row, field: Field, value: number): number {
  return value * (factorIn(sheet.unitText(row, field), HEAT_FACTORS) ?? (isPricedInBtu(sheet) ? GJ_A_MMBTU : 1));
}

export function pricePerGj(sheet: UnitSheet, row: Row, value: number): number {
  const text = sheet.unitText(row, 'fuelPrice');
  const gj = factorIn(text, HEAT_FACTORS);
  if (gj) return tidy(value / gj);
  const name = quote(sheet.name('fuelPrice'));
  if (text.includes('/'))
    throw new TableProblem(`${name} is no price of heat. Give it for a GJ, an MMBtu, a Gcal or a MWh of fuel.`);
  const isBtu = /btu/i.test(sheet.name('heatRate') + (sheet.reading.choices.heatRateUnit ?? ''));
  sheet.reading.note(`${name} states no unit, and is taken as a price for ${isBtu ? 'an MMBtu' : 'a GJ'}.`);
  return tidy(value / (isBtu ? GJ_A_MMBTU : 1));
}

/** `gjPerMwh` is the unit's heat rate at full load, for a factor that is given for each MWh sent out. */
export function co2TonnesPerGj(sheet: UnitSheet, row: Row, gjPerMwh: number): number | undefined {
  const value = sheet.optional(row, 'co2');
  if (value === undefined) return undefined;
  const text = sheet.unitText(row, 'co2');
  const tonnes =
    factorIn(text, [
      [/lbs?/, TONNES_A_POUND],
      [/kg/, 1e-3],
    ]) ?? 1;
  const gj = /mwh(?!.?(th|fuel))/.test(text) ? gjPerMwh : factorIn(text, HEAT_FACTORS);
  if (gj === undefined && value > 1)
    throw new TableProblem(`${quote(sheet.name('co2'))} needs a unit in its name: t/GJ, kg/GJ, lb/MMBtu or t/MWh.`);
  return tidy((value * tonnes) / (gj ?? 1));
}
