import type { Curve } from '../../../model/case';
import { curveAt } from '../../../model/features/thermal/curve';
import { largest } from '../collections';
import { tidy } from '../numbers';
import { TableProblem } from '../reading';
import type { Row } from '../sheets/sheet';
import { POINT_NUMBERS, type Field, type PointField } from './fields';
import { GJ_A_MWH } from './measures/vocabulary';
import type { UnitSheet } from './unit-sheet';

export interface Limits {
  minMw: number;
  maxMw: number;
}

/** A share written with few digits, such as 39% of 76 MW, misses the limit that it stands for by this much of the maximum. */
const SHARE_ROUNDING = 0.005;

interface Point {
  mw: number;
  perHour: number;
}

/** The columns of one kind of point curve. */
interface PointColumns {
  total: PointField;
  average?: PointField;
  slope: PointField;
  noLoad: Field;
}

const COST_POINTS: PointColumns = { total: 'pointCost', slope: 'pointIncrementalCost', noLoad: 'noLoadCost' };
const HEAT_POINTS: PointColumns = {
  total: 'pointHeat',
  average: 'pointRate',
  slope: 'pointIncrementalRate',
  noLoad: 'heatC',
};

function readPoints(sheet: UnitSheet, row: Row, { minMw, maxMw }: Limits, columns: PointColumns): Curve | undefined {
  const families = [columns.total, columns.average, columns.slope].filter((family) => family !== undefined);
  const numbers = POINT_NUMBERS.filter((number) => families.some((family) => sheet.states(row, `${family}${number}`)));
  if (numbers.length === 0) return undefined;
  const refuse = (number: number, has: string, lacks: string) =>
    new TableProblem(`Line ${row.line} gives ${has} at point ${number} of its curve, but no ${lacks} for it.`, {
      line: row.line,
    });
  const points: Point[] = [];
  for (const number of POINT_NUMBERS) {
    const field: Field = `pointOutput${number}`;
    // A single rate holds over the whole range.
    const isOnlyRate = numbers.length === 1 && numbers[0] === number && !sheet.states(row, `${columns.total}${number}`);
    const written = sheet.amount(row, field) ?? (isOnlyRate ? maxMw : undefined);
    if (written === undefined && numbers.includes(number)) throw refuse(number, 'a value', 'output');
    // Tables pad short curves with zeros.
    if (written === undefined || (written === 0 && points.length > 0)) continue;
    const isShare = sheet.written(row, field)?.scale === 'timesMaximum';
    const slack = isShare ? Math.min(SHARE_ROUNDING * maxMw, (maxMw - minMw) / 10 + 1e-6) : 0;
    const mw = [minMw, maxMw].find((limit) => Math.abs(limit - written) <= slack) ?? written;
    const [total, average, slope] = [columns.total, columns.average, columns.slope].map(
      (family) => family && sheet.amount(row, `${family}${number}`),
    );
    if (average !== undefined) {
      if (isOnlyRate && minMw < mw) points.push({ mw: minMw, perHour: tidy(average * minMw) });
      points.push({ mw, perHour: tidy(average * mw) });
    } else if (total !== undefined) points.push({ mw, perHour: total });
    else if (slope !== undefined) {
      const from = points.at(-1) ?? { mw: 0, perHour: sheet.amount(row, columns.noLoad) ?? 0 };
      const at = (output: number): Point => ({ mw: output, perHour: tidy(from.perHour + slope * (output - from.mw)) });
      // A first band runs from no load, so it also covers the minimum.
      points.push(...(points.length === 0 && minMw < mw ? [at(minMw)] : []), at(mw));
    } else throw refuse(number, 'an output', 'cost or heat');
  }
  return { kind: 'points', points };
}

/**
 * The terms of a·P² + b·P + c. A unit that gives one of them must give each that other units give.
 * A term that has no column stays as it is in `present`.
 */
function readTerms(sheet: UnitSheet, row: Row, fields: Field[], present?: Curve): Curve | undefined {
  if (!fields.some((field) => sheet.states(row, field))) return undefined;
  const kept = present?.kind === 'quadratic' ? [present.a, present.b, present.c] : [];
  const [a, b, c] = fields.map((field, index) => {
    const value = sheet.amount(row, field) ?? kept[index];
    if (value !== undefined || !sheet.has(field)) return value ?? 0;
    throw new TableProblem(`${sheet.describeCell(row, field)} Write 0 if the curve has no such term.`, {
      line: row.line,
      choice: 'set',
      answers: [{ value: `${field}=0`, label: 'Take its empty cells as 0' }],
    });
  });
  return { kind: 'quadratic', a, b, c };
}

