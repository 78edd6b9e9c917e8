import { capitalise } from '../../../model/words';
import type { ChoiceName } from '../choices';
import { anyWord } from '../names';
import type { Remark } from '../preview';
import { describeLines, quote } from '../reading';
import { textAt, type Row } from '../sheets/sheet';
import { quantityOf } from './fields';
import { isBlank } from './measures/written';
import type { UnitSheet } from './unit-sheet';

/** What may make the plans wrong, though the table can be imported. */
export class Warnings {
  private readonly linesByClause = new Map<string, number[]>();
  private readonly remarks: Remark[] = [];

  /** A clause about a row's unit. The rows of one clause are told together. */
  add(clause: string, { line }: Row): void {
    const lines = this.linesByClause.get(clause) ?? [];
    this.linesByClause.set(clause, lines);
    lines.push(line);
  }

  tell(message: string, choice?: ChoiceName): void {
    this.remarks.push({ message, choice });
  }

  get all(): Remark[] {
    const ofRows = [...this.linesByClause].map(([clause, lines]) => ({
      message: `${capitalise(describeLines(lines))}: ${new Set(lines).size > 1 ? 'each' : 'the'} unit ${clause}.`,
    }));
    return [...this.remarks, ...ofRows];
  }
}

const soundsLikeRule = anyWord(
  [
    '(p|t)?(min|max)\\w*|limits?|ramp\\w*|gradient|start\\w*|stop\\w*|shut\\w*|up|down|(up|down|run)time|must\\w*',
    'costs?|price|charge|heat ?rate|efficiency|co2|forbidden|prohibited|reserves?|spinning|derat\\w*|avail\\w*',
    '\\w*outages?|maintenance|poz|ndz|own use|parasitic|adder|caps?|quota|budget|penalty|tariff|crews?|sync\\w*',
    'costes?|costos?|couts?|arranque|demarrage|avviamento|anfahr\\w*|mindest\\w*',
    'status|enabled|active|committable|initial|ini\\w*|aux\\w*|soak|notice|lead time|\\w*kosten|\\w*zeit|maliyet\\w*|sure\\w*',
  ].join('|'),
);
const isBeyondScope = anyWord('mvar|q ?(min|max)|capital|inv|investment|capex|fixed o ?m|fom|yr|year|mwh?yr|storage');

/** Tells of each column whose values went nowhere: loudly where it may hold a rule or a cost. */
export function tellUnused(sheet: UnitSheet, warnings: Warnings): void {
  const { columns, meanings, rows } = sheet;
  const textsOf = (column: number) => rows.map((row) => textAt(row, column)).filter((text) => !isBlank(text));
  const unused = columns
    .map((name, column) => ({ name, field: meanings[column], texts: textsOf(column) }))
    .filter(
      ({ field, texts }) => texts.length > 0 && !(field && (sheet.taken.has(field) || quantityOf(field) === 'text')),
    );
  const isIgnored = (name: string) => sheet.reading.choices.map?.includes(`ignore=${name}`);
  const holdsNothing = (name: string, texts: string[]) =>
    /status|enabled|active|committable/i.test(name)
      ? texts.every((text) => /^(1|true|yes|op)$/i.test(text))
      : texts.every((text) => /^(0([.,]0*)?|false|no|inf)$/i.test(text));
  const matters = unused.filter(
    ({ name, field, texts }) =>
      !isIgnored(name) && !holdsNothing(name, texts) && (field || (soundsLikeRule(name) && !isBeyondScope(name))),
  );
  const ofFuel = matters.filter(({ field }) => field && /^(fuel|co2|heat|\w*fficiency|\w*Rate|pointHeat)/.test(field));
  const hasHeat = sheet
    .fieldsOf('heatRate')
    .concat(sheet.fieldsOf('efficiency'))
    .some((field) => sheet.taken.has(field));
  const idleFuel = hasHeat ? [] : ofFuel;
  const rules = matters.filter((column) => !idleFuel.includes(column));
  const list = (items: typeof unused) => items.map(({ name }) => quote(name)).join(', ');
  if (rules.length > 0) {
    const subject =
      rules.length > 1
        ? 'These columns look like rules or costs, but are'
        : 'This column looks like a rule or a cost, but is';
    warnings.tell(
      `${subject} not used, so plans will ignore ${rules.length > 1 ? 'them' : 'it'}: ${list(rules)}.`,
      'map',
    );
  }
  if (idleFuel.length > 0)
    warnings.tell(
      `The costs are taken to hold the fuel, so no fuel or CO2 is counted and this is not used: ${list(idleFuel)}. If the cost leaves out fuel, give it the meaning "Variable O&M" (vom).`,
      'map',
    );
  const others = unused.filter((column) => !matters.includes(column));
  if (others.length > 0) sheet.reading.note(`Columns not used: ${list(others)}.`, 'map');
  for (const { entry, choice, isUsed } of sheet.given)
    if (!isUsed) warnings.tell(`${quote(entry)} was not used: no unit that lacks such a value fits it.`, choice);
  if (sheet.heatingBases.size > 1)
    warnings.tell(
      'The table mixes higher and lower heating values (HHV and LHV), which differ by up to a tenth. Nothing is converted.',
    );
}
