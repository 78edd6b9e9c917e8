import { worthOf } from '../../basics/series';
import { sum } from '../../basics/sum';
import type { PlanRules } from '../../declarations/plan-rules';
import { productDays, type ProductsDay } from './day';
import { PRODUCTS_PART } from './plan-part';
import { checkCover } from './rules/cover';
import { checkHoldings } from './rules/holdings';
import type { ProductsCase } from './schema';

const COST_KINDS = { reserveSales: 'Reserve sales', reserveShortfall: 'Reserve shortfall' };

/** Sales are negative. */
export type ProductCosts = Partial<Record<keyof typeof COST_KINDS, number>>;

function costOfProducts(day: ProductsDay): ProductCosts {
  const products = productDays(day);
  const worths = (amount: 'soldMw' | 'shortMw', priceKey: 'price' | 'shortfallPrice') =>
    products.flatMap((each) => {
      const price = each.product[priceKey];
      return price === undefined ? [] : worthOf(each[amount], price, day.scenario);
    });
  const [sales, shortfalls] = [worths('soldMw', 'price'), worths('shortMw', 'shortfallPrice')];
  return {
    ...(sales.length > 0 && { reserveSales: 0 - sum(sales) }),
    ...(shortfalls.length > 0 && { reserveShortfall: sum(shortfalls) }),
  };
}

export const productsRules = {
  planParts: [PRODUCTS_PART],
  check: checkCover,
  checkUnits: checkHoldings,
  costKinds: COST_KINDS,
  cost: costOfProducts,
} satisfies PlanRules<ProductsCase, ProductsDay>;
