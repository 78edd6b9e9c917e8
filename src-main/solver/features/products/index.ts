import { periodHours, seriesAt, type Scenario } from '../../../model/case';
import { tidy } from '../../math/vectors';
import type { Feature } from '../../problem/feature';
import { periodicRows, type Row } from '../../problem/rows';
import { blocksTaken, StackedResource } from '../../problem/stacked-resource';
import { entryOf, familyNameOf } from './holdings';

type Product = NonNullable<Scenario['reserveProducts']>[number];

/** A family of rows for each product: what is held, less what is sold, plus what is short, covers the need. */
export const products: Feature = {
  rows: ({ scenario }) =>
    (scenario.reserveProducts ?? []).map(({ needMw = 0, direction }, product) =>
      periodicRows(
        { name: familyNameOf(product), sense: 'at-least', isPeriodic: true, holds: direction },
        scenario.demandMw.map((_, t) => seriesAt(needMw, t)),
      ),
    ),

  resources({ scenario }, rows, earlier) {
    const mostHeldMw = earlier.reduce((mw, one) => mw + (one.kind === 'scheduled' ? one.maxMw - one.leastMw : 0), 0);
    return (scenario.reserveProducts ?? []).map((product, index) => {
      const own = rows.all.filter(({ family }) => family.name === familyNameOf(index));
      const stacks = own.map((row) => stackOf(product, row, mostHeldMw, periodHours(scenario)));
      return new StackedResource(rows, stacks, (plan, { mw }, marginal) => {
        const taken = stacks.map((stack, t) => {
          const takenMw = blocksTaken(stack, mw[t]);
          const of = (kind: string) => takenMw[stack.blocks.findIndex((block) => block.kind === kind)] ?? 0;
          return { soldMw: tidy(-stack.baseMw - of('unsold')), shortMw: tidy(of('short')) };
        });
        const entry = entryOf(plan, index);
        entry.name = product.name;
        entry.soldMw = taken.map(({ soldMw }) => soldMw);
        if (product.shortfallPrice !== undefined) entry.shortMw = taken.map(({ shortMw }) => shortMw);
        entry.price = own.map((row) => marginal(row));
        taken.forEach(({ soldMw, shortMw }, t) => trim(entry.held, t, own[t].need + soldMw - shortMw));
      });
    });
  },
};

/** It begins by selling all that it may. */
function stackOf(
  { price = 0, limitMw = Infinity, shortfallPrice }: Product,
  row: Row,
  mostHeldMw: number,
  hours: number,
) {
  const t = row.from;
  const salePrice = seriesAt(price, t) * hours;
  const soldMw = salePrice > 0 ? Math.min(seriesAt(limitMw, t), mostHeldMw + 1) : 0;
  const blocks = [
    { kind: 'unsold', mw: soldMw, price: salePrice },
    { kind: 'short', mw: shortfallPrice === undefined ? 0 : row.need, price: seriesAt(shortfallPrice ?? 0, t) * hours },
  ];
  return {
    rows: [row],
    baseMw: -soldMw,
    baseCost: -soldMw * salePrice,
    blocks: blocks.filter(({ mw }) => mw > 0).sort((a, b) => a.price - b.price),
  };
}

/** Where reserve is free, a dispatch spreads more of it than is wanted. The largest holders keep what is. */
function trim(held: { mw: number[] }[], t: number, wantedMw: number): void {
  let leftMw = wantedMw;
  for (const { mw } of [...held].sort((a, b) => b.mw[t] - a.mw[t]))
    leftMw -= mw[t] = tidy(Math.max(0, Math.min(mw[t], leftMw)));
}
