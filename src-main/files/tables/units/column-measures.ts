import { formatNumber } from '../../../model/words';
import { largest } from '../collections';
import { fold, matchNames } from '../names';
import type { Answer } from '../preview';
import { quote, TableProblem } from '../reading';
import { ALL_FIELDS, familyOf, labelOf, quantityOf, type Field } from './fields';
import { splitEntry } from './given';
import { readHeading } from './headings';
import { impliedMeasure } from './implied-measures';
import { parseMeasure, type Measure } from './measures/grammar';
import { conversionOf, QUANTITIES } from './measures/quantities';
import type { UnitSheet } from './unit-sheet';

const OFFERED_WORDS: Record<string, string> = {
  share: 'Share of the maximum',
  '%': '% of the maximum',
  'share/min': 'Share of the maximum a minute',
  'share/h': 'Share of the maximum an hour',
  't/MWh out': 't a MWh sent out',
  't/MWh fuel': 't a MWh of fuel',
  'kg/MWh out': 'kg a MWh sent out',
  'kg/MWh fuel': 'kg a MWh of fuel',
};

/** The measure of each column: as the user chose it, as its name states it, or as nothing else is possible. Else asks. */
export class ColumnMeasures {
  private readonly chosenByKey = new Map<string, string>();
  private readonly statedByField = new Map<Field, Measure>();
  private readonly settled = new Map<Field, Measure>();

  constructor(private readonly sheet: UnitSheet) {
    const { columns } = sheet;
    for (const entry of sheet.reading.choices.measure ?? []) {
      const [key, measure] = splitEntry(entry, 'measure', 'Min load=%');
      const meaning = ALL_FIELDS.flatMap((field) => [field, familyOf(field)]).find((name) => fold(name) === fold(key));
      const named = columns.includes(key) ? [key] : meaning ? [meaning] : matchNames(key, columns);
      if (named.length !== 1)
        throw new TableProblem(
          `No single column is named ${quote(key)}. The columns are ${columns.map(quote).join(', ')}.`,
        );
      this.chosenByKey.set(named[0], measure);
    }
  }

  chosen(field: Field): string | undefined {
    const { rampUnit, heatRateUnit } = this.sheet.reading.choices;
    const own = [this.sheet.name(field), field, familyOf(field)].map((key) => this.chosenByKey.get(key)).find(Boolean);
    if (own || quantityOf(field) !== 'ramp')
      return own ?? (quantityOf(field) === 'heatRate' ? heatRateUnit : undefined);
    // Under "Ramp (%)" or "Ramp (kW)", MW/min gives only the time.
    const { kind, size } = this.stated(field).terms.find(({ exponent }) => exponent > 0) ?? {};
    const amount = kind === 'share' ? (size === 1 ? 'share' : '%') : kind === 'power' && size === 1e-3 ? 'kW' : 'MW';
    return rampUnit?.replace('MW', amount);
  }

  /** What the user or else the column's name says, which may be too little. */
  said(field: Field): Measure {
    const chosen = this.chosen(field);
    if (!chosen) return this.stated(field);
    const measure = parseMeasure(chosen);
    const { isMoney } = QUANTITIES[quantityOf(field)];
    return isMoney ? { ...measure, currency: measure.currency || this.stated(field).currency } : measure;
  }

  of(field: Field): Measure {
    const measure = this.settled.get(field) ?? this.settle(field);
    this.settled.set(field, measure);
    return measure;
  }

  /** The usual name of the measure that a column was read in, if it has one. */
  usualName(field: Field): string | undefined {
    const quantity = quantityOf(field);
    const measure = this.settled.get(field);
    const used = measure && conversionOf(measure, quantity);
    return QUANTITIES[quantity].usual.find((name) => {
      const { factor = NaN, scale, fuelAmount } = conversionOf(parseMeasure(name), quantity) ?? {};
      const isAlike = scale === used?.scale && fuelAmount?.kind === used?.fuelAmount?.kind;
      return used && isAlike && Math.abs(factor / used.factor - 1) < 1e-9;
    });
  }

