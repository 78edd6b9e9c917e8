import { isPowerOfTen, isWattage, measureOf, type Measure } from './measure';
import { findTemperatures } from './temperatures';
import { respell, termsOf, type Term } from './terms';

/** Where a text stands. All of a `field` is a measure; a `heading` names the values; `prose` is a title or a footnote. */
export type Place = 'field' | 'heading' | 'prose';

export interface Expectation {
  /** Lets `c`, `p` or `SEK` be money with no stroke after it. */
  isMoney?: boolean;
  /** Lets `C` or `K` be a scale, and nothing else be a measure. */
  isTemperature?: boolean;
  /** Lets a title state a price by an amount of fuel. */
  isOfFuel?: boolean;
  /** The name may give a plant's size, so that "Wind (1000 MW)" need not be in thousands. */
  mayNameSize?: boolean;
}

const LONGEST_TEXT = 400;
const BRACKETS = /[([{【〔]([^()[\]{}【】〔〕]*)[)\]}】〕]/g;
const NAME_AFTER_COMMA = /(?<=[([][^()[\]]*)[,;] (\p{Lu}[^()[\],;]*)(?=[)\]])/gu;
const DECLARATION = /^(?:units?|einheit|birim|単位|单位|단위) ?: ?(\D\S*)$/i;
const CORE_ROLES = ['power', 'energy', 'money', 'share', 'multiplier', 'foreign'];
const JOINING_ROLES = [...CORE_ROLES, 'per', 'times'];
const isComma = (term?: Term) => term !== undefined && /^[,;:=]$/.test(term.text);
const isCore = (term: Term) => CORE_ROLES.includes(term.role) && !term.isWeak;
/** As the zone in "(EUR/MWh, DE-LU)". */
const isName = (text: string) => termsOf(text).every(({ role }) => role === 'unknown' || role === 'filler');
const doubted = (term: Term): Term => ({ ...term, role: 'unknown' });
const spell = (terms: Term[]) =>
  terms
    .map(({ text }) => text)
    .join(' ')
    .replace(/ ?\/ ?/g, '/');

/** A bare number before a measure may be a multiplier, as in "1000 MW", or a size, as in "Park (100 MW)". */
function doubtSizes(terms: Term[], place: Place, { mayNameSize }: Expectation): Term[] {
  return terms.map((term, index) => {
    const isBare = term.role === 'number' && isWattage(terms[index + 1]) && term.size > 1;
    const isAnnounced = terms.slice(0, index).some(({ role }) => ['lead', 'times', 'per'].includes(role));
    const isPlain = place === 'field' || isAnnounced || (place === 'heading' && term.size >= 1000 && !mayNameSize);
    return isBare && !isPlain ? doubted(term) : term;
  });
}

/** Whether all that stands in some brackets is a measure, rather than a remark such as "(North)" or "(CET/CEST)". */
function isMeasure(terms: Term[], { isMoney }: Expectation): boolean {
  const has = (...roles: string[]) => terms.some(({ role }) => roles.includes(role));
  const isKnown = !has('unknown') && !terms.every(({ text }) => /^[A-VX-Z]$/.test(text));
  return (
    terms.some(isCore) ||
    (has('times') && has('number') && isKnown) ||
    (has('per') && has('money', 'foreign') && terms.some(({ text }) => /^\p{Ll}/u.test(text))) ||
    (isKnown && (has('power', 'share', 'multiplier', 'foreign') || (Boolean(isMoney) && has('money')))) ||
    (terms.length === 1 && has('number') && terms[0].size >= 1000 && isPowerOfTen(terms[0].size))
  );
}

/** The stretch of terms around a core that belong to its measure. */
function stretchAround(terms: Term[], core: number, floor: number, { isMoney }: Expectation): [number, number] {
  const joins = (index: number) => {
    const term = terms[index];
    if (!term) return false;
    const [before, after] = [terms[index - 1], terms[index + 1]];
    if (term.role === 'time' || term.role === 'unknown') return index > core && before.role === 'per';
    if (term.role === 'number')
      return isPowerOfTen(term.size) && (index < core || (JOINING_ROLES.includes(before.role) && !isCore(before)));
    if (!term.isWeak || term.role === 'multiplier' || before?.role === 'per' || after?.role === 'per')
      return JOINING_ROLES.includes(term.role);
    return term.role === 'money' ? Boolean(isMoney) : index < core && /^(m|mm|mil|\?)$/i.test(term.text);
  };
  let [from, to] = [core, core + 1];
  while (from > floor && joins(from - 1)) from--;
  while (joins(to)) to++;
  return [from, to];
}

