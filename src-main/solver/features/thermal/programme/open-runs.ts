import { ConvexFunction } from '../../../math/convex-function';
import { BEFORE_HORIZON } from './trail';

/** A run that is still open: its least cost so far as a function of the current output. */
export class OpenRun {
  cost = new ConvexFunction();
  mode = 0;
  /** The first period in which it may be off, and the first in which it may be in another mode. */
  freeAt = 0;
  modeFreeAt = 0;
  /** Whether it has just changed its mode. Every open run may, so such runs come in numbers. */
  hasChanged = false;
  starts = 0;
  step = BEFORE_HORIZON;
}

/** The runs of one period, and those that are being made of them for the next. */
export class OpenRuns {
  current: OpenRun[] = [];
  count = 0;
  private next: OpenRun[] = [];
  private nextCount = 0;
  private readonly range = new ConvexFunction();
  private spare = new ConvexFunction();

  clear(): void {
    this.count = this.nextCount = 0;
  }

  /** Storage for one more of the next period's runs, which counts only once it is kept. */
  draft(): OpenRun {
    return (this.next[this.nextCount] ??= new OpenRun());
  }

  keepDraft(): void {
    this.nextCount++;
  }

  /** Makes period t's runs the current ones, less each that another beats everywhere while being at least as free. */
  advance(t: number, isConvex: boolean, isRampFree: boolean): void {
    const runs = this.next;
    let count = this.nextCount;
    for (let k = count - 1; k >= 0; k--) {
      const run = runs[k];
      const freeAt = Math.max(run.freeAt, t + 2);
      const modeFreeAt = Math.max(run.modeFreeAt, t + 1);
      // A long minimum time keeps many runs open. They take turns, or comparing them would cost more than carrying them.
      if (isConvex && !run.hasChanged && freeAt > t + 2 && (freeAt - t) % (1 + (count >> 2)) !== 0) continue;
      for (let j = 0; j < count; j++) {
        const rival = runs[j];
        if (j === k || rival.mode !== run.mode || rival.freeAt > freeAt || rival.modeFreeAt > modeFreeAt) continue;
        if (rival.starts > run.starts) continue;
        const isBeaten = isRampFree
          ? rival.cost.least <= run.cost.least
          : isConvex
            ? rival.cost.liesBelow(run.cost)
            : !this.trim(run, rival);
        if (!isBeaten) continue;
        runs[k] = runs[--count];
        runs[count] = run;
        break;
      }
    }
    this.next = this.current;
    this.current = runs;
    this.count = count;
    this.nextCount = 0;
  }

  /** On a curve that is not convex, runs seldom beat each other everywhere, so each loses the ends where it is beaten. */
  private trim(run: OpenRun, rival: OpenRun): boolean {
    const kept = run.cost.rangeUnbeaten(rival.cost);
    if (!kept) return false;
    if (kept[0] > run.cost.fromMw || kept[1] < run.cost.toMw) {
      this.range.setConstant(kept[0], kept[1], 0);
      this.spare.setSum(run.cost, this.range, Infinity);
      [run.cost, this.spare] = [this.spare, run.cost];
    }
    return true;
  }
}
