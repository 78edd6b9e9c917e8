import type { Case, Unit } from '../../../model/case';
import { meterableLines } from '../../../model/meters/metered-plan';
import { isList, PLAN_PARTS } from '../../../model/plan/parts';
import { listOf } from '../../../model/words';
import { SCHEDULE_PREFIXES } from '../../schedule-columns';
import { SPELLINGS } from '../../schedule-header';
import { wordsOf } from '../names';
import { NotOnSheet, quote, TableProblem, type Reading } from '../reading';

/** Something of the case that a file may hold the MW of. */
export interface Meter {
  name: string;
  /** Its header in an exported schedule. */
  column: string;
  unit?: Unit;
}

export function metersOf(planned: Case): Meter[] {
  return [
    ...planned.plant.units.map((unit) => ({ name: unit.name, column: SCHEDULE_PREFIXES.unit + unit.name, unit })),
    ...meterableLines(planned).map(({ label, column }) => ({ name: label, column })),
  ];
}

/** What may stand beside a name in the heading of its output. "Planned", "fuel" or "MVAr" may not. */
const BESIDE_A_NAME =
  /^([kmg]?wh?|in|p|unit|actual|meter(ed)?|net|output|power|active|energy|gen(eration)?|load|mean|avg|average|ist|leistung|erzeugung|uretim|column|\d+(?=$))$/;

const KINDS_OF_THING = PLAN_PARTS.filter(isList).filter(({ parts }) => parts.some((part) => 'balance' in part));

const squeezed = (text: string) => wordsOf(text).replace(/ /g, '');

/** Whether a heading names a meter's output, be it spelt "GT 1", "gt_1" or "GT1". */
function namesOutput(heading: string, name: string, mayHaveBrackets: boolean): boolean {
  const words = wordsOf(mayHaveBrackets ? heading.replace(/\s*[([][^()[\]]*[)\]]$/, '') : heading).split(' ');
  const wanted = squeezed(name);
  const isFiller = (word: string) => BESIDE_A_NAME.test(word) || KINDS_OF_THING.some(({ noun }) => noun === word);
  for (let first = 0; wanted && first < words.length && (first === 0 || isFiller(words[first - 1])); first++) {
    let end = first;
    while (end < words.length && words.slice(first, end).join('').length < wanted.length) end++;
    if (words.slice(first, end).join('') === wanted && words.slice(end).every(isFiller)) return true;
  }
  return false;
}

/** Ever looser ways in which a heading names a meter. A second column of one name counts as the first does. */
const TESTS: ((heading: string, meter: Meter) => boolean)[] = [
  ...SPELLINGS.map(
    (spell) =>
      (heading: string, { column }: Meter) =>
        spell(heading) === spell(column),
  ),
  ...SPELLINGS.map(
    (spell) =>
      (heading: string, { name }: Meter) =>
        spell(heading) === spell(name),
  ),
  (heading, { name }) => namesOutput(heading, name, false),
  (heading, { name }) => namesOutput(heading, name, true),
];

/** For each meter, the headings that name it and no other. */
export function candidatesOf(meters: Meter[], headings: string[]): Map<Meter, string[]> {
  const found = new Map<Meter, string[]>();
  let free = headings;
  for (const test of TESTS) {
    const open = meters.filter((meter) => !found.has(meter));
    const claims = free.map((heading) => open.filter((meter) => test(heading.replace(/ \(column \d+\)$/, ''), meter)));
    for (const [at, [meter, rival]] of claims.entries()) {
      if (meter && !rival) found.set(meter, [...(found.get(meter) ?? []), free[at]]);
    }
    free = free.filter((_, at) => claims[at].length !== 1);
  }
  return found;
}

/** The text of a heading that may state a measure. A name such as "W1" or "Block (A)" states none. */
export function withoutName(heading: string, { name }: Meter): string {
  const at = heading.toLowerCase().indexOf(name.toLowerCase());
  const isWord = at >= 0 && !/\p{L}/u.test(heading[at - 1] ?? '') && !/\p{L}/u.test(heading[at + name.length] ?? '');
  return isWord ? `${heading.slice(0, at)}Output${heading.slice(at + name.length)}` : heading;
}

export const STOOD_STILL = 'off';
const AS_PLANNED = 'planned';

/** What the user said of each meter: a heading, or one of the two words that stand in for one. */
export function mappedHeadings(meters: Meter[], { choices }: Reading): Map<Meter, string> {
  return new Map(
    (choices.map ?? []).map((entry) => {
      const [meter] = meters
        .filter(({ name }) => entry.startsWith(`${name}=`))
        .sort((a, b) => b.name.length - a.name.length);
      if (meter) return [meter, entry.slice(meter.name.length + 1)];
      throw new TableProblem(`${quote(entry)} does not begin with a name of the case and "=".`, { choice: 'map' });
    }),
  );
}

/** The heading of each meter that has one, or `STOOD_STILL`. Every unit must be accounted for. */
export function settleHeadings(meters: Meter[], headings: string[], others: string[], reading: Reading) {
  const mapped = mappedHeadings(meters, reading);
  const taken = new Set(mapped.values());
  const candidates = candidatesOf(
    meters.filter((meter) => !mapped.has(meter)),
    headings.filter((heading) => !taken.has(heading)),
  );
  const settled = new Map<Meter, string>();
  const answersFor = ({ name }: Meter, among: string[]) =>
    among.map((heading) => ({ value: `${name}=${heading}`, label: heading }));
  for (const meter of meters) {
    const [heading, ...rivals] = mapped.has(meter) ? [mapped.get(meter)] : (candidates.get(meter) ?? []);
    if (heading === undefined || heading === AS_PLANNED) continue;
    if (rivals.length > 0) {
      const answers = answersFor(meter, candidates.get(meter) ?? []);
      throw new TableProblem(`Several columns could hold the output of ${meter.name}.`, { choice: 'map', answers });
    }
    if (heading !== STOOD_STILL && !headings.includes(heading))
      throw new NotOnSheet(`No column is named ${quote(heading)}.`, { choice: 'map' });
    settled.set(meter, heading);
  }

  const used = new Set(settled.values());
  const spare = others.filter((heading) => !used.has(heading));
  const lacking = meters.filter((meter) => meter.unit && !settled.has(meter) && !mapped.has(meter));
  if (lacking.length === 0) return { settled, spare };
  const [{ name }] = lacking;
  const names = listOf(lacking.map((meter) => meter.name));
  throw new (settled.size === 0 ? NotOnSheet : TableProblem)(
    `No column is named after ${names}. Which holds the output of ${name}?`,
    {
      choice: 'map',
      answers: [
        ...answersFor(lacking[0], spare.slice(0, 200)),
        { value: `${name}=${STOOD_STILL}`, label: 'None: it was off' },
        { value: `${name}=${AS_PLANNED}`, label: 'None: it ran as planned' },
      ],
    },
  );
}
