import { SERIES, SERIES_KINDS, type SeriesKind } from '../choices';
import { anyWord } from '../names';
import type { Answer } from '../preview';
import { NotOnSheet, quote } from '../reading';
import { findMeasures, type Expectation } from './measures/find-measures';
import type { Measure } from './measures/measure';
import { QUANTITIES, type Quantity } from './measures/quantities';

export const quantityOf = (kind: SeriesKind): Quantity => QUANTITIES[SERIES[kind].quantity];

export const nounOf = (kind: SeriesKind | 'weather'): string => (kind === 'weather' ? kind : SERIES[kind].noun);

/** Whether a name of one kind may well head the other, as "Price" does a price of fuel. */
export function areAlike(one: SeriesKind | 'weather', other: SeriesKind): boolean {
  if (one === 'weather') return false;
  return quantityOf(one) === quantityOf(other) || Boolean(quantityOf(one).isMoney && quantityOf(other).isMoney);
}

export function expectationOf(kind: SeriesKind): Expectation {
  const { isMoney, zeros, fuelMeasures } = quantityOf(kind);
  return { isMoney, isTemperature: !!zeros, isOfFuel: !!fuelMeasures, mayNameSize: SERIES[kind].mayNameSize };
}

export function measuresOffered(kind: SeriesKind): Answer[] {
  return quantityOf(kind).offered.map(([value, label = value]) => ({ value, label }));
}

export const fits = ({ dimension }: Measure, kind: SeriesKind): boolean => dimension in quantityOf(kind).from;

const NAME_TESTS = new Map(SERIES_KINDS.map((kind) => [kind, anyWord(SERIES[kind].words)]));
const namesWeather = anyWord('humidity|dew ?point|pressure|precipitation|cloud\\w*');

/** The kinds that a name's words point at, the most telling first. */
function kindsWordedIn(name: string): SeriesKind[] {
  return SERIES_KINDS.filter((kind) => NAME_TESTS.get(kind)?.(name)).sort((a, b) => SERIES[a].rank - SERIES[b].rank);
}

/** What a name says that its values are: by a measure that only one kind has, or else by its words. */
export function kindNamedIn(name: string): SeriesKind | 'weather' | undefined {
  const hasDegrees = /[°℃℉]/.test(name) && findMeasures(name, 'heading', expectationOf('temperature')).length > 0;
  if (hasDegrees) return namesWeather(name) ? 'weather' : 'temperature';
  const measures = findMeasures(name, 'heading');
  const measured = SERIES_KINDS.filter((kind) =>
    measures.some((measure) => (measure.dimension === 'money' ? quantityOf(kind).isMoney : fits(measure, kind))),
  );
  if (measured.length === 1) return measured[0];
  const worded = kindsWordedIn(name);
  const isMoney = measured.length > 0 && measured.every((one) => quantityOf(one).isMoney);
  const kind = worded.find((one) => measured.includes(one)) ?? (isMoney ? measured[0] : worded[0]);
  return namesWeather(name) && (kind ?? 'temperature') === 'temperature' ? 'weather' : kind;
}

/** Whether a name's words say that its values are of a kind's quantity. */
export function namesQuantityOf(name: string, kind: SeriesKind): boolean {
  return kindsWordedIn(name).some((named) => areAlike(named, kind));
}

/** What a name holds, where that is plainly not the quantity of the kind asked for. */
export function otherQuantityIn(name: string, kind: SeriesKind): SeriesKind | 'weather' | undefined {
  const named = kindNamedIn(name);
  if (named === undefined || (named !== 'weather' && quantityOf(named) === quantityOf(kind))) return undefined;
  const measures = findMeasures(name, 'heading', expectationOf(kind));
  const isOwn = measures.length > 0 ? measures.some((measure) => fits(measure, kind)) : namesQuantityOf(name, kind);
  return isOwn ? undefined : named;
}

/** The plain question before a price is read as MW, or the like. */
export function askAboutKind(name: string, held: string, kind: SeriesKind): NotOnSheet {
  const { unit, inWords, mustBeStated } = quantityOf(kind);
  const noun = nounOf(kind);
  const answers = mustBeStated ? measuresOffered(kind) : [{ value: unit, label: `Yes, each value is ${inWords}` }];
  return new NotOnSheet(
    `${quote(name)} seems to hold ${held}, not ${noun}. Is it to be read as ${noun} all the same?`,
    { choice: 'unit', answers },
  );
}
