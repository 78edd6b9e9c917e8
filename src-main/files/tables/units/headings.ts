import { fold } from '../names';
import { quote, TableProblem } from '../reading';
import { ALL_FIELDS, quantityOf, spellingsOf, type Field } from './fields';
import { isMeasure, joinMeasures, measureOfTokens, parseMeasure, tokensOf, type Measure } from './measures/grammar';
import { conversionOf } from './measures/quantities';

/** A column's name, taken apart into what it holds and the measure that it is in. */
export interface Heading {
  field?: Field;
  measure: Measure;
}

const LONGEST_NAME = 120;
const PATTERNS = ALL_FIELDS.map((field) => ({ field, pattern: new RegExp(`^(${spellingsOf(field)})$`) }));

/** Idle within a measure, but straight after a name they make another of it: `Min_Cap_MW` is no minimum output. */
const QUALIFIERS = /^(cap|max|maximum|co2|installed)$/;

const TERMS: Field[] = ['costB', 'noLoadCost', 'costSquare', 'heatA', 'heatB', 'heatC'];
/** What a name means when its measure says so: "A (GJ/MW²h)" is heat, and "Cold start (h)" a time. */
const BY_MEASURE: Partial<Record<Field, Field[]>> = {
  costA: TERMS,
  costB: TERMS,
  costC: TERMS,
  startCost: ['startLimitMw', 'startHeat'],
  stopCost: ['stopLimitMw'],
  hotCost: ['hotHours', 'hotHeat'],
  warmCost: ['warmHours', 'warmHeat'],
  coldCost: ['coldHours', 'coldHeat'],
};
/** Names that mean nothing without a measure. */
const VAGUE: [RegExp, Field[]][] = [
  [/^costs?$/, ['costB', 'noLoadCost', 'costSquare', 'startCost']],
  [/^price$/, ['fuelPrice']],
  [/^(size|cap)$/, ['maxMw']],
  [/^emissions?$/, ['co2']],
];

const has = ({ terms }: Measure, ...kinds: string[]) => terms.some(({ kind }) => kinds.includes(kind));

export function fits(measure: Measure, field: Field): boolean {
  const isUnstated = measure.terms.length === 0 && measure.leftover.length === 0 && measure.currency === undefined;
  return isUnstated || conversionOf(measure, quantityOf(field)) !== undefined;
}

function fieldOf(words: string, measure: Measure): Field | undefined {
  const isPerMwh = measure.terms.some(({ kind, side }) => kind === 'energy' && side !== 'fuel');
  const named = PATTERNS.find(({ pattern }) => pattern.test(words))?.field;
  if (!named) {
    // A cost a MW is one of building, and a price a MWh may be that of fuel or of power.
    const isTelling = words === 'price' ? !isPerMwh : !/^cost/.test(words) || has(measure, 'energy', 'time', 'event');
    const candidates = measure.terms.length > 0 && isTelling ? VAGUE.find(([name]) => name.test(words))?.[1] : [];
    return candidates?.find((field) => fits(measure, field));
  }
  if (quantityOf(named) === 'text') return isMeasure(measure) && named !== 'name' ? undefined : named;
  // A fixed cost for a year or for a kW is no running cost.
  if (
    /fixed/.test(words) &&
    named === 'noLoadCost' &&
    (measure.leftover.length > 0 || has(measure, 'power', 'energy') || measure.terms.some(({ size }) => size === 24))
  )
    return undefined;
  if (words === 'fuelcost' && isPerMwh) return 'costB';
  if (fits(measure, named) || measure.leftover.length > 0) return named;
  const saysMoney = /cost/.test(words) && !/^(cost)?[abc]$/.test(words);
  const other = BY_MEASURE[named]?.find(
    (field) => fits(measure, field) && (/heat/i.test(field) ? has(measure, 'heat', 'mass', 'volume') : !saysMoney),
  );
  // "Start-up (h)" is no cost at all.
  return (
    other ?? (quantityOf(named) === 'eventCost' && !saysMoney && measure.currency === undefined ? undefined : named)
  );
}

