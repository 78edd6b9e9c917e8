import { SERIES, SERIES_KINDS, type SeriesKind } from '../choices';
import { anyWord } from '../names';
import type { Answer } from '../preview';
import { NotOnSheet, quote } from '../reading';
import { findMeasures, type Expectation } from './measures/find-measures';
import type { Measure } from './measures/measure';
import { QUANTITIES, type Quantity } from './measures/quantities';

export const quantityOf = (kind: SeriesKind): Quantity => QUANTITIES[SERIES[kind].quantity];

export function expectationOf(kind: SeriesKind): Expectation {
  return { isMoney: quantityOf(kind).isMoney, mayNameSize: SERIES[kind].mayNameSize };
}

export function measuresOffered(kind: SeriesKind): Answer[] {
  return quantityOf(kind).offered.map(([value, label = value]) => ({ value, label }));
}

export const fits = ({ dimension }: Measure, kind: SeriesKind): boolean => dimension in quantityOf(kind).from;

const NAME_TESTS = new Map(SERIES_KINDS.map((kind) => [kind, anyWord(SERIES[kind].words)]));
const namesWeather = anyWord('temp|temperature?|sicaklik|humidity');

/** The kinds that a name's words point at, the most telling first. */
function kindsWordedIn(name: string): SeriesKind[] {
  return SERIES_KINDS.filter((kind) => NAME_TESTS.get(kind)?.(name)).sort((a, b) => SERIES[a].rank - SERIES[b].rank);
}

/** What a name says that its values are: by a measure that only one kind has, or else by its words. */
export function kindNamedIn(name: string): SeriesKind | 'weather' | undefined {
  const measures = findMeasures(name, 'heading');
  const measured = SERIES_KINDS.filter((kind) =>
    measures.some((measure) => (measure.dimension === 'money' ? quantityOf(kind).isMoney : fits(measure, kind))),
  );
  if (measured.length === 1) return measured[0];
  const worded = kindsWordedIn(name);
  const kind = worded.find((one) => measured.includes(one)) ?? worded[0];
  return kind ?? (namesWeather(name) || name.includes('°') ? 'weather' : undefined);
}

/** Whether a name's words say that its values are of a kind's quantity. */
export function namesQuantityOf(name: string, kind: SeriesKind): boolean {
  return kindsWordedIn(name).some((named) => quantityOf(named) === quantityOf(kind));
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
  const { unit, inWords } = quantityOf(kind);
  return new NotOnSheet(
    `${quote(name)} seems to hold ${held}, not ${kind}. Is it to be read as ${kind} all the same?`,
    {
      choice: 'unit',
      answers: [{ value: unit, label: `Yes, each value is ${inWords}` }],
    },
  );
}
