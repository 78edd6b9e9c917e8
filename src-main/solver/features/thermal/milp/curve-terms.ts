import { segmentAt, slopeOf, straightPartAt, type UnitCurve } from '../../../math/curve';
import { scaled, type LinearModel, type Terms } from '../../../math/linear-model';
import { isConvex, type SolverMode, type SolverUnit } from '../solver-unit';
import type { CommitmentColumns } from './unit-block';

/** A line below a convex function of the output above the minimum. */
interface Support {
  slope: number;
  intercept: number;
  /** The least output above the minimum at which it touches. */
  touchesMw: number;
}

/** One period of one mode, for which it writes curves as linear terms that never exceed them. */
export class CurveTerms {
  private square?: Terms;
  private pieces?: { chosen: number; mw: number; fromMw: number; segment: number }[];
  private readonly on: number;
  /** The outputs above the minimum that matter. */
  private readonly lowMw: number;
  private readonly highMw: number;

  constructor(
    private readonly model: LinearModel,
    private readonly unit: SolverUnit,
    private readonly mode: SolverMode,
    private readonly commitment: CommitmentColumns,
    private readonly output: number,
    private readonly t: number,
    private readonly tangentsMw: number[],
  ) {
    this.on = commitment.on[t];
    this.lowMw = mode.lowMw[t] - mode.minMw;
    this.highMw = mode.highMw[t] - mode.minMw;
  }

  of(curve: UnitCurve): Terms {
    const straight = isConvex(this.mode) ? this.convexPieces(curve) : this.chosenPiece(curve);
    if (curve.square === 0) return straight;
    const { minMw } = this.mode;
    this.square ??= [[this.on, minMw ** 2], [this.output, 2 * minMw], ...this.squareAboveMinimum()];
    return [...straight, ...scaled(this.square, curve.square)];
  }

  /** Perspective tangents (Frangioni and Gentile 2006), divided by the range to keep the rows in MW. */
  private squareAboveMinimum(): Terms {
    const { minMw, maxMw } = this.mode;
    const rangeMw = maxMw - minMw || 1;
    const within = (mw: number) => Math.min(this.highMw, Math.max(this.lowMw, mw - minMw));
    const touches = [...new Set(this.tangentsMw.map(within))].sort((a, b) => a - b);
    const supports = touches.map((mw) => ({
      slope: (2 * mw) / rangeMw,
      intercept: -(mw ** 2) / rangeMw,
      touchesMw: mw,
    }));
    return scaled(
      this.highestOf(supports, (mw) => mw ** 2 / rangeMw),
      rangeMw,
    );
  }

  private convexPieces(curve: UnitCurve): Terms {
    const { minMw } = this.mode;
    const supports: Support[] = [];
    for (let k = 0; k + 1 < curve.mw.length; k++) {
      const touchesMw = curve.mw[k] - minMw;
      if (curve.mw[k + 1] - minMw < this.lowMw || (touchesMw >= this.highMw && supports.length > 0)) continue;
      const slope = slopeOf(curve, k);
      supports.push({ slope, intercept: curve.value[k] - slope * touchesMw, touchesMw });
    }
    return this.highestOf(supports, (mw) => straightPartAt(curve, mw + minMw));
  }

  /** A line that touches beyond the start or stop limit is raised to the curve in a run's first or last period. */
  private highestOf([first, ...others]: Support[], valueAt: (mw: number) => number): Terms {
    const { model, unit, mode, on, output, t } = this;
    const { start, stop } = this.commitment;
    const terms: Terms = [
      [on, first.intercept],
      [output, first.slope],
    ];
    if (others.length === 0) return terms;
    const excess = model.addColumn(0, Infinity);
    for (const { slope, intercept, touchesMw } of others) {
      const lift = (limitMw: number) =>
        limitMw < touchesMw ? Math.max(0, valueAt(limitMw) - intercept - slope * limitMw) : 0;
      const atStart = lift(unit.startLimitMw - mode.minMw);
      const atStop = Math.max(0, lift(unit.stopLimitMw - mode.minMw) - (unit.minUp === 1 ? atStart : 0));
      const row: Terms = [
        [on, intercept - first.intercept],
        [output, slope - first.slope],
        [start[t], atStart],
        [excess, -1],
      ];
      if (t + 1 < stop.length) row.push([stop[t + 1], atStop]);
      model.addAtMost(row);
    }
    return [...terms, [excess, 1]];
  }

  /** Where the mode is not convex: a binary chooses the piece. Cost and heat share the choice. */
  private chosenPiece(curve: UnitCurve): Terms {
    this.pieces ??= this.addPieces(curve);
    return this.pieces.flatMap(({ chosen, mw, fromMw, segment }): Terms => [
      [chosen, straightPartAt(curve, fromMw)],
      [mw, slopeOf(curve, segment)],
    ]);
  }

  private addPieces(curve: UnitCurve) {
    const { model, mode } = this;
    const choice: Terms = [[this.on, -1]];
    const total: Terms = [[this.output, -1]];
    const pieces = mode.stretches.flatMap((stretch) => {
      const starts = [stretch.fromMw, ...curve.mw.filter((mw) => mw > stretch.fromMw && mw < stretch.toMw)];
      return starts.map((fromMw, k) => {
        const widthMw = (starts[k + 1] ?? stretch.toMw) - fromMw;
        const chosen = model.addColumn(0, 1, 0, true);
        const mw = model.addColumn(0, widthMw);
        model.addAtMost([
          [mw, 1],
          [chosen, -widthMw],
        ]);
        choice.push([chosen, 1]);
        total.push([chosen, fromMw - mode.minMw], [mw, 1]);
        return { chosen, mw, fromMw, segment: segmentAt(curve, fromMw) };
      });
    });
    model.addRow(0, choice, 0);
    model.addRow(0, total, 0);
    return pieces;
  }
}
