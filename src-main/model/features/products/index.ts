import type { Feature } from '../../declarations/feature';
import { unmetIfAny } from '../../declarations/unmet';
import { productDays, type ProductsDay } from './day';
import { PRODUCTS } from './fields';
import { scenarioKeys, type ProductsCase } from './schema';
import { warnOfProducts } from './warnings';

/** Named kinds of reserve, needed or sold, that their providers hold. */
export const products = {
  scenario: { schema: scenarioKeys, fields: { reserveProducts: PRODUCTS } },
  warn: warnOfProducts,
  unmet: (day) => productDays(day).flatMap(({ product, shortMw }) => unmetIfAny('product', shortMw, product.name)),
  priceShortfall({ reserveProducts = [] }, prices) {
    for (const product of reserveProducts) if (product.needMw !== undefined) product.shortfallPrice ??= prices.reserve;
  },
} satisfies Feature<ProductsCase, ProductsDay>;
