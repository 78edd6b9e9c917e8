import { valueAt } from './curve';
import type { Problem } from './problem';

/** More than any plan can cost. A bound this high proves that there is none. */
export function costCeiling({ units, others, periods }: Problem): number {
  let ceiling = 1;
  for (const unit of units) {
    const running = Math.max(0, ...unit.cost.mw.map((mw) => valueAt(unit.cost, mw)));
    ceiling += periods * (running + unit.stopCost + unit.startTiers[unit.startTiers.length - 1].cost);
  }
  for (const { baseCost, blocks } of others) {
    ceiling += blocks.reduce((sum, block) => sum + Math.abs(block.price) * block.mw, Math.abs(baseCost));
  }
  return 2 * ceiling;
}
