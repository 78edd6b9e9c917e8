import { formatFixed } from '../../../src-main/model/words';
import type { TimeAxis } from './time-axis';

const [DIGIT_WIDTH, MARK_WIDTH] = [7.6, 3.8];
/** Room for a day's name beneath a clock time. */
export const DAY_WIDTH = 76;
const ROOMY = { leastWidth: 46, padding: 12 };
const TIGHT = { leastWidth: 37, padding: 4 };

/** The hours of a day fit across a small screen only if they are set tight. Fewer have room, and more must scroll. */
const isTight = (periods: number) => periods > 16 && periods <= 25;

type Values = readonly (number | null)[];

const extremesOf = (values: Values) =>
  [Math.min, Math.max].map((pick) => values.reduce<number>((found, value) => pick(found, value ?? 0), 0));

/** Set tight, a row of long figures goes without its tenths. */
export function decimalsFor(values: Values): number {
  return isTight(values.length) && extremesOf(values).some((value) => formatFixed(value, 1).length > 4) ? 0 : 1;
}

/** The least width of a cell that holds each figure of these rows, under its time. */
export function cellWidthFor(rows: { values: Values; decimals: number }[], axis: TimeAxis): number {
  const periods = axis.times.length;
  const { leastWidth, padding } = isTight(periods) ? TIGHT : ROOMY;
  const widthOf = (text: string) =>
    [...text].reduce((width, letter) => width + (/\d/.test(letter) ? DIGIT_WIDTH : MARK_WIDTH), padding);
  const widths = rows.flatMap(({ values, decimals }) =>
    extremesOf(values).map((value) => widthOf(formatFixed(value, decimals))),
  );
  return Math.max(...widths, axis.spansDays && !isTight(periods) ? DAY_WIDTH : leastWidth);
}
