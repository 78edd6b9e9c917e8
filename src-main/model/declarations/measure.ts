/** As in "MW/h". The word "money" stands for the plant's currency, as in "money/GJ". */
export type Measure = string;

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

/** For two cases whose currencies may differ, as in "price (a GJ)" or "CO2 cap (tonnes)". */
export function currencyFreeTitle(title: string, measure: Measure | undefined): string {
  if (measure === undefined || measure === 'money') return title;
  const words = measure
    .replace(/^money\/t$/, 'a tonne')
    .replace(/^money\//, 'a ')
    .replace(/^t\//, 'tonnes a ')
    .replace(/^t$/, 'tonnes');
  return `${title} (${words})`;
}

export function measureIn(measure: Measure, currency: string): string {
  return measure.replace(/^money/, () => currency);
}
