import { detectDecimalMark, parseNumber, type DecimalMark } from '../../model/words/parse-number';
import { sampleOf } from './collections';
import { quote, TableProblem, type Reading } from './reading';
import type { Cell, Row } from './sheets/sheet';
import { formatPlain } from '../../model/words';

const MONEY = '[$€£₺¥₹]|eur|usd|gbp|try|tl';
const MEASURE = '[kmg]wh?|h|hrs?|hours?|min|gj|mmbtu|btu|kj|kcal|ct|%|° ?[cf]';
const FUEL_AMOUNT = 'therm|t|tonne|[sn]?m3';
const WITH_UNIT = new RegExp(
  `^(-?)(?:(${MONEY}) ?)?(.*?[\\d)-]) ?((?:${MONEY}|${MEASURE}|p(?= ?/))?(?: ?/ ?(?:${MEASURE}|${FUEL_AMOUNT}))?)$`,
  'i',
);
const LONGEST_CELL = 80;

/** `€45.5` and `120 MW` as their digits and their unit. */
export function splitUnit(text: string): { digits: string; unit: string } {
  if (text.length > LONGEST_CELL || /^[\d.,-]*$/.test(text)) return { digits: text, unit: '' };
  const plain = text.normalize('NFKC');
  const [, sign = '', money = '', digits = plain, unit = ''] = WITH_UNIT.exec(plain) ?? [];
  return { digits: sign + digits, unit: money + unit };
}

export function numberIn(cell: Cell, mark: DecimalMark): number | undefined {
  return typeof cell === 'number' ? cell : parseNumber(splitUnit(cell).digits, mark);
}

export function isNumeric(cell: Cell): boolean {
  return (numberIn(cell, '.') ?? numberIn(cell, ',')) !== undefined;
}

/** Empty, or one of the ways in which people and programs write "no value". */
export function isMissing(cell: Cell): boolean {
  return /^(|[-–—?.]+|n\/?[aed]\.?|n\.a\.|nan|null|none|[-+]?inf(inity)?|#[a-z].*)$/i.test(String(cell));
}

/** Removes the dust that a conversion leaves in the last digits. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

const digitsOf = (cells: Cell[]) => cells.flatMap((cell) => (typeof cell === 'string' ? splitUnit(cell).digits : []));

/** In `987`, `1.002`, `1.130` the point must group thousands: no series drops a thousandfold between rows. */
function markOfSeries(texts: string[], doubtful: string): DecimalMark | undefined {
  const [written, other]: DecimalMark[] = doubtful.includes('.') ? ['.', ','] : [',', '.'];
  const whole = texts.filter((text) => /^-?[1-9]\d*$/.test(text)).map((text) => Math.abs(Number(text)));
  const marked = texts
    .filter((text) => text.includes(written))
    .map((text) => Math.abs(parseNumber(text, written) ?? 0));
  const crossesAThousand = whole.some((value) => value >= 500) && marked.some((value) => value < 2);
  return crossesAThousand && whole.every((value) => value < 1000) ? other : undefined;
}

/** The decimal mark of some cells: from the cells themselves, then the rest of the table, then the separator. */
export function settleDecimalMark(cells: Cell[], table: Row[], reading: Reading, isSeries: boolean): DecimalMark {
  const settle = (): DecimalMark => {
    if (reading.choices.decimalMark) return reading.choices.decimalMark === 'comma' ? ',' : '.';
    const texts = digitsOf(cells);
    const { mark, doubtful } = detectDecimalMark(texts);
    if (mark) return mark;
    const neighbours = detectDecimalMark(digitsOf(sampleOf(table).flatMap((row) => row.cells))).mark;
    if (doubtful === undefined) return neighbours ?? '.';
    const settled =
      (isSeries ? markOfSeries(texts, doubtful) : undefined) ??
      neighbours ??
      (reading.used.separator === 'comma' ? '.' : undefined);
    if (settled) return settled;
    const line = table.find((row) => digitsOf(row.cells).includes(doubtful))?.line;
    const [withPoint, withComma] = [parseNumber(doubtful, '.'), parseNumber(doubtful, ',')];
    throw new TableProblem(`The decimal mark is unclear: line ${line} has ${quote(doubtful)}.`, {
      choice: 'decimalMark',
      line,
      answers: [
        { value: 'point', label: `Decimal point${withPoint === undefined ? '' : `: it is ${formatPlain(withPoint)}`}` },
        { value: 'comma', label: `Decimal comma${withComma === undefined ? '' : `: it is ${formatPlain(withComma)}`}` },
      ],
    });
  };
  const mark = settle();
  reading.used.decimalMark = mark === ',' ? 'comma' : 'point';
  return mark;
}

/** Says what stands where a number should. */
export function describeNonNumber(cell: Cell, line: number, place: string): string {
  const found = cell === '' ? 'no value' : `${quote(cell)}, which is not a number,`;
  return `Line ${line} has ${found} ${place}.`;
}
