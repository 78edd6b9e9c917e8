import type { Mode } from '../../../model/case';
import { formatMw, listOf } from '../../../model/words';
import { parseTypedNumber } from '../../../model/words/parse-number';
import { STATES } from '../../schedule-columns';
import { modeIn } from '../../schedule-modes';
import { largest } from '../collections';
import { quote, TableProblem, type Reading } from '../reading';
import type { Period } from '../series/place-rows';
import { askForMeasure, type MeasureText } from '../series/settle-measure';
import { readValues } from '../series/values';
import type { MeterTable, Source } from './meter-table';
import { withoutName, type Meter } from './meters';

/** Output is read as any other series of power. */
const KIND = 'demand';
/** No unit runs so far above its maximum. */
const MOST_OVERLOAD = 1.5;

export interface MeterValues {
  meter: Meter;
  heading: string;
  periods: Period[];
  mw: number[];
  isMeasureStated: boolean;
}

export function readMeterValues(
  meter: Meter,
  heading: string,
  { column, rows }: Source,
  periods: Period[],
  { title }: MeterTable,
  reading: Reading,
): MeterValues {
  const texts: MeasureText[] = [
    {
      text: heading.startsWith('MW: ') || heading === meter.column ? 'MW' : withoutName(heading, meter),
      place: 'heading',
    },
    ...(column.name === heading ? [] : [{ text: column.name, place: 'heading' as const }]),
    ...title.map((text) => ({ text, place: 'prose' as const })),
  ];
  const found: { statedMeasure?: string } = {};
  const picked = { column, rows, texts, measureByLine: new Map() };
  try {
    const mw = readValues(periods, { kind: KIND, picked, mayBeNegative: true }, reading, found);
    return { meter, heading, periods, mw, isMeasureStated: Boolean(found.statedMeasure) };
  } catch (error) {
    if (error instanceof TableProblem && error.details.choice === 'unit')
      error.message = `In ${quote(heading)}: ${error.message.replace(/\b(of|not|as) demand\b/g, '$1 output')}`;
    throw error;
  }
}

/** Asks for the measure where the values cannot be the plant's MW. */
export function doubtMeasure(all: MeterValues[], reading: Reading): void {
  const isChosen = reading.choices.unit !== undefined;
  for (const { meter, heading, periods, mw } of all) {
    const mostMw = meter.unit?.maxMw ?? Infinity;
    const at = mw.findIndex((value) => Math.abs(value) > MOST_OVERLOAD * mostMw + 1);
    if (at < 0) continue;
    const { line } = periods[at];
    const doubt = `Line ${line} gives ${formatMw(mw[at], 1)} in ${quote(heading)}, but the maximum of ${meter.name} is ${formatMw(mostMw)}.`;
    const isCounter = mw.length > 3 && mw.every((value, row) => row === 0 || value >= mw[row - 1]) && mw[0] > mostMw;
    const hint = isCounter && mw[0] < (mw.at(-1) ?? 0) ? " If it is a counter, give each period's own energy." : '';
    throw askForMeasure(`${doubt}${hint}`, KIND, line);
  }
  const [bare, stated] = [false, true].map((wanted) => all.filter((each) => each.isMeasureStated === wanted));
  if (isChosen || bare.length === 0) return;
  const other = stated.find(({ heading }) => /[kg]w|wh/i.test(heading));
  if (other)
    throw askForMeasure(`${quote(other.heading)} states a measure, but ${quote(bare[0].heading)} does not.`, KIND);
  const loads = bare.flatMap(({ meter: { unit }, mw }) => (unit?.minMw ? largest(mw) / unit.minMw : []));
  const reach = largest(bare.flatMap(({ meter: { unit }, mw }) => (unit ? largest(mw) / unit.maxMw : [])));
  const { minutes } = bare[0].periods[0];
  const mayBeEnergy = minutes < 60 && reach <= (1.05 * minutes) / 60 && loads.some((load) => load > 0.1 && load < 0.95);
  if (mayBeEnergy)
    throw askForMeasure(
      `The file states no measure, and its values are as low as the MWh of ${minutes} minutes.`,
      KIND,
    );
}

function readWords<Value>(
  periods: Period[],
  heading: string,
  parse: (text: string) => Value | undefined,
  wanted: string,
) {
  return periods.map(({ cell, line }) => {
    const value = parse(String(cell));
    if (value !== undefined) return value;
    throw new TableProblem(`Line ${line} has ${quote(cell)} in ${quote(heading)}, which is not ${wanted}.`, { line });
  });
}

export function readStates(periods: Period[], heading: string): (0 | 1)[] {
  const stateIn = (text: string) => STATES.get(String(parseTypedNumber(text, '.') ?? text.toLowerCase()));
  return readWords(periods, heading, stateIn, '1 or 0');
}

export function readModes(periods: Period[], heading: string, modes: Mode[]): (string | null)[] {
  const names = listOf(
    modes.map(({ name }) => quote(name)),
    Infinity,
  );
  return readWords(periods, heading, (text) => modeIn([text], modes), `one of the unit's modes, ${names}`);
}
