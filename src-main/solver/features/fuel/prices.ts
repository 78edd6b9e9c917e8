import { seriesAt, type Case } from '../../../model/case';

/**
 * What a GJ of a fuel costs in each period, with its CO2. Under take-or-pay the contract's price is paid whether the GJ
 * is burnt or not, so it is taken off here, and the contract's row charges it for what is burnt beyond the quantity.
 */
export function pricesPerGj({ plant, scenario }: Case, name: string | undefined): Float64Array {
  const fuel = plant.fuels?.find((known) => known.name === name);
  const price = (scenario.fuelPrices?.find((own) => own.fuel === name) ?? fuel)?.pricePerGj ?? 0;
  const co2PerGj = (scenario.co2Price ?? 0) * (fuel?.co2TonnesPerGj ?? 0);
  const prices = Float64Array.from(scenario.demandMw, (_, t) => seriesAt(price, t));
  for (const { fuel: bought, pricePerGj, from = 1, to = prices.length } of scenario.takeOrPay ?? []) {
    if (bought === name) for (let t = from - 1; t < to; t++) prices[t] -= pricePerGj;
  }
  return prices.map((perGj) => perGj + co2PerGj);
}