/** The measures in running text, where only its neighbours tell whether a word belongs to one. */
function findUnbracketed(terms: Term[], place: Place, expectation: Expectation): Measure[] {
  const found: { measure: Measure; isSize: boolean }[] = [];
  for (let core = 0, floor = 0; core < terms.length; core++) {
    const term = terms[core];
    const isLed = terms[core - 1]?.role === 'lead';
    const isLast = place === 'heading' && core === terms.length - 1;
    const scales = term.role === 'times' || (term.role === 'per' && place === 'heading' && core === terms.length - 2);
    const isScaling = scales && terms[core + 1]?.size >= 10 && isPowerOfTen(terms[core + 1].size);
    const isWeakCore =
      (term.role === 'power' && (isLed || isLast)) ||
      (term.role === 'share' && place === 'heading') ||
      (term.text === 'k' && isLast) ||
      (term.role === 'money' && term.size < 1 && isLast && expectation.isMoney);
    if (!isCore(term) && !isWeakCore && !(isScaling && terms[core - 1]?.role !== 'number')) continue;
    const [from, to] = stretchAround(terms, core, floor, expectation);
    const [before, earlier] = [from - 1, from - 2].map((index) => (index >= floor ? terms[index] : undefined));
    let own = terms.slice(from, to);
    const isAnnounced = before?.role === 'lead' || (isComma(before) && earlier?.role === 'lead');
    const isBetween = /^(in|en|em)$/i.test(earlier?.text ?? '') || (place === 'heading' && earlier?.text === ',');
    const isStroked = own[0].role === 'per';
    const isPriceWord = /^(pr[iec]\w+|\w+preis|fiyat\w*|cost|lb?mp|tariff?|rate)$/i.test(before?.text ?? '');
    if (
      before?.role === 'unknown' &&
      !isComma(before) &&
      (isBetween || (isStroked && expectation.isMoney && !isPriceWord))
    )
      own = [before, ...own];
    // "Load / MW" parts a quantity from its measure.
    else if (isStroked && !expectation.isMoney && !isPriceWord) own = own.slice(1);
    const size = own[0].role === 'number' ? own[0].size : before?.role === 'number' ? before.size : undefined;
    const isMultiple = own[0].role === 'number' && (isAnnounced || own[0].size >= (place === 'prose' ? 1000 : 10));
    const isSize = size !== undefined && size >= 1 && !isMultiple && own.some(isWattage);
    const weighed = doubtSizes(own, isAnnounced ? 'field' : place, expectation);
    const isLoneW = /^w$/i.test(spell(own)) && !isLed;
    const measure = measureOf(isLoneW ? own.map(doubted) : weighed, spell(own));
    const isFuelPrice = expectation.isOfFuel && measure.dimension.startsWith('price');
    if (place === 'heading' || isAnnounced || isScaling || isFuelPrice || own.some(isWattage))
      found.push({ measure, isSize });
    [core, floor] = [to - 1, to];
  }
  return found.flatMap(({ measure, isSize }) => (isSize ? (place === 'prose' ? [] : { ...measure, isSize }) : measure));
}

/** Brackets in a heading that may hold a measure of which no word is known. A capital marks a name, as in "(North)". */
export function findUnknownBrackets(heading: string): string | undefined {
  const isUnknown = ({ role, text }: Term) => role === 'unknown' && /^[\p{Ll}\p{Lo}\p{Sc}]/u.test(text);
  return [...respell(heading.slice(0, LONGEST_TEXT)).matchAll(BRACKETS)]
    .map(([, inside]) => inside.trim())
    .find((inside) => !/^(\p{Lu}|column \d)/u.test(inside) && termsOf(inside).some(isUnknown));
}

/** Every measure that a text states, each understood whole or with its leftover. */
export function findMeasures(written: string, place: Place, expectation: Expectation = {}): Measure[] {
  if (expectation.isTemperature) return findTemperatures(written.slice(0, LONGEST_TEXT), place);
  const whole = (terms: Term[], text: string) =>
    measureOf(
      doubtSizes(terms, place, expectation).filter((term) => !isComma(term)),
      text.trim(),
    );
  // "MW(e)" and "€/(MW·h)" are one measure each.
  const text = respell(written.slice(0, LONGEST_TEXT))
    .replace(/(?<=W)\((e|el|th|h)\)/g, '$1')
    .replace(/\/ ?\(([^()]*)\)/g, '/$1')
    .replace(NAME_AFTER_COMMA, (all, name: string) => (place !== 'field' && isName(name) ? '' : all));
  if (place === 'field') return [whole(termsOf(text.replace(BRACKETS, ' $1 ')), written)];
  const declared = place === 'prose' ? DECLARATION.exec(text)?.[1] : undefined;
  // "Unit: Alder" names a generator.
  if (declared && !/^\p{Lu}/u.test(declared)) return findMeasures(declared, 'field', expectation);
  const bracketed: Measure[] = [];
  const rest = text.replace(BRACKETS, (_, inside: string) => {
    const terms = termsOf(inside);
    if (!isMeasure(terms, expectation)) return ' | ';
    const isSize =
      terms[0].role === 'number' && isWattage(terms[1]) && !(terms[0].size >= 1000 && isPowerOfTen(terms[0].size));
    if (place === 'prose' && (terms.length > 4 || isSize)) return ` | ${inside} | `;
    bracketed.push(whole(terms, inside));
    return ' | ';
  });
  const all = [...bracketed, ...findUnbracketed(termsOf(rest), place, expectation)];
  // In "Park 150 MW (kW)" the first is the park's size, but in "Unit 2 MW" it is all that there is.
  // And a capacity factor is a share of one only where no percent sign says otherwise.
  const hasPercent = all.some(({ dimension, factor }) => dimension === 'share' && factor < 1);
  const isOverruled = (one: Measure) =>
    'isSize' in one || (hasPercent && one.dimension === 'share' && one.factor === 1);
  const telling = all.filter((measure) => !isOverruled(measure));
  return telling.length > 0 ? telling : all;
}
