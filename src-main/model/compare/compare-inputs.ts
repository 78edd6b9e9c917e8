import { spansWhere } from '../basics/spans';
import { sum } from '../basics/sum';
import type { Case, Series } from '../case';
import { formatGiven, formatNumber, periodSpan } from '../words';
import { listInputs, type Inputs } from './list-inputs';

/** One input that differs between two cases, in words that are ready to show. */
export interface InputDifference {
  label: string;
  before: string;
  after: string;
}

/** A case, with the parts that it was joined from if it is a replanned day. */
type ComparedCase = Case & { joinedFrom?: { case: Case; periods: number }[] };

/** Undefined in a period that has no value. */
type Values = (number | undefined)[];

const ABSENT = 'none';
const MOST_VALUES_LISTED = 4;
const MOST_SPANS_LISTED = 6;

function describeValues(all: Values): string {
  const values = all.filter((value) => value !== undefined);
  if (values.length === 0) return ABSENT;
  if (values.length < all.length) return `${ABSENT} in some, else ${describeValues(values)}`;
  if (values.every((value) => value === values[0])) return formatGiven(values[0]);
  if (values.length <= MOST_VALUES_LISTED) return values.map((value) => formatGiven(value)).join('; ');
  const mean = sum(values) / values.length;
  const rough = (value: number) => formatNumber(value, 2);
  return `${rough(Math.min(...values))} to ${rough(Math.max(...values))}, mean ${rough(mean)}`;
}

function compareSeries(label: string, before: Values, after: Values, nameSpan: typeof periodSpan): InputDifference[] {
  const periods = Math.max(before.length, after.length);
  const differs = (period: number) => before[period] !== after[period];
  const row = (where: string, pick: (values: Values) => Values) => ({
    label: `${label}, ${where}`,
    before: describeValues(pick(before)),
    after: describeValues(pick(after)),
  });
  const spans = spansWhere(periods, differs);
  if (spans.length <= MOST_SPANS_LISTED) {
    return spans.map((span) => row(nameSpan(span.from, span.to), (values) => values.slice(span.from - 1, span.to)));
  }
  const changed = sum(spans.map(({ from, to }) => to - from + 1));
  return [row(`${changed} of ${periods} periods`, (values) => values.filter((_, period) => differs(period)))];
}

function byPeriod(input: string | Series | undefined, { scenario }: Case): number[] {
  if (typeof input === 'number') return scenario.demandMw.map(() => input);
  return Array.isArray(input) ? input : [];
}

/** A joined case holds stand-ins where a part lacked a series, so its series are read from the parts. */
function seriesReader(listed: ComparedCase, other: Case, inputs: Inputs): (label: string) => Values {
  if (!listed.joinedFrom) return (label) => byPeriod(inputs.get(label), listed);
  const parts = listed.joinedFrom.map((part) => ({ ...part, inputs: listInputs(part.case, other) }));
  return (label) =>
    parts.flatMap((part) => {
      const values = byPeriod(part.inputs.get(label), part.case);
      return Array.from({ length: part.periods }, (_, period) => values.at(period));
    });
}

const inWords = (input: string | number = ABSENT) => (typeof input === 'number' ? formatGiven(input) : input);

/** The entries of lists are matched by name, so their order makes no difference. */
export function compareInputs(
  beforeCase: ComparedCase,
  afterCase: ComparedCase,
  nameSpan = periodSpan,
): InputDifference[] {
  const beforeInputs = listInputs(beforeCase, afterCase, nameSpan);
  const afterInputs = listInputs(afterCase, beforeCase, nameSpan);
  const seriesBefore = seriesReader(beforeCase, afterCase, beforeInputs);
  const seriesAfter = seriesReader(afterCase, beforeCase, afterInputs);
  return [...new Set([...afterInputs.keys(), ...beforeInputs.keys()])].flatMap((label) => {
    const before = beforeInputs.get(label);
    const after = afterInputs.get(label);
    if (typeof before === 'object' || typeof after === 'object') {
      return compareSeries(label, seriesBefore(label), seriesAfter(label), nameSpan);
    }
    const difference = { label, before: inWords(before), after: inWords(after) };
    return difference.before === difference.after ? [] : [difference];
  });
}
