import type { Problem } from '../problem/problem';
import type { PhaseLimits, RowSum } from '../problem/resource';
import { BALANCE, isAsked, RESERVE, type Row } from '../problem/rows';
import { IDLE } from '../problem/schedule';
import type { MasterInput } from './master';
import { NO_RESOURCE, type Part } from './rounding';

/** A sum of one period's rows, with each scheduled resource replaced by the most that its phase can give. */
export interface Knapsack {
  byPhase: Float64Array;
  /** Those that the mix uses most, in the direction that helps, come first. */
  parts: Part[];
  need: number;
}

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

export function knapsackOf(problem: Problem, limits: PhaseLimits[], mix: MasterInput, sum: RowSum): Knapsack {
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
  scheduled.forEach((resource, i) => {
    const flows = resource.flows.flatMap(({ widthMw, gives }, index) => {
      const rate = terms.reduce((total, { row, sign }) => total + sign * (gives.get(row.family) ?? 0), 0);
      const usedMw = mix.mixes[i].reduce(
        (mw, { column, weight }) => mw + weight * resource.flowAt(column, sum.t, index),
        0,
      );
      return rate === 0 || widthMw === 0 ? [] : { resource: i, index, rate, widthMw, usedMw, price: 0 };
    });
    // Its flows say exactly what it gives, but at its limit they say it in terms that rounding cannot use.
    const givenMw = flows.reduce((mw, { rate, usedMw }) => mw + rate * usedMw, 0);
    if (resource.flows.length > 0 && givenMw < limits[i].most(sum, 0) - AT_LIMIT_MW) return void parts.push(...flows);
    const idleMw = limits[i].most(sum, IDLE);
    need -= idleMw;
    for (let phase = 0; phase < resource.phases; phase++)
      byPhase[firstPhase[i] + phase] = limits[i].most(sum, phase) - idleMw;
  });
  const helpShare = ({ rate, usedMw, widthMw }: Part) => (rate > 0 ? usedMw : widthMw - usedMw) / widthMw;
  parts.sort((a, b) => helpShare(b) - helpShare(a) || a.rate * a.price - b.rate * b.price);
  return { byPhase, parts, need };
}
