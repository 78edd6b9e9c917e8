import { seriesAt, type Series } from '../model/basics/series';
import { sum, sumByPeriod } from '../model/basics/sum';
import type { Case } from '../model/case';
import { productDays } from '../model/features/products/day';
import { DIRECTION_WORDS } from '../model/features/products/fields';
import type { ReserveProduct } from '../model/features/products/schema';
import type { Plan } from '../model/plan';
import { formatGiven } from '../model/words';
import { partColor, unitColor } from './colors';
import { isVisible, outputLines, type Layer, type PowerStack } from './dispatch-layers';

const MOST_HOLDERS_DRAWN = 10;
const OTHERS_COLOR = '#94a1ae';

/** One reserve product in a plan. A series that does not apply to it is absent. */
export interface ProductView {
  name: string;
  /** As in "Up and down, within 5 min, sustained for 1 h". */
  terms: string;
  /** Those that hold any of it. */
  holders: Layer[];
  heldMw: number[];
  needMw?: number[];
  soldMw?: number[];
  shortMw?: number[];
  /** What one more MW of need would cost an hour, with the commitment fixed. */
  price?: (number | null)[];
  salePrice?: number[];
}

export const PRODUCT_PRICE_NOTE =
  'The price is what one more MW of need would cost an hour, with the commitment fixed.';

function describeTerms({ direction, minutes, sustainHours }: ReserveProduct): string {
  const within = minutes && `within ${formatGiven(minutes)} min`;
  const sustained = sustainHours && `sustained for ${formatGiven(sustainHours)} h`;
  return [DIRECTION_WORDS[direction], within, sustained].filter(Boolean).join(', ');
}

export function productViews({ plant, scenario }: Case, plan: Partial<Plan>): ProductView[] {
  const colors = new Map([
    ...outputLines(plan).map(({ label, color }) => [label, color] as const),
    ...plant.units.map(({ name }, index) => [name, unitColor(index)] as const),
  ]);
  const byPeriod = (series?: Series) =>
    series === undefined ? undefined : scenario.demandMw.map((_, period) => seriesAt(series, period));
  return productDays({ scenario, plan }).map(({ product, heldMw, soldMw, shortMw }) => {
    const { held = [], price } = plan.reserveProducts?.find(({ name }) => name === product.name) ?? {};
    return {
      name: product.name,
      terms: describeTerms(product),
      holders: held
        .filter(({ mw }) => isVisible(mw))
        .map(({ name, mw }) => ({ label: name, values: mw, color: colors.get(name) ?? OTHERS_COLOR })),
      heldMw,
      needMw: byPeriod(product.needMw),
      soldMw: product.price === undefined ? undefined : soldMw,
      shortMw: product.shortfallPrice === undefined ? undefined : shortMw,
      price: price?.some((value) => value !== null) ? price : undefined,
      salePrice: byPeriod(product.price),
    };
  });
}

function largestHolders(holders: Layer[]): Layer[] {
  if (holders.length <= MOST_HOLDERS_DRAWN) return holders;
  const others = [...holders].sort((a, b) => sum(b.values) - sum(a.values)).slice(MOST_HOLDERS_DRAWN - 1);
  const values = sumByPeriod(others.map((holder) => holder.values));
  return [
    ...holders.filter((holder) => !others.includes(holder)),
    { label: `${others.length} others`, color: OTHERS_COLOR, values },
  ];
}

/** Who holds a product, and what is short, against what is needed and sold. */
export function productStack({ holders, needMw, soldMw = [], shortMw = [] }: ProductView): PowerStack {
  const short = isVisible(shortMw) ? [{ label: 'Short', color: partColor('shortMw', 0), values: shortMw }] : [];
  const lines = needMw ? [{ label: 'Needed', values: needMw, isDashed: false }] : [];
  if (isVisible(soldMw)) {
    const values = sumByPeriod(needMw ? [needMw, soldMw] : [soldMw]);
    lines.push({ label: needMw ? 'Needed and sold' : 'Sold', values, isDashed: true });
  }
  return { layers: [...largestHolders(holders), ...short], below: [], lines };
}