/** Brackets that hold a measure may stand anywhere. An aside such as "(e.g. wear)" is no part of the name. */
function withoutMeasures(name: string): { tokens: string[]; measures: Measure[] } {
  const measures: Measure[] = [];
  const rest = name
    .normalize('NFKC')
    .replace(/^(.*)\((hot|warm|cold)\)/i, '$2 $1')
    .replace(/ \(column \d+\)|\((e\.g\.|i\.e\.|incl\.?|see) [^)]*\)/gi, '')
    .replace(/(?<!\/ ?)[([]((?:[^()[\]]|\([^()]*\))*)[)\]]/g, (bracket, inner: string) => {
      const measure = parseMeasure(inner);
      if (!isMeasure(measure)) return bracket;
      measures.push(measure);
      return ' ';
    });
  return { tokens: tokensOf(rest), measures };
}

const beginsMeasure = (token: string) =>
  token === '(' || token === '/' || token === 'in' || isMeasure(measureOfTokens([token]));

/** The longest start of a name that Stoker knows says what the column holds. All that follows is its measure. */
export function readHeading(name: string): Heading {
  const { tokens, measures } = withoutMeasures(name.slice(0, LONGEST_NAME * 2));
  const readings = name.length > LONGEST_NAME ? [] : tokens.map((_, index) => tokens.length - index);
  let doubtful: Heading | undefined;
  for (const end of readings) {
    const [head, tail] = [tokens.slice(0, end), tokens.slice(end)];
    const isCents = end > 1 && /^[cp]$/.test(head[end - 1]) && tail[0] === '/' && tail[1] === 'kwh';
    if (
      isCents ||
      QUALIFIERS.test(tail[0] ?? '') ||
      head.at(-1) === '(' ||
      !head.every((token) => /^([\p{L}\d]+|[()])$/u.test(token))
    )
      continue;
    const words = head.join('').replace(/[()]/g, '');
    const own = measureOfTokens(tail);
    const measure = joinMeasures([own, ...measures, parseMeasure(/^outputpct/.test(words) ? 'pct' : '')]);
    const isWhole =
      tail.length === 0 || isMeasure(own) || (own.leftover.length === 0 && (tail[0] === '(' || own.basis));
    const field = isWhole || beginsMeasure(tail[0]) ? fieldOf(words, measure) : undefined;
    if (field && isWhole) return { field, measure };
    if (field && (quantityOf(field) !== 'text' || tail[0] === '(')) doubtful ??= { field, measure };
  }
  return doubtful ?? { measure: joinMeasures([measureOfTokens(unknownNameTail(tokens)), ...measures]) };
}

/** Under a name that Stoker does not know, the measure is what follows "per", or else the known words at the end. */
function unknownNameTail(tokens: string[]): string[] {
  const opening = tokens.findIndex((token) => token === '/' || token === '(' || token === '%');
  let start = opening < 0 ? tokens.length : opening;
  // A last "min" or "start" is more likely a part of the name.
  const isMeasureWord = (token: string) => isMeasure(measureOfTokens([token])) && !/^(start|stop|shut)/.test(token);
  while (
    start > 0 &&
    isMeasureWord(tokens[start - 1]) &&
    (tokens[start - 1] !== 'min' || /^[km]w$/.test(tokens[start - 2]))
  )
    start--;
  return tokens.slice(start);
}

/** The meaning that a user typed: its key, or any name of such a column. */
export function meaningNamed(wanted: string): Field {
  const field = ALL_FIELDS.find((field) => fold(field) === fold(wanted)) ?? readHeading(wanted).field;
  if (field) return field;
  throw new TableProblem(
    `${quote(wanted)} is nothing that a unit has. "stoker import units --help" lists the meanings, such as maxMw.`,
  );
}
