import { PRODUCT_PRICE_NOTE, productViews, type ProductView } from '../../charts/product-holdings';
import type { Case } from '../../model/case';
import { PRODUCTS_PART } from '../../model/features/products/plan-part';
import type { Plan } from '../../model/plan';
import { linesInPlan } from '../../model/plan/parts';
import { formatFixed } from '../../model/words';
import { textTable, type Column } from './text-table';

function columnOf(title: string, values: (number | null)[] | undefined, decimals = 1): Column[] {
  return values
    ? [{ title, cells: values.map((value) => (value === null ? 'undefined' : formatFixed(value, decimals))) }]
    : [];
}

/** What a plan holds that is no power: levels, and who holds each reserve product. */
export function partTables(solved: Case, plan: Plan, when: Column[], width: number): string[] {
  const levels = linesInPlan(plan)
    .filter(({ series, planKey }) => series.balance === undefined && planKey !== PRODUCTS_PART.key)
    .flatMap(({ label, values }) => columnOf(label, values));
  return [
    ...(levels.length > 0 ? [`Levels at each period's end\n${textTable(when, levels, width)}`] : []),
    ...productViews(solved, plan).map((product) => productTable(product, when, width)),
  ];
}

function productTable(product: ProductView, when: Column[], width: number): string {
  const columns = [
    ...columnOf('Needed', product.needMw),
    ...columnOf('Sold', product.soldMw),
    ...columnOf('Short', product.shortMw),
    ...columnOf('Price', product.price, 2),
    ...product.holders.flatMap(({ label, values }) => columnOf(`Held by ${label}`, values)),
  ];
  const note = product.price ? [`  ${PRODUCT_PRICE_NOTE}`] : [];
  return [`Reserve product ${product.name}, MW\n${product.terms}`, textTable(when, columns, width), ...note].join('\n');
}
