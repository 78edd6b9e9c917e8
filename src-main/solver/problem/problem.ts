import type { AnyResource, ScheduledResource, Stack } from './resource';
import type { RowTable } from './rows';
import { groupTwins } from './twins';

/** A stack among all of a problem's, whose blocks are numbered through. */
export interface NumberedStack extends Stack {
  firstBlock: number;
}

/** Choose a schedule for each resource so that together they give each row its need, at the least cost. */
export class Problem {
  /** The scheduled ones come first, so each has the same index here and in `scheduled`. */
  readonly resources: AnyResource[];
  readonly scheduled: ScheduledResource[];
  /** Where each scheduled resource's phases begin when all are numbered through; the last entry is their count. */
  readonly firstPhase = [0];
  readonly stacks: NumberedStack[] = [];
  readonly blockCount: number = 0;
  /** For each row, the stacks that give to it. */
  readonly stacksIn: NumberedStack[][];
  /** A typical cost of a MW for one period. */
  readonly priceScale: number;
  readonly meanUnitMw: number;
  private knownTwins: number[][] | undefined = undefined;

  constructor(
    readonly periods: number,
    readonly periodHours: number,
    readonly rows: RowTable,
    resources: AnyResource[],
    priceScale?: number,
  ) {
    this.scheduled = resources.filter((resource) => resource.kind === 'scheduled');
    this.scheduled.forEach(({ phases }, i) => this.firstPhase.push(this.firstPhase[i] + phases));
    const divisible = resources.filter((resource) => resource.kind === 'divisible');
    this.resources = [...this.scheduled, ...divisible];
    this.stacksIn = rows.all.map(() => []);
    for (const stack of divisible.flatMap((resource) => resource.stacks)) {
      const numbered = { ...stack, firstBlock: this.blockCount };
      this.blockCount += stack.blocks.length;
      this.stacks.push(numbered);
      for (const row of stack.rows) this.stacksIn[row.index].push(numbered);
    }
    this.meanUnitMw = this.scheduled.reduce((mw, { maxMw }) => mw + maxMw, 0) / this.scheduled.length || 1;
    this.priceScale = priceScale ?? typicalPrice(this.scheduled);
  }

  /** The scheduled resources, by index, in groups that nothing tells apart. */
  get twins(): number[][] {
    return (this.knownTwins ??= groupTwins(this.scheduled));
  }

  /** More than any plan can cost. A bound this high proves that there is none. */
  get costCeiling(): number {
    return 2 * this.resources.reduce((sum, resource) => sum + resource.costCeiling, 1);
  }
}

/** The full-load price of the resource in the middle of the plant's capacity. */
function typicalPrice(scheduled: ScheduledResource[]): number {
  const priced = scheduled
    .map(({ maxMw, fullLoadPrice = 0 }) => ({ mw: maxMw, price: Math.abs(fullLoadPrice) }))
    .filter(({ price }) => price > 0)
    .sort((a, b) => a.price - b.price);
  let leftMw = priced.reduce((sum, offer) => sum + offer.mw, 0) / 2;
  return priced.find((offer) => (leftMw -= offer.mw) <= 0)?.price ?? 1;
}
