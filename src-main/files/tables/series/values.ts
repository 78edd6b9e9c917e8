import { formatNumber } from '../../../model/words';
import type { Horizon, SeriesKind } from '../choices';
import { distinct } from '../collections';
import { describeNonNumber, isNumeric, numberIn, settleDecimalMark, splitUnit, tidy } from '../numbers';
import type { SeriesPreview } from '../preview';
import { describeLines, quote, TableProblem, type Reading } from '../reading';
import type { Row } from '../sheets/sheet';
import { gjInOne } from './fuel-heat';
import type { Measure } from './measures/measure';
import { currencyNamed } from './measures/terms';
import type { PickedSeries } from './pick-series';
import type { Period } from './place-rows';
import { askAboutKind, fits, nounOf, otherQuantityIn, quantityOf } from './series-kinds';
import {
  askForMeasure,
  assumedMeasure,
  chosenMeasure,
  measureOfRow,
  overrules,
  statedMeasure,
  statementsIn,
} from './settle-measure';

function readNumbers(periods: Period[], column: string, table: Row[], reading: Reading): number[] {
  const mark = settleDecimalMark(
    periods.map((period) => period.cell),
    table,
    reading,
    true,
  );
  const values = periods.map((period) => numberIn(period.cell, mark));
  const faulty = periods.filter((_, index) => values[index] === undefined);
  if (faulty.length === 0) return values.map((value) => value ?? NaN);
  const [{ cell, line, text }, ...others] = faulty;
  const sharesLine = periods.some((period) => period !== faulty[0] && period.line === line);
  const more = others.filter((other) => other.line !== line).map((other) => other.line);
  throw new TableProblem(
    describeNonNumber(cell, line, sharesLine ? `for ${quote(text)}` : `in column ${quote(column)}`) +
      (more.length > 0 ? ` No number stands on ${describeLines(more)} either.` : '') +
      (isNumeric(cell)
        ? ` Numbers are read with a decimal ${reading.used.decimalMark}.`
        : ' Stoker never takes that for zero.'),
    { line, choice: isNumeric(cell) ? 'decimalMark' : undefined },
  );
}

/** The MW for which a share of one stands. */
function fullSize(measure: Measure, reading: Reading): number {
  const { fullMw } = reading.choices;
  if (fullMw !== undefined) return (reading.used.fullMw = fullMw);
  throw new TableProblem(
    `The values are shares (${quote(measure.text)}). Give the size in MW that they are shares of.`,
    {
      choice: 'fullMw',
    },
  );
}

