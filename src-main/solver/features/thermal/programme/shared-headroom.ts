import type { ConvexFunction } from '../../../math/convex-function';
import { heightAt, type Polyline } from '../../../math/polyline';

/** Earnings are at most `slope` × the reachable output + `byOutput`. */
export interface EarningsBound {
  slope: number;
  byOutput: Polyline;
}

/** How a run may enter a period. */
export interface Entry {
  riseMw: number;
  fallMw: number;
  ceilingMw: number;
}

const SAME_MW = 1e-9;

/**
 * A period in which up products and the ramped reserve compete for headroom, so that its earnings depend on the previous
 * output as well as its own. By duality they are the least of a few bounds, each a sum of one term for either output.
 */
export class SharedHeadroom {
  /** Outputs between which all that follows is straight, and each series at those outputs. */
  private readonly knotsMw: number[];
  private readonly slopes: number[] = [];
  /** How far each bound lies above the best earnings, at no reachable output. */
  private readonly leads: number[][] = [];
  /** The reachable output at which each bound gives way to the next. */
  private readonly turnsMw: number[][] = [];

  /** The bounds' slopes fall, and the last is zero. */
  constructor(best: Polyline, bounds: EarningsBound[]) {
    const knotsMw = (this.knotsMw = [...best.x]);
    for (const { byOutput } of bounds)
      for (let k = 1; k + 1 < byOutput.x.length; k++) insertRising(knotsMw, byOutput.x[k]);
    const bestAt = knotsMw.map((mw) => heightAt(best, mw));
    const leadOf = ({ byOutput }: EarningsBound) => knotsMw.map((mw, k) => heightAt(byOutput, mw) - bestAt[k]);
    for (let j = 0, lead = leadOf(bounds[0]); j + 1 < bounds.length; j++) {
      const next = leadOf(bounds[j + 1]);
      this.slopes.push(bounds[j].slope);
      this.leads.push(lead);
      this.turnsMw.push(lead.map((own, k) => (next[k] - own) / (bounds[j].slope - bounds[j + 1].slope)));
      lead = next;
    }
  }

  /**
   * Sets `target` to the least, over previous outputs within a ramp, of `previous` plus what is lost against the best
   * earnings. Gives that previous output for each output; undefined where no output can be reached.
   */
  arrive(target: ConvexFunction, previous: ConvexFunction, { riseMw, fallMw, ceilingMw }: Entry): Polyline | undefined {
    const { knotsMw, slopes, leads, turnsMw } = this;
    const fromMw = Math.max(knotsMw[0], previous.fromMw - fallMw);
    const toMw = Math.min(ceilingMw, knotsMw[knotsMw.length - 1], previous.toMw + riseMw);
    if (fromMw > toMw + SAME_MW) return undefined;
    /** The reachable output that would be best if each bound held alone. */
    const wantedMw = slopes.map((slope) => Math.min(ceilingMw, previous.leastAtSlope(slope) + riseMw));
    const levelsMw = [...wantedMw, previous.leastAtMw + riseMw, ceilingMw];
    const outputsMw = this.cornersOf(levelsMw, riseMw + fallMw, fromMw, Math.max(fromMw, toMw));

    const path: Polyline = { x: outputsMw, y: [] };
    let lastLoss = 0;
    let k = 1;
    target.begin(fromMw);
    outputsMw.forEach((mw, corner) => {
      while (k < knotsMw.length - 1 && knotsMw[k] < mw) k++;
      const share = knotsMw[k] > knotsMw[k - 1] ? (mw - knotsMw[k - 1]) / (knotsMw[k] - knotsMw[k - 1]) : 0;
      let bestMw = previous.leastAtMw;
      for (let j = 0; j < slopes.length; j++) {
        bestMw = Math.max(bestMw, Math.min(wantedMw[j], between(turnsMw[j], k, share)) - riseMw);
      }
      const previousMw = Math.min(Math.max(bestMw, mw - riseMw), mw + fallMw);
      const reachableMw = Math.min(ceilingMw, previousMw + riseMw);
      let loss = 0;
      for (let j = 0; j < slopes.length; j++)
        loss = Math.max(loss, -slopes[j] * reachableMw - between(leads[j], k, share));
      if (corner > 0) target.appendAlong(previous, mw, path.y[corner - 1], previousMw, lastLoss, loss);
      path.y.push(previousMw);
      lastLoss = loss;
    });
    return path;
  }

  /** Every output at which the best previous output, or the bound that holds, can change. */
  private cornersOf(levelsMw: number[], swingMw: number, fromMw: number, toMw: number): number[] {
    const { knotsMw } = this;
    const corners = [fromMw, toMw];
    for (const mw of knotsMw) insertRising(corners, mw);
    for (const mw of levelsMw) {
      insertRising(corners, mw);
      insertRising(corners, mw - swingMw);
    }
    for (const turnMw of this.turnsMw) {
      for (let k = 1; k < knotsMw.length; k++) {
        const left = knotsMw[k - 1];
        const right = knotsMw[k];
        for (const mw of levelsMw) insertZero(corners, left, right, turnMw[k - 1] - mw, turnMw[k] - mw);
        insertZero(corners, left, right, turnMw[k - 1] - left, turnMw[k] - right);
        insertZero(corners, left, right, turnMw[k - 1] - left - swingMw, turnMw[k] - right - swingMw);
      }
    }
    return corners;
  }
}

/** Adds an output that lies between the first and the last, and is not there yet. */
function insertRising(outputsMw: number[], mw: number): void {
  let k = 0;
  while (k < outputsMw.length && outputsMw[k] < mw) k++;
  if (k === 0 || k === outputsMw.length || mw < outputsMw[k - 1] + SAME_MW || mw > outputsMw[k] - SAME_MW) return;
  for (let last = outputsMw.length; last > k; last--) outputsMw[last] = outputsMw[last - 1];
  outputsMw[k] = mw;
}

/** Adds the output at which a straight line with these ends crosses zero. */
function insertZero(outputsMw: number[], leftMw: number, rightMw: number, atLeft: number, atRight: number): void {
  if (atLeft * atRight < 0) insertRising(outputsMw, leftMw + ((rightMw - leftMw) * atLeft) / (atLeft - atRight));
}

function between(series: number[], k: number, share: number): number {
  return series[k - 1] + share * (series[k] - series[k - 1]);
}
