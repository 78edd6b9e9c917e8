import type { Curve } from '../../../model/case';
import { tidy } from '../numbers';
import { TableProblem } from '../reading';
import type { Row } from '../sheets/sheet';
import { POINT_NUMBERS, type Field, type PointField } from './fields';
import { gigajoules, gjPerMwh, gjPerMwhAtEfficiency, megawatts, money } from './measures';
import type { UnitSheet } from './unit-sheet';

interface Limits {
  minMw: number;
  maxMw: number;
}

/** A share written with few digits, such as 39% of 76 MW, misses the limit that it stands for by this much of the maximum. */
const SHARE_ROUNDING = 0.005;

/** Gives the value an hour at a point, from the point before if need be. */
type PointValue = (number: number, mw: number, before?: { mw: number; perHour: number }) => number | undefined;

function readPoints(
  sheet: UnitSheet,
  row: Row,
  { minMw, maxMw }: Limits,
  families: PointField[],
  valueAt: PointValue,
): Curve | undefined {
  const given = families
    .flatMap((family) => sheet.pointFields(family))
    .filter((field) => sheet.number(row, field) !== undefined);
  if (given.length === 0) return undefined;
  const points: { mw: number; perHour: number }[] = [];
  for (const number of POINT_NUMBERS) {
    const field: Field = `pointOutput${number}`;
    if (given.some((other) => other.match(/\d+/)?.[0] === `${number}`) && sheet.number(row, field) === undefined) {
      throw new TableProblem(`Line ${row.line} gives a value at point ${number} of its curve, but no output for it.`, {
        line: row.line,
      });
    }
    const written = megawatts(sheet, row, field, sheet.number(row, field), maxMw);
    // Tables pad short curves with zeros.
    if (written === undefined || (written === 0 && points.length > 0)) continue;
    const isShare = written !== sheet.number(row, field);
    const slack = isShare ? Math.min(SHARE_ROUNDING * maxMw, (maxMw - minMw) / 10 + 1e-6) : 0;
    const mw = [minMw, maxMw].find((limit) => Math.abs(limit - written) <= slack) ?? written;
    const perHour = valueAt(number, mw, points.at(-1));
    if (perHour === undefined)
      throw new TableProblem(
        `Line ${row.line} gives an output at point ${number} of its curve, but no cost or heat for it.`,
        { line: row.line },
      );
    points.push({ mw, perHour: tidy(perHour) });
  }
  return { kind: 'points', points };
}

/** The terms of a·P² + b·P + c. A unit that gives one of them must give each that other units give. */
function readTerms(
  sheet: UnitSheet,
  row: Row,
  fields: Field[],
  convert: (field: Field, value: number) => number,
): Curve | undefined {
  if (fields.every((field) => sheet.number(row, field) === undefined)) return undefined;
  const [a, b, c] = fields.map((field) =>
    sheet.has(field) ? convert(field, sheet.required(row, field, 'Write 0 if the curve has no such term.')) : 0,
  );
  return { kind: 'quadratic', a, b, c };
}

/** The term of P² is by far the smaller number, and adds at most a few times b at full load. */
function squaredBySize(sheet: UnitSheet): 'a' | 'c' | undefined {
  const [a, c] = [sheet.largest('costA'), sheet.largest('costC')];
  if (a === 0) return c > 0 && c < 1 ? 'c' : 'a';
  if (c === 0) return a < 1 || a * sheet.largest('maxMw') <= 5 * sheet.largest('costB') ? 'a' : 'c';
  if (Math.max(a, c) < 10 * Math.min(a, c)) return undefined;
  return a < c ? 'a' : 'c';
}

/** The columns of P², P and the constant. Some authors write a·P² + b·P + c, and others a + b·P + c·P². */
export function findCostTerms(sheet: UnitSheet): Field[] {
  const { reading } = sheet;
  if (!sheet.has('costA') && !sheet.has('costC')) return ['costSquare', 'costB', 'noLoadCost'];
  const statesSquare = (field: Field) => /mwh?\)?\^?[2²]/i.test(sheet.name(field));
  const squared =
    reading.choices.squared ?? (statesSquare('costA') ? 'a' : statesSquare('costC') ? 'c' : squaredBySize(sheet));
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

export function readCostCurve(sheet: UnitSheet, row: Row, limits: Limits, terms: Field[]): Curve | undefined {
  const amount = (field: Field) => money(sheet, row, field, sheet.number(row, field));
  const curve =
    readPoints(sheet, row, limits, ['pointCost', 'pointIncrementalCost'], (number, mw, before) => {
      const slope = amount(`pointIncrementalCost${number}`);
      const from = before ?? { mw: 0, perHour: amount('noLoadCost') ?? 0 };
      return amount(`pointCost${number}`) ?? (slope === undefined ? undefined : from.perHour + slope * (mw - from.mw));
    }) ?? readTerms(sheet, row, terms, (field, value) => money(sheet, row, field, value) ?? value);
  const vom = money(sheet, row, 'vom', sheet.optional(row, 'vom'));
  if (!vom) return curve;
  if (curve?.kind === 'points')
    return { ...curve, points: curve.points.map(({ mw, perHour }) => ({ mw, perHour: tidy(perHour + vom * mw) })) };
  return { kind: 'quadratic', a: curve?.a ?? 0, b: tidy((curve?.b ?? 0) + vom), c: curve?.c ?? 0 };
}

export function readHeatCurve(sheet: UnitSheet, row: Row, limits: Limits): Curve | undefined {
  const read = (field: Field, convert: typeof gjPerMwh) => {
    const value = sheet.number(row, field);
    return value === undefined ? undefined : convert(sheet, row, field, value);
  };
  const curve =
    readPoints(sheet, row, limits, ['pointHeat', 'pointRate', 'pointIncrementalRate'], (number, mw, before) => {
      const [average, slope] = [read(`pointRate${number}`, gjPerMwh), read(`pointIncrementalRate${number}`, gjPerMwh)];
      const from = before ?? { mw: 0, perHour: read('heatC', gigajoules) ?? 0 };
      if (average !== undefined) return average * mw;
      return (
        read(`pointHeat${number}`, gigajoules) ??
        (slope === undefined ? undefined : from.perHour + slope * (mw - from.mw))
      );
    }) ??
    (sheet.has('heatB')
      ? readTerms(sheet, row, ['heatA', 'heatB', 'heatC'], (field, value) =>
          tidy((field === 'heatB' ? gjPerMwh : gigajoules)(sheet, row, field, value)),
        )
      : undefined);
  if (curve) return curve;
  const efficiency = sheet.number(row, 'efficiency');
  const rate = read('heatRate', gjPerMwh) ?? (efficiency ? gjPerMwhAtEfficiency(sheet, row, efficiency) : undefined);
  return rate === undefined
    ? undefined
    : { kind: 'quadratic', a: 0, b: tidy(rate), c: tidy(read('heatC', gigajoules) ?? 0) };
}
