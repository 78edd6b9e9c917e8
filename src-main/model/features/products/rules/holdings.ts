import { UNIT_TOLERANCE_MW } from '../../../basics/tolerances';
import { unitFinding, type Finding } from '../../../declarations/finding';
import { formatMw, listOf } from '../../../words';
import { totalMw, type Holding, type ProductsDay } from '../day';
import { holdersOf, type Holder } from '../providers';
import { takenOf } from './limit';

/** Each provider holds only what it may, and what it could deliver. */
export function* checkHoldings(day: ProductsDay): Iterable<Finding> {
  for (const holder of holdersOf(day)) {
    for (const period of day.scenario.demandMw.keys()) {
      if (holder.holdings.every(({ mw }) => mw[period] === 0)) continue;
      for (const text of breachesOf(holder, period)) yield unitFinding('holding', holder.name, period, text);
    }
  }
}

function* breachesOf({ holdings, limitsIn }: Holder, period: number): Iterable<string> {
  const holds = (some: Holding[]) => {
    const names = some.filter(({ mw }) => mw[period] !== 0).map(({ product }) => product.name);
    return `holds ${formatMw(totalMw(some, period))} of ${listOf(names)}`;
  };
  for (const holding of holdings) {
    const mw = holding.mw[period];
    if (mw < -UNIT_TOLERANCE_MW) yield `${holds([holding])}, but a holding cannot be negative`;
    else if (mw > UNIT_TOLERANCE_MW && !holding.provider) yield `${holds([holding])}, but is not among its providers`;
  }
  for (const limit of limitsIn(period)) {
    const taken = takenOf(limit, period);
    if (taken > limit.room + limit.tolerance) yield `${holds(limit.holdings)}, but ${limit.words(taken)}`;
  }
}
