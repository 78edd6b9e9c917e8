import { SERIES_KINDS, type SeriesKind } from '../choices';
import { anyWord } from '../names';
import { tidy } from '../numbers';
import { NotOnSheet, quote, TableProblem } from '../reading';
import { findMeasures, findUnknownBrackets, type Place } from './measures/find-measures';
import type { Measure } from './measures/measure';
import {
  askAboutKind,
  expectationOf,
  fits,
  measuresOffered,
  namesQuantityOf,
  nounOf,
  quantityOf,
} from './series-kinds';

/** A text that may state the measure of a series. */
export interface MeasureText {
  text: string;
  place: Place;
}

export interface Statement extends Measure {
  source: MeasureText;
}

export function askForMeasure(doubt: string, kind: SeriesKind, line?: number): TableProblem {
  return new TableProblem(`${doubt} What are the values in?`, { choice: 'unit', answers: measuresOffered(kind), line });
}

export function statementsIn(texts: MeasureText[], kind: SeriesKind): Statement[] {
  return texts.flatMap((source) =>
    findMeasures(source.text, source.place, expectationOf(kind)).map((measure) => ({ ...measure, source })),
  );
}

/** The measure that the user gave, which must be understood whole like any other. */
export function chosenMeasure(unit: string, kind: SeriesKind): Measure {
  const [measure] = findMeasures(unit, 'field', expectationOf(kind));
  if (!measure.leftover && fits(measure, kind)) return measure;
  throw askForMeasure(`${quote(unit)} is no measure of ${nounOf(kind)} that Stoker knows.`, kind);
}

const describe = ({ text, source }: Statement) =>
  text === source.text ? quote(text) : `${quote(text)} in ${quote(source.text)}`;

/** "(EUR)" names the money and leaves the rest open, and so does "(MWh)" over a price. */
function leavesOpen({ dimension, factor, leftover }: Measure, kind: SeriesKind): boolean {
  const halves = quantityOf(kind).isMoney ? ['number', 'money', 'energy'] : ['number'];
  return !leftover && factor === 1 && halves.includes(dimension);
}

/** "Figures in thousands" may hold for values that have a measure of their own, too. */
const isScale = ({ dimension, leftover }: Measure) => dimension === 'number' && !leftover;

/** The one measure on which some statements agree. */
function agreedMeasure(all: Statement[], kind: SeriesKind, line?: number): Statement | undefined {
  const statements = all.filter((statement) => !leavesOpen(statement, kind));
  for (const statement of statements) {
    const { leftover, text, dimension } = statement;
    const part = leftover === text ? 'it' : `its ${quote(leftover ?? '')}`;
    if (leftover)
      throw askForMeasure(`The measure is ${describe(statement)}, and Stoker does not understand ${part}.`, kind, line);
    if (fits(statement, kind)) continue;
    const other = SERIES_KINDS.find((one) => fits(statement, one));
    if (other && dimension !== 'share' && !namesQuantityOf(statement.source.text, kind))
      throw askAboutKind(
        statement.source.text,
        quantityOf(other).isMoney ? nounOf(other) : quantityOf(other).inWords,
        kind,
      );
    const fault =
      dimension === 'number' || dimension === 'money' ? 'only a part of a measure' : `no measure of ${nounOf(kind)}`;
    throw askForMeasure(`The file says ${describe(statement)}, which is ${fault}.`, kind, line);
  }
  const [first] = statements;
  const other = statements.find(({ dimension, factor }) => dimension !== first.dimension || factor !== first.factor);
  if (other) throw askForMeasure(`The file says both ${describe(first)} and ${describe(other)}.`, kind, line);
  return first;
}

/** The measure written in one row, beside its value or in a column of measures. */
export function measureOfRow(text: string, line: number, others: Statement[], kind: SeriesKind): Statement | undefined {
  const own = agreedMeasure(statementsIn([{ text, place: 'field' }], kind), kind, line);
  return own && agreedMeasure([own, ...others.filter(isScale)], kind, line);
}

/** What the file says of the whole series: in its heading or a column of measures, or else in a title or a footnote. */
export function statedMeasure(statements: Statement[], texts: MeasureText[], kind: SeriesKind): Statement | undefined {
  const isNamed = texts.some(({ text, place }) => place === 'heading' && namesQuantityOf(text, kind));
  // Some markets head every column of values "MW", and say beside it that the rows are prices.
  const isMisheaded = ({ source }: Statement) =>
    quantityOf(kind).isMoney && source.text === 'MW' && texts.some(({ text }) => namesQuantityOf(text, kind));
  const near = statements.filter((statement) => statement.source.place !== 'prose' && !isMisheaded(statement));
  const far = statements.filter(({ source }) => source.place === 'prose');
  const own = agreedMeasure(near, kind);
  const scales = far.filter(isScale);
  if (own) return agreedMeasure([own, ...scales], kind);
  const fitting = far.filter((statement) => fits(statement, kind));
  if (fitting.length > 0) return agreedMeasure([...fitting, ...scales], kind);
  // A title about prices or the weather says nothing of a column that is named as demand.
  const isAboutOthers = (statement: Statement) =>
    statement.text.startsWith('°') ||
    statement.dimension === 'money' ||
    SERIES_KINDS.some((other) => fits(statement, other));
  const isIdle = (statement: Statement) =>
    isNamed && isAboutOthers(statement) && !(quantityOf(kind).isMoney && statement.dimension === 'money');
  return agreedMeasure(
    far.filter((statement) => !isIdle(statement)),
    kind,
  );
}

/** Whether a chosen measure goes against one that the file states plainly, be it of this quantity or of another. */
export function overrules(chosen: Measure, readStated: () => Measure | undefined): boolean {
  try {
    const { dimension, factor } = readStated() ?? chosen;
    return dimension !== chosen.dimension || tidy(factor) !== tidy(chosen.factor);
  } catch (error) {
    if (error instanceof TableProblem) return error instanceof NotOnSheet;
    throw error;
  }
}

const namesEnergy = anyWord('energy|energie|energia|enerji|volume|volumen');
const FEWEST_SHARES = 12;

/** Where the file states no measure it is Stoker's own, unless the name or the values speak against that. */
export function assumedMeasure(kind: SeriesKind, name: string, values: number[], minutes: number): Measure {
  const { unit, from, mustBeStated } = quantityOf(kind);
  if (mustBeStated) throw askForMeasure(`The file does not state the measure of ${quote(name)}.`, kind);
  const unknown = findUnknownBrackets(name);
  if (unknown)
    throw askForMeasure(`${quote(unknown)} in ${quote(name)} may be a measure that Stoker does not know.`, kind);
  if (from.energy && minutes !== 60 && namesEnergy(name))
    throw askForMeasure(`${quote(name)} may be the energy of ${minutes} minutes, or the mean power.`, kind);
  const mayBeShares = values.every((value) => value >= 0 && value <= 1) && values.some((value) => value % 1 > 0);
  if (from.share && values.length >= FEWEST_SHARES && mayBeShares)
    throw askForMeasure('The file states no measure, and every value is between 0 and 1, as shares are.', kind);
  return chosenMeasure(unit, kind);
}