  /** The choices that speak for several columns, as the first such column was read. */
  sharedChoices(): Record<string, string> {
    return Object.fromEntries(
      (['ramp', 'heatRate'] as const).flatMap((quantity) => {
        const name = this.sheet
          .fieldsOf(quantity)
          .map((field) => this.usualName(field))
          .find(Boolean);
        return name ? [[`${quantity}Unit`, name]] : [];
      }),
    );
  }

  /** Each usual measure is an answer, with what it makes of a value where that needs no further fact. */
  question(field: Field, message: string, row = this.sheet.firstRowWith(field)): TableProblem {
    const { sheet } = this;
    const quantity = quantityOf(field);
    const key = familyOf(field) === field ? sheet.name(field) : familyOf(field);
    const isOwnChoice = [sheet.name(field), field, familyOf(field)].some((name) => this.chosenByKey.has(name));
    const shared = isOwnChoice
      ? undefined
      : quantity === 'ramp'
        ? 'rampUnit'
        : quantity === 'heatRate'
          ? 'heatRateUnit'
          : undefined;
    // One answer may serve all such columns only where none of them states a measure of its own.
    const isShared = shared && sheet.fieldsOf(quantity).every((other) => !conversionOf(this.stated(other), quantity));
    const answers = QUANTITIES[quantity].usual.map((name): Answer => {
      const { factor = NaN, scale } = conversionOf(parseMeasure(name), quantity) ?? {};
      const shows = quantity === 'partLoad' || quantity === 'ramp';
      const result = shows
        ? (sheet.number(row, field) ?? NaN) * factor * (scale === 'none' ? 1 : sheet.maxMw(row))
        : NaN;
      const gives = Number.isNaN(result) ? '' : `: ${formatNumber(result, 4)} ${QUANTITIES[quantity].usual[0]}`;
      const words = quantity === 'efficiency' ? name : (OFFERED_WORDS[name] ?? name);
      return { value: isShared ? name : `${key}=${name}`, label: words + gives };
    });
    const leaveOut: Answer = { choice: 'map', value: `ignore=${sheet.name(field)}`, label: 'Do not use the column' };
    return new TableProblem(`${message} What is its measure?`, {
      line: row.line,
      choice: isShared ? shared : 'measure',
      answers: [...answers, leaveOut],
      blanks: isShared ? undefined : [{ key, label: 'Another measure' }],
    });
  }

  /** Why a measure cannot be used. */
  misfit(field: Field, { leftover, terms }: Measure): string {
    const chosen = this.chosen(field);
    const name = chosen ? `${quote(chosen)} for ${quote(this.sheet.name(field))}` : quote(this.sheet.name(field));
    if (leftover.length > 0) return `Stoker does not understand ${quote(leftover.join(' '))} in ${name}.`;
    if (terms.length === 0) return `${name} states no measure.`;
    return `${name} gives no whole measure of ${quote(labelOf(field))}.`;
  }

  private stated(field: Field): Measure {
    const measure = this.statedByField.get(field) ?? readHeading(this.sheet.name(field)).measure;
    this.statedByField.set(field, measure);
    return measure;
  }

  private settle(field: Field): Measure {
    const quantity = quantityOf(field);
    const said = this.said(field);
    const isChosen = this.chosen(field) !== undefined;
    if (conversionOf(said, quantity)) return isChosen ? said : this.withFractions(field, said);
    const isOpen = !isChosen && said.leftover.length === 0 && (said.terms.length === 0 || quantity === 'ramp');
    const implied = isOpen ? impliedMeasure(this.sheet, field, said) : undefined;
    const measure = implied === undefined ? undefined : { ...parseMeasure(implied), currency: said.currency };
    if (measure && conversionOf(measure, quantity)) return measure;
    throw this.question(field, this.misfit(field, said));
  }

  /** Programs write 0.4 under "pct". No minimum or efficiency is as low as 1.5%, so these are shares. */
  private withFractions(field: Field, said: Measure): Measure {
    const isPercent = said.terms.length === 1 && said.terms[0].kind === 'share' && said.terms[0].size < 1;
    if (!isPercent || largest(this.sheet.familyValues(field)) > 1.5) return said;
    if (familyOf(field) === field)
      this.sheet.reading.note(`${quote(this.sheet.name(field))} holds fractions, so 0.4 is read as 40%.`, 'measure');
    return parseMeasure('share');
  }
}
