import { POWER_UNITS, PRICE_UNITS, type SeriesKind, type SeriesUnit } from '../choices';
import { fold } from '../names';
import { describeNonNumber, isNumeric, numberIn, settleDecimalMark, splitUnit, tidy } from '../numbers';
import { describeLines, quote, TableProblem, type Reading } from '../reading';
import type { Row } from '../sheets/sheet';
import type { Period } from './place-rows';

const FACTORS: Record<SeriesUnit, number> = {
  ...{ MW: 1, kW: 1e-3, GW: 1e3, MWh: 1, kWh: 1e-3, GWh: 1e3 },
  ...{ '/MWh': 1, '/kWh': 1e3, 'ct/kWh': 10 },
};

const isPrice = (unit: SeriesUnit) => PRICE_UNITS.some((price) => price === unit);

function unitNamedIn(name: string): SeriesUnit | undefined {
  const text = fold(name.replace(/([a-z])(?=[MG]W|kW)/g, '$1 ')).replace(
    /[_ ]per[_ ]|(?<=eur|usd|gbp|tl|try)[_ ]?(?=[km]wh)/g,
    '/',
  );
  if (
    /(^|[^a-z])(c|ct|cents?|p|ore|kurus|¢)[a-z€]{0,3} ?\/ ?kwh/.test(text) &&
    !/(chf|czk|cad|cny|pln|php) ?\//.test(text)
  )
    return 'ct/kWh';
  if (/\/ ?kwh/.test(text)) return '/kWh';
  if (/\/ ?mwh|[$€£₺]/.test(text)) return '/MWh';
  const [, power, energy, perHour] = /(?:^|[^a-z])([kmg]w)(h)?(\/h)?(?![a-z])/.exec(text) ?? [];
  return POWER_UNITS.find((unit) => unit.toLowerCase() === `${power}${energy && !perHour ? 'h' : ''}`);
}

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

/** The values in MW or in money a MWh. `names` are the texts that may state their unit, the column's name first. */
export function readValues(
  periods: Period[],
  names: string[],
  kind: SeriesKind,
  table: Row[],
  reading: Reading,
): number[] {
  const numbers = readNumbers(periods, names[0], table, reading);
  // In a title, "2 × 150 MW" is a size and not the unit of the values.
  const named = names.map((name, index) => unitNamedIn(index === 0 ? name : name.replace(/\d ?[kmg]wh?/gi, '')));
  // A title about prices says nothing of a column of demand, and a price column headed "MW" is still a price.
  const stated = named.find(
    (unit, index) => unit && (isPrice(unit) === (kind === 'prices') || (index === 0 && isPrice(unit))),
  );
  const unitOf = ({ cell }: Period) => {
    const typed = typeof cell === 'string' ? splitUnit(cell).unit : '';
    const own = /w/i.test(typed) ? unitNamedIn(typed) : undefined;
    return reading.choices.unit ?? own ?? stated ?? (kind === 'prices' ? '/MWh' : 'MW');
  };
  reading.used.unit = unitOf(periods[0]);
  if (isPrice(reading.used.unit) !== (kind === 'prices'))
    reading.note(
      `The column does not seem to hold ${kind}: its unit is ${isPrice(reading.used.unit) ? 'money' : reading.used.unit}.`,
      'column',
    );
  const negative = periods.filter((_, index) => numbers[index] < 0).map((period) => period.line);
  if (kind !== 'prices' && negative.length > 0)
    reading.note(`The value is below zero on ${describeLines(negative)}, which a scenario does not allow.`);
  return periods.map((period, index) => {
    const unit = unitOf(period);
    const isEnergy = !isPrice(unit) && unit.endsWith('h');
    const factor = FACTORS[unit] * (isEnergy ? 60 / period.minutes : 1);
    if (factor === 1) return numbers[index];
    const from = isEnergy
      ? `${unit} in ${period.minutes} minutes`
      : isPrice(unit)
        ? `a price ${unit.startsWith('ct') ? 'in cents ' : ''}a kWh`
        : unit;
    reading.note(
      `Converted from ${from} to ${isPrice(unit) ? 'a price a MWh' : 'MW'}: multiplied by ${tidy(factor)}.`,
      'unit',
    );
    return tidy(numbers[index] * factor);
  });
}
