import type { Case } from '../../model/case';
import { withShortfallPriced } from '../../model/case/plan-anyway';
import type { Unmet } from '../../model/declarations/unmet';
import { FEATURES } from '../../model/features';
import { pricedByCaps } from './priced-by-caps';

/** Any would do, since nothing else has a cost. This keeps the solver's numbers in their usual range. */
const PRICE_PER_MWH = 100;

/** The case in which only what it forbids a plan to miss has a cost, so that its best plan is the nearest to it. */
export function nearestCase(infeasible: Case): Case {
  const copy = structuredClone(pricedByCaps(infeasible));
  for (const { dropCosts } of FEATURES) dropCosts?.(copy);
  const { scenario } = copy;
  const free = (price: unknown) => (price === undefined ? undefined : 0);
  const costless: Case = {
    ...copy,
    scenario: {
      ...scenario,
      fuelPrices: scenario.fuelPrices?.map(({ fuel }) => ({ fuel, pricePerGj: 0 })),
      co2Price: 0,
      imbalance: {
        shortPrice: free(scenario.imbalance?.shortPrice),
        surplusPrice: free(scenario.imbalance?.surplusPrice),
      },
      reserve: scenario.reserve && { ...scenario.reserve, shortfallPrice: free(scenario.reserve.shortfallPrice) },
      reserveProducts: scenario.reserveProducts?.map((one) => ({ ...one, shortfallPrice: free(one.shortfallPrice) })),
    },
  };
  return withShortfallPriced(costless, PRICE_PER_MWH);
}

/** Whether the case has no price of its own for missing this. */
export function isForbidden({ scenario }: Case, { kind, name }: Unmet): boolean {
  const prices = {
    demand: scenario.imbalance?.shortPrice,
    surplus: scenario.imbalance?.surplusPrice,
    reserve: scenario.reserve?.shortfallPrice,
    product: scenario.reserveProducts?.find((product) => product.name === name)?.shortfallPrice,
  };
  return prices[kind] === undefined;
}
