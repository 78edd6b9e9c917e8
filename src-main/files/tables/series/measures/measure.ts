import type { FuelMeasure } from '../../../../model/features/fuel/measures';
import type { Term } from './terms';

/** `money` and `number` are halves of a measure, as in "(EUR)" and "(thousands)". `other` fits no series. */
export type Dimension =
  | ('power' | 'energy' | 'power an hour' | 'share')
  | ('price' | 'price a MW' | `price a ${FuelMeasure}`)
  | ('celsius' | 'fahrenheit' | 'kelvin')
  | ('money' | 'number' | 'other');

export interface Measure {
  /** As written. */
  text: string;
  dimension: Dimension;
  /** Turns a value into MW, MWh, a share of one, whole degrees, or money for one of what its dimension names. */
  factor: number;
  currency?: string;
  /** The part that was not understood. With one, the rest must not be used. */
  leftover?: string;
}

/** By the exponents of money, power and time. */
const DIMENSIONS: Record<string, Dimension> = {
  '0,1,0': 'power',
  '0,1,1': 'energy',
  '0,1,-1': 'power an hour',
  '1,-1,-1': 'price',
  '0,-1,-1': 'price',
  '1,-1,0': 'price a MW',
  '0,-1,0': 'price a MW',
  '1,0,0': 'money',
  '0,0,0': 'number',
};

export const isWattage = (term?: Term): boolean => term?.role === 'power' || term?.role === 'energy';
export const isPowerOfTen = (size: number): boolean => /^1e/.test(size.toExponential());

/** `EUR MWh`, as in `price_eur_mwh`, has lost its stroke. */
function withStroke(terms: Term[]): Term[] {
  const at = terms.findIndex(
    (term, index) => (term.role === 'energy' || term.fuel) && terms[index - 1]?.role === 'money',
  );
  return at < 0 ? terms : [...terms.slice(0, at), { text: '/', role: 'per', size: 1 }, ...terms.slice(at)];
}

/** Multiplies the terms of one measure out. Each term either counts, is known to change nothing, or is left over. */
export function measureOf(written: Term[], text: string): Measure {
  const terms = withStroke(written).filter(({ role }) => role !== 'filler' && role !== 'lead' && role !== 'times');
  const leftovers: string[] = [];
  let [money, power, time, factor, side] = [0, 0, 0, 1, 1];
  let currency: string | undefined;
  let fuel: FuelMeasure | undefined;
  terms.forEach((term, index) => {
    const { role, size } = term;
    const isScale = role === 'number' || role === 'multiplier';
    // Under the stroke, "€/100 kWh" is plain, but "kW/1000" and "€/MWh × 100" can be read both ways.
    const isLoose = isScale && side < 0 && !terms.slice(index).some((later) => isWattage(later) || later.fuel);
    if (term.fuel && side < 0 && !fuel) [fuel, factor] = [term.fuel, factor / size];
    else if (role === 'unknown' || role === 'foreign' || isLoose || (isScale && !isPowerOfTen(size)))
      leftovers.push(term.text);
    else if (role === 'per') side = -1;
    // Above the stroke a time only describes the rows, as in "MW, 15 min".
    else if (role !== 'time' || side < 0) {
      factor *= size ** side;
      if (role === 'money') [money, currency] = [side, term.currency ?? currency];
      if (isWattage(term)) power += side;
      if (role === 'energy' || role === 'time') time += side;
      if (role === 'time' && size !== 1 && time < 0) leftovers.push(term.text);
    }
  });
  const withoutFuel = DIMENSIONS[`${money},${power},${time}`] ?? 'other';
  const isPriced = money >= 0 && power === 0 && time === 0;
  const dimension: Dimension = !fuel ? withoutFuel : isPriced ? `price a ${fuel}` : 'other';
  if (terms.some(({ role }) => role === 'share'))
    return { text, factor, dimension: dimension === 'number' ? 'share' : 'other' };
  return { text, dimension, factor, currency, leftover: leftovers.join(' ') || undefined };
}
