import { slopeOf, straightPartAt, type UnitCurve } from '../curve';
import type { SolverUnit } from '../solver-unit';
import { scaled, type LinearModel, type Terms } from '../../../math/linear-model';
import type { CommitmentColumns, UnitBlock } from './unit-block';

/** A line below a convex function of the output above the minimum. */
interface Support {
  slope: number;
  intercept: number;
  /** The least output above the minimum at which it touches. */
  touchesMw: number;
}

/** One period of one block, for which it writes curves as linear terms that never exceed them. */
export class CurveTerms {
  private square?: Terms;
  private pieces?: { chosen: number; mw: number }[];
  private readonly unit: SolverUnit;
  private readonly on: number;
  /** The outputs above the minimum that matter. */
  private readonly lowMw: number;
  private readonly highMw: number;

  constructor(
    private readonly model: LinearModel,
    private readonly block: UnitBlock,
    private readonly commitment: CommitmentColumns,
    private readonly output: number,
    private readonly t: number,
  ) {
    this.unit = block.unit;
    this.on = commitment.on[t];
    this.lowMw = block.unit.lowMw[t] - block.unit.minMw;
    this.highMw = block.unit.highMw[t] - block.unit.minMw;
  }

  of(curve: UnitCurve): Terms {
    const straight = this.unit.convexStretches.length > 1 ? this.chosenPiece(curve) : this.convexPieces(curve);
    if (curve.square === 0) return straight;
    const { minMw } = this.unit;
    this.square ??= [[this.on, minMw ** 2], [this.output, 2 * minMw], ...this.squareAboveMinimum()];
    return [...straight, ...scaled(this.square, curve.square)];
  }

  /** Perspective tangents (Frangioni and Gentile 2006), divided by the range to keep the rows in MW. */
  private squareAboveMinimum(): Terms {
    const { minMw, maxMw } = this.unit;
    const rangeMw = maxMw - minMw || 1;
    const within = (mw: number) => Math.min(this.highMw, Math.max(this.lowMw, mw - minMw));
    const touches = [...new Set(this.block.tangentsMw[this.t].map(within))].sort((a, b) => a - b);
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
    const { minMw } = this.unit;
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
    const { model, unit, on, output, t } = this;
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
      const atStart = lift(unit.startLimitMw - unit.minMw);
      const atStop = Math.max(0, lift(unit.stopLimitMw - unit.minMw) - (unit.minUp === 1 ? atStart : 0));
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

  /** For a curve that is not convex: a binary chooses the piece. Cost and heat share the choice. */
  private chosenPiece(curve: UnitCurve): Terms {
    this.pieces ??= this.addPieces(curve.mw);
    return this.pieces.flatMap(({ chosen, mw }, k): Terms => [
      [chosen, curve.value[k]],
      [mw, slopeOf(curve, k)],
    ]);
  }

  private addPieces(breakpoints: number[]) {
    const { model } = this;
    const choice: Terms = [[this.on, -1]];
    const total: Terms = [[this.output, -1]];
    const pieces = breakpoints.slice(1).map((endMw, k) => {
      const widthMw = endMw - breakpoints[k];
      const chosen = model.addColumn(0, 1, 0, true);
      const mw = model.addColumn(0, widthMw);
      model.addAtMost([
        [mw, 1],
        [chosen, -widthMw],
      ]);
      choice.push([chosen, 1]);
      total.push([chosen, breakpoints[k] - breakpoints[0]], [mw, 1]);
      return { chosen, mw };
    });
    model.addRow(0, choice, 0);
    model.addRow(0, total, 0);
    return pieces;
  }
}
