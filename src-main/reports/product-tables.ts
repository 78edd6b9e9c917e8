import { PRODUCT_PRICE_NOTE, productViews, type ProductView } from '../charts/product-holdings';
import type { CheckedRun } from './checked-run';
import { periodTable } from './period-table';
import { seriesColumn } from './schedule-table';
import { moneyTitle, type Table } from './table';

export interface ReportedProduct {
  view: ProductView;
  table: Table;
}

/** For each reserve product: who holds what, what is sold or short, and its price. */
export function reportProducts({ case: planned, plan, grid }: CheckedRun): ReportedProduct[] {
  const price = (title: string) => moneyTitle(title, planned.plant.currency, 'MW·h');
  return productViews(planned, plan).map((view) => {
    const table = periodTable(view.name, grid, [
      seriesColumn('Needed (MW)', 'quantity', view.needMw),
      seriesColumn('Sold (MW)', 'quantity', view.soldMw),
      seriesColumn('Short (MW)', 'quantity', view.shortMw),
      seriesColumn('Held (MW)', 'quantity', view.heldMw),
      ...view.holders.map(({ label, values }) => seriesColumn(`By ${label} (MW)`, 'quantity', values)),
      seriesColumn(price('Price'), 'money', view.price),
      seriesColumn(price('Sale price'), 'money', view.salePrice),
    ]);
    return { view, table: { ...table, note: `${view.terms}.${view.price ? ` ${PRODUCT_PRICE_NOTE}` : ''}` } };
  });
}