/** What turns a row's value into Stoker's measure. Any conversion is noted. */
function converterOf(
  measure: Measure,
  minutes: number,
  { kind, fuel }: ValuesRequest,
  reading: Reading,
): (value: number) => number {
  const { from, inWords, zeros, fuelMeasures } = quantityOf(kind);
  const { dimension, text } = measure;
  const ofTime = from[dimension]?.(minutes);
  // Markets write "a MW" both for an hour and for a whole block.
  const isOfUnknownTime = dimension === 'price a MW' && minutes !== 60 && reading.choices.unit === undefined;
  if (ofTime === undefined || isOfUnknownTime)
    throw askForMeasure(`In rows of ${minutes} minutes, ${quote(text)} has two meanings.`, kind);
  const zero = zeros?.[dimension];
  if (zero !== undefined) {
    reading.note(`Converted from ${text} to ${inWords}.`, 'unit');
    return (value) => Number(((value * measure.factor - zero) * ofTime).toFixed(9));
  }
  const size = dimension === 'share' ? fullSize(measure, reading) : 1;
  const pricedBy = fuelMeasures?.[dimension];
  const exact = (measure.factor * ofTime * size) / (pricedBy ? gjInOne(pricedBy, fuel, reading) : 1);
  const factor = tidy(exact);
  const span =
    dimension === 'energy' || dimension === 'price a MW'
      ? ` in ${minutes} minutes`
      : dimension === 'share'
        ? ` of ${formatNumber(size)} MW`
        : '';
  const written = text.replace(/^\//, 'a price a ');
  if (factor !== 1)
    reading.note(`Converted from ${written}${span} to ${inWords}: multiplied by ${formatNumber(factor, 9)}.`, 'unit');
  return (value) => (factor === 1 ? value : tidy(value * exact));
}

function requireInRange(values: number[], periods: Period[], kind: SeriesKind): void {
  const { range, unit } = quantityOf(kind);
  const index = range ? values.findIndex((value) => value < range[0] || value > range[1]) : -1;
  if (index < 0) return;
  const { line, cell } = periods[index];
  const doubt = `Line ${line} has ${quote(cell)}, and no day has ${formatNumber(values[index], 1)} ${unit}.`;
  throw askForMeasure(`${doubt} If that marks a gap, fill it in.`, kind, line);
}

/** Gives `work` each key once. A year of rows has a handful of measures and lengths. */
function once<Result>(work: (period: Period) => Result, keyOf: (period: Period) => string) {
  const known = new Map<string, Result>();
  return (period: Period): Result => {
    const key = keyOf(period);
    if (!known.has(key)) known.set(key, work(period));
    return known.get(key) as Result;
  };
}

export interface ValuesRequest {
  kind: SeriesKind;
  picked: PickedSeries;
  /** The plant's, to warn of prices in another. */
  currency?: string;
  fuel?: Horizon['fuel'];
  /** Whatever the kind allows. A meter may read below zero. */
  mayBeNegative?: boolean;
}

/** The values in Stoker's measure for their kind. */
export function readValues(
  periods: Period[],
  request: ValuesRequest,
  reading: Reading,
  found: Pick<SeriesPreview, 'statedMeasure' | 'isMeasureOverruled'>,
): number[] {
  const { kind, picked, currency } = request;
  const { column, rows, texts, measureByLine } = picked;
  const numbers = readNumbers(periods, column.name, rows, reading);
  const textOfRow = ({ cell, line }: Period) =>
    (typeof cell === 'string' && splitUnit(cell).unit) || (measureByLine.get(line) ?? '');
  const rowTexts = distinct(periods.map(textOfRow)).filter(Boolean);
  const statements = statementsIn(texts, kind);
  found.statedMeasure = distinct([...rowTexts, ...statements.map(({ text }) => text)])
    .join(', ')
    .slice(0, 1_000);

  const unstatedMeasure = (): Measure => {
    const headings = texts
      .filter(({ place }) => place === 'heading')
      .map(({ text }) => text)
      .join(' ');
    const held = otherQuantityIn(headings, kind);
    if (held) throw askAboutKind(headings, nounOf(held), kind);
    const assumed = assumedMeasure(kind, headings, numbers, periods[0].minutes);
    reading.note(
      `The file states ${statements.length > 0 ? 'only part of a' : 'no'} measure, so each value is taken as ${quantityOf(kind).inWords}.`,
      'unit',
    );
    return assumed;
  };
  const measureAt = (period: Period): Measure => {
    const text = textOfRow(period);
    const readStated = () =>
      (text && measureOfRow(text, period.line, statements, kind)) || statedMeasure(statements, texts, kind);
    if (reading.choices.unit === undefined) return readStated() ?? unstatedMeasure();
    const chosen = chosenMeasure(reading.choices.unit, kind);
    if (overrules(chosen, readStated)) {
      found.isMeasureOverruled = true;
      reading.note(
        `The file states ${quote(found.statedMeasure ?? '')}, but the values are read in the measure chosen.`,
        'unit',
      );
    }
    return chosen;
  };
  const converterAt = once(
    (period) => {
      const measure = measureAt(period);
      reading.used.unit ??= measure.text;
      return converterOf(measure, period.minutes, request, reading);
    },
    (period) => `${period.minutes} ${textOfRow(period)}`,
  );
  const values = periods.map((period, index) => converterAt(period)(numbers[index]));
  requireInRange(values, periods, kind);

  const { isMoney, mayBeNegative } = quantityOf(kind);
  const inRows = statementsIn(
    rowTexts.map((text) => ({ text, place: 'field' })),
    kind,
  );
  const priced = [...inRows, ...statements].find(
    (one) => one.currency && (one.dimension === 'money' || fits(one, kind)),
  );
  const own = currencyNamed(currency ?? '');
  if (isMoney && own && priced && priced.currency !== own)
    reading.note(
      `The file's prices are in ${priced.currency}, but the plant's money is ${currency}. They are not converted.`,
    );
  const negative = periods.filter((_, index) => numbers[index] < 0).map((period) => period.line);
  if (!mayBeNegative && !request.mayBeNegative && negative.length > 0)
    reading.note(`The value is below zero on ${describeLines(negative)}, which a scenario does not allow.`);
  return values;
}
