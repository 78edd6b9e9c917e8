/** As in "MW/h". The word "money" stands for the plant's currency, as in "money/GJ". */
export type Measure = string;

/** A measure that the user chose, and the factor that takes a stored number into it. */
export interface OwnMeasure {
  measure: Measure;
  factor: number;
}

/** More than anyone types, and too few for the noise of a conversion there and back. */
export const SHOWN_DIGITS = 10;

/** A stored number or series in a measure of the user's. Anything else stays as it is. */
export function converted<Value>(value: Value, { factor }: Pick<OwnMeasure, 'factor'> = { factor: 1 }): Value {
  if (factor === 1) return value;
  if (Array.isArray(value)) return value.map((each) => converted(each, { factor })) as Value;
  return typeof value === 'number' ? (Number((value * factor).toPrecision(SHOWN_DIGITS)) as Value) : value;
}

/** As in "Cost (EUR)" or "Price (EUR/MWh)". Without a currency: "Cost" and "Price (per MWh)". */
export function moneyTitle(title: string, currency: string | undefined, per?: string): string {
  if (per) return currency ? `${title} (${currency}/${per})` : `${title} (per ${per})`;
  return currency ? `${title} (${currency})` : title;
}

/** As in "Minimum (MW)" or "Price (EUR/GJ)". */
export function measuredTitle(title: string, measure: Measure | undefined, currency: string | undefined): string {
  if (measure === undefined) return title;
  const [amount, per] = measure.split('/');
  return amount === 'money' ? moneyTitle(title, currency, per) : `${title} (${measure})`;
}

/** Without a currency, as in "a GJ" or "tonnes". */
export function measureWords(measure: Measure): string {
  return measure
    .replace(/^money\/t$/, 'a tonne')
    .replace(/^money\/(?=MM|S)/, 'an ')
    .replace(/^money\//, 'a ')
    .replace(/^t\//, 'tonnes a ')
    .replace(/^t$/, 'tonnes');
}

/** For two cases whose currencies may differ, as in "price (a GJ)" or "CO2 cap (tonnes)". */
export function currencyFreeTitle(title: string, measure: Measure | undefined): string {
  return measure === undefined || measure === 'money' ? title : `${title} (${measureWords(measure)})`;
}

export function measureIn(measure: Measure, currency: string): string {
  return measure.replace(/^money/, () => currency);
}
