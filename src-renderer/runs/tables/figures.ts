import { formatFixed } from '../../../src-main/model/words';
import type { TimeAxis } from './time-axis';

const [DIGIT_WIDTH, MARK_WIDTH, CELL_PADDING] = [6.7, 3.8, 7];
/** Room for a clock time, and for a day beneath it. */
export const [CLOCK_WIDTH, DAY_WIDTH] = [37, 76];
const MOST_HOURS_OF_A_DAY = 25;

type Values = readonly (number | null)[];

const extremesOf = (values: Values) =>
  [Math.min, Math.max].map((pick) => values.reduce<number>((found, value) => pick(found, value ?? 0), 0));

/** A row of long figures goes without its tenths, so that the hours of a day fit across a small screen. */
export function decimalsFor(values: Values): number {
  return extremesOf(values).some((value) => formatFixed(value, 1).length > 5) ? 0 : 1;
}

/** The least width of a cell that holds each figure of these rows, under its time. */
export function cellWidthFor(rows: { values: Values; decimals: number }[], axis: TimeAxis): number {
  const widthOf = (text: string) =>
    [...text].reduce((width, letter) => width + (/\d/.test(letter) ? DIGIT_WIDTH : MARK_WIDTH), CELL_PADDING);
  const widths = rows.flatMap(({ values, decimals }) =>
    extremesOf(values).map((value) => widthOf(formatFixed(value, decimals))),
  );
  return Math.max(...widths, axis.spansDays && axis.times.length > MOST_HOURS_OF_A_DAY ? DAY_WIDTH : CLOCK_WIDTH);
}
