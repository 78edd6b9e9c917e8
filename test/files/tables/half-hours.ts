import { lines, periods } from './tables';

/** Half hours, so that energy and power differ. */
export const rows = (cells) =>
  periods({ minutes: 30, count: 4 }, (start, _, __, index) => `${start.toISO()};${cells(index)}`);
export const headed = (heading, cell = '8') =>
  lines(
    `Time;${heading}`,
    rows(() => cell),
  );
export const outcome = ({ series, problem }) => series?.values[0] ?? `ask ${problem.choice}`;
