import type { ShortfallPrices } from '../declarations/unmet';
import { FEATURES } from '../features';
import { fullLoadCosts } from '../features/thermal/full-load';
import type { Case } from './index';

/** So far above every running cost that a plan falls short only where it must, or very nearly. */
const TIMES_THE_DEAREST_MWH = 20;
const LEAST_USUAL_PRICE = 1000;

/** From that of a MWh unserved. Reserve gives way before demand does, and a surplus is the last resort. */
export function shortfallPrices(pricePerMwh: number): ShortfallPrices {
  return { demand: pricePerMwh, surplus: 10 * pricePerMwh, reserve: pricePerMwh / 2 };
}

/** The case with a price on all that it may fall short of. The prices that it already has stay. */
export function withShortfallPriced(validCase: Case, pricePerMwh: number): Case {
  const scenario = structuredClone(validCase.scenario);
  for (const { priceShortfall } of FEATURES) priceShortfall?.(scenario, shortfallPrices(pricePerMwh));
  return { ...validCase, scenario };
}

/** A round price for a MWh unserved, in the scale of the case's own money. */
export function usualShortfallPrice({ plant, scenario }: Case): number {
  const fuels = plant.fuels?.map((fuel) => ({
    ...fuel,
    pricePerGj: scenario.fuelPrices?.find((own) => own.fuel === fuel.name)?.pricePerGj ?? fuel.pricePerGj,
  }));
  const prices = [
    ...plant.units.flatMap((unit) => fullLoadCosts(unit, { ...scenario, fuels }).map((cost) => cost?.total ?? 0)),
    ...[scenario.market?.buy, scenario.market?.sell].flatMap((trade) => trade?.price ?? 0),
  ];
  const dearest = prices.reduce((most, price) => Math.max(most, Math.abs(price)), 0);
  const least = Math.max(TIMES_THE_DEAREST_MWH * dearest, LEAST_USUAL_PRICE);
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((lead) => lead * decade >= least) ?? 10);
}
