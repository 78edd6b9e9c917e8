import { periodHours, seriesAt } from '../../basics/series';
import { SYSTEM_TOLERANCE_MW } from '../../basics/tolerances';
import { holdingsByName, productDays } from '../../features/products/day';
import type { PlanDay } from '../../plan/plan-day';

export type EnergyBasis = 'market' | 'marginal';

export function energyBasis({ scenario: { market } }: PlanDay): EnergyBasis {
  return market?.buy || market?.sell ? 'market' : 'marginal';
}

/** What a MWh is worth in each period: the market's price where there is a market, and else the marginal price. */
export function energyPrices({ scenario, plan }: PlanDay, marginalPrice: (number | null)[]): (number | null)[] {
  const { buy, sell } = scenario.market ?? {};
  return marginalPrice.map((marginal, period) => {
    const [purchase, sale] = [buy, sell].map((side) => side && seriesAt(side.price, period));
    if (purchase === undefined || sale === undefined) return purchase ?? sale ?? marginal;
    const netMw = (plan.soldMw?.[period] ?? 0) - (plan.boughtMw?.[period] ?? 0);
    if (Math.abs(netMw) > SYSTEM_TOLERANCE_MW) return netMw > 0 ? sale : purchase;
    return Math.min(Math.max(marginal ?? sale, sale), purchase);
  });
}

/** By the name of a provider, its income in each period: each product's sales, shared by what each holds. */
export function reserveIncomes(day: PlanDay): Map<string, number[]> {
  const hours = periodHours(day.scenario);
  const perMwHeld = new Map(
    productDays(day).map(({ product, soldMw, heldMw }) => [
      product,
      heldMw.map((held, period) =>
        held > 0 ? (hours * seriesAt(product.price ?? 0, period) * soldMw[period]) / held : 0,
      ),
    ]),
  );
  return new Map(
    [...holdingsByName(day)].map(([name, holdings]) => [
      name,
      day.scenario.demandMw.map((_, period) =>
        holdings.reduce((income, { product, mw }) => income + mw[period] * (perMwHeld.get(product)?.[period] ?? 0), 0),
      ),
    ]),
  );
}