/** The term of P² is by far the smaller number, and adds at most a few times b at full load. */
function squaredBySize(sheet: UnitSheet): 'a' | 'c' | undefined {
  const size = (field: Field) => largest([0, ...sheet.familyValues(field).map(Math.abs)]);
  const [a, c] = [size('costA'), size('costC')];
  if (a === 0) return c > 0 && c < 1 ? 'c' : 'a';
  if (c === 0) return a < 1 || a * size('maxMw') <= 5 * size('costB') ? 'a' : 'c';
  if (Math.max(a, c) < 10 * Math.min(a, c)) return undefined;
  return a < c ? 'a' : 'c';
}

function squaredByMeasure(sheet: UnitSheet): 'a' | 'c' | undefined {
  const [a, c] = (['costA', 'costC'] as const).map((field) => sheet.measures.said(field).terms);
  const isSquare = (terms: typeof a) => terms.some(({ exponent }) => exponent === -2);
  const isHourly = (terms: typeof a) => !isSquare(terms) && terms.some(({ kind }) => kind === 'time');
  return isSquare(a) || isHourly(c) ? 'a' : isSquare(c) || isHourly(a) ? 'c' : undefined;
}

/** The columns of P², P and the constant. Some authors write a·P² + b·P + c, and others a + b·P + c·P². */
export function findCostTerms(sheet: UnitSheet): Field[] {
  const { reading } = sheet;
  if (!sheet.has('costA') && !sheet.has('costC')) return ['costSquare', 'costB', 'noLoadCost'];
  const squared = reading.choices.squared ?? squaredByMeasure(sheet) ?? squaredBySize(sheet);
  if (!squared) {
    const answers = [
      { value: 'a', label: 'a·P² + b·P + c' },
      { value: 'c', label: 'a + b·P + c·P²' },
    ];
    throw new TableProblem('Either of the columns a and c could be the term of P².', { choice: 'squared', answers });
  }
  reading.used.squared = squared;
  if (squared === 'c') reading.note('The cost is read as a + b·P + c·P², so a and c change places.', 'squared');
  const [square, constant]: Field[] = squared === 'a' ? ['costA', 'costC'] : ['costC', 'costA'];
  return [sheet.has(square) ? square : 'costSquare', 'costB', sheet.has(constant) ? constant : 'noLoadCost'];
}

/** `isFull` where the table gives a cost a MWh that may hold the fuel, unlike O&M or a no-load cost alone. */
export function readCostCurve(sheet: UnitSheet, row: Row, limits: Limits, terms: Field[], present?: Curve) {
  const points = readPoints(sheet, row, limits, COST_POINTS);
  const isFull = points !== undefined || sheet.states(row, 'costB');
  const curve = points ?? readTerms(sheet, row, terms, present);
  const vom = sheet.optional(row, 'vom');
  if (vom === undefined || (vom === 0 && !present)) return { cost: curve, isFull };
  if (curve?.kind === 'points') {
    const points = curve.points.map(({ mw, perHour }) => ({ mw, perHour: tidy(perHour + vom * mw) }));
    return { cost: { ...curve, points }, isFull };
  }
  const { a, b, c } = curve ?? (present?.kind === 'quadratic' ? present : { a: 0, b: 0, c: 0 });
  const cost: Curve = { kind: 'quadratic', a, b: tidy((isFull ? b : 0) + vom), c };
  return { cost, isFull };
}

/** Tables write 0 for a rate or an efficiency that they do not know. */
function averageRate(sheet: UnitSheet, row: Row, rate: Field, efficiency: Field): number | undefined {
  const stated = sheet.amount(row, rate);
  const share = stated ? undefined : sheet.amount(row, efficiency);
  return stated || (share ? tidy(GJ_A_MWH / share) : undefined);
}

export function readHeatCurve(sheet: UnitSheet, row: Row, limits: Limits, present?: Curve): Curve | undefined {
  const terms = () => readTerms(sheet, row, ['heatA', 'heatB', 'heatC'], present);
  const curve = readPoints(sheet, row, limits, HEAT_POINTS) ?? (sheet.states(row, 'heatB') ? terms() : undefined);
  if (curve) return curve;
  const rate = averageRate(sheet, row, 'heatRate', 'efficiency');
  if (rate === undefined) return present?.kind === 'quadratic' ? terms() : undefined;
  const { minMw, maxMw } = limits;
  const rateAtMinimum =
    minMw > 0 && minMw < maxMw ? averageRate(sheet, row, 'minHeatRate', 'minEfficiency') : undefined;
  if (rateAtMinimum === undefined) return { kind: 'quadratic', a: 0, b: rate, c: sheet.amount(row, 'heatC') ?? 0 };
  const b = (rate * maxMw - rateAtMinimum * minMw) / (maxMw - minMw);
  return { kind: 'quadratic', a: 0, b: tidy(b), c: Number(((rate - b) * maxMw).toFixed(9)) };
}

export const fullLoadRate = (heat: Curve, maxMw: number): number => curveAt(heat, maxMw) / maxMw;
