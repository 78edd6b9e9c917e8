import { worthOf } from '../../basics/series';
import { sum } from '../../basics/sum';
import type { Feature } from '../../declarations/feature';
import { unmetIfAny } from '../../declarations/unmet';
import { productDays, type ProductsDay } from './day';
import { PRODUCTS } from './fields';
import { PRODUCTS_PART } from './plan-part';
import { checkCover } from './rules/cover';
import { checkHoldings } from './rules/holdings';
import { scenarioKeys, type ProductsCase } from './schema';
import { warnOfProducts } from './warnings';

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

/** Named kinds of reserve, needed or sold, that their providers hold. */
export const products = {
  scenario: { schema: scenarioKeys, fields: { reserveProducts: PRODUCTS } },
  warn: warnOfProducts,
  planParts: [PRODUCTS_PART],
  check: checkCover,
  checkUnits: checkHoldings,
  costKinds: COST_KINDS,
  cost: costOfProducts,
  unmet: (day) => productDays(day).flatMap(({ product, shortMw }) => unmetIfAny('product', shortMw, product.name)),
  priceShortfall({ reserveProducts = [] }, prices) {
    for (const product of reserveProducts) if (product.needMw !== undefined) product.shortfallPrice ??= prices.reserve;
  },
} satisfies Feature<ProductsCase, ProductsDay>;
