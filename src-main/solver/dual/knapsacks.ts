import type { Problem } from '../problem/problem';
import type { PhaseLimits, RowSum, ScheduledResource } from '../problem/resource';
import { BALANCE, isAsked, RESERVE, type Row } from '../problem/rows';
import { IDLE } from '../problem/schedule';
import type { MasterInput } from './master';
import { NO_RESOURCE, type Knapsack, type Part, type PeriodMix } from './rounding';

/** In typical prices. A product that costs less is plentiful, and would only loosen a knapsack. */
const SCARCE_PRICE = 1e-3;
const AT_LIMIT_MW = 1e-3;

/**
 * What is on must cover the demand, alone and with the reserve that is held above it; its minima must fit below the
 * demand, likewise; and it must be able to hold each product.
 */
export function rowSumsOf(
  { rows, priceScale }: Problem,
  limits: PhaseLimits[],
  prices: Float64Array,
  t: number,
): RowSum[] {
  const [balance, reserve] = [rows.at(BALANCE, t), rows.at(RESERVE, t)];
  const scarce = rows.families
    .filter((family) => family.holds)
    .map((family) => rows.at(family, t))
    .filter((row) => prices[row.index] > SCARCE_PRICE * priceScale)
    .sort((a, b) => prices[b.index] - prices[a.index]);
  /** None, the dearest, the two dearest, and so on. */
  const sumsOn = (main: Row, sign: 1 | -1): RowSum[] => {
    const products = scarce.filter(({ family }) => family.holds !== (sign > 0 ? 'down' : 'up'));
    return [0, ...products.keys()].map((_, count) => ({ t, main, sign, products: products.slice(0, count) }));
  };
  // Where reachable output has the same limits as output, the reserve's knapsack implies the balance's.
  const needsBalance = !isAsked(reserve) || limits.some((limit) => limit.reachesBeyondOutput);
  return [
    ...(needsBalance ? sumsOn(balance, 1) : []),
    ...(isAsked(reserve) ? sumsOn(reserve, 1) : []),
    ...sumsOn(balance, -1),
    ...scarce.map((row): RowSum => ({ t, sign: 1, products: [row] })),
  ];
}

export function knapsackOf(
  problem: Problem,
  limits: PhaseLimits[],
  mix: MasterInput,
  { shares }: PeriodMix,
  sum: RowSum,
): Knapsack {
  const { scheduled, firstPhase, stacksIn } = problem;
  const terms = [
    ...(sum.main ? [{ row: sum.main, sign: sum.sign }] : []),
    ...sum.products.map((row) => ({ row, sign: 1 })),
  ];
  const byPhase = new Float64Array(firstPhase[scheduled.length]);
  const parts: (Part & { price: number })[] = [];
  let need = 0;
  for (const { row, sign } of terms) {
    need += sign * stacksIn[row.index].reduce((rest, stack) => rest - stack.baseMw, row.need);
    for (const { blocks, firstBlock } of stacksIn[row.index]) {
      blocks.forEach(({ mw, price }, k) => {
        const index = firstBlock + k;
        parts.push({ resource: NO_RESOURCE, index, rate: sign, widthMw: mw, usedMw: mix.blockMw[index], price });
      });
    }
  }
  let largestMw = 0;
  let givenMw = 0;
  for (let i = 0; i < scheduled.length; i++) {
    if (scheduled[i].flows.length > 0) {
      const flows = flowParts(scheduled[i], i, mix, terms, sum.t);
      // Its flows say exactly what it gives, but at its limit they say it in terms that rounding cannot use.
      if (flows.reduce((mw, { rate, usedMw }) => mw + rate * usedMw, 0) < limits[i].most(sum, 0) - AT_LIMIT_MW) {
        parts.push(...flows);
        continue;
      }
    }
    const idleMw = limits[i].most(sum, IDLE);
    need -= idleMw;
    for (let k = firstPhase[i]; k < firstPhase[i + 1]; k++) {
      byPhase[k] = limits[i].most(sum, k - firstPhase[i]) - idleMw;
      largestMw = Math.max(largestMw, Math.abs(byPhase[k]));
      givenMw += shares[k] * byPhase[k];
    }
  }
  const helpShare = ({ rate, usedMw, widthMw }: Part) => (rate > 0 ? usedMw : widthMw - usedMw) / widthMw;
  parts.sort((a, b) => helpShare(b) - helpShare(a) || a.rate * a.price - b.rate * b.price);
  return { byPhase, largestMw, givenMw, parts, need };
}

function flowParts(
  resource: ScheduledResource,
  i: number,
  mix: MasterInput,
  terms: { row: Row; sign: number }[],
  t: number,
) {
  return resource.flows.flatMap(({ widthMw, gives }, index) => {
    const rate = terms.reduce((total, { row, sign }) => total + sign * (gives.get(row.family) ?? 0), 0);
    const usedMw = mix.mixes[i].reduce((mw, { column, weight }) => mw + weight * resource.flowAt(column, t, index), 0);
    return rate === 0 || widthMw === 0 ? [] : { resource: i, index, rate, widthMw, usedMw, price: 0 };
  });
}
