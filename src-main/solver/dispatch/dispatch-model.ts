import { segmentAt, slopeOf, valueAt, type UnitCurve } from '../problem/curve';
import type { Problem, SolverUnit } from '../problem/problem';
import { ceilingMw, reachableMw } from '../unit/schedule';
import type { OutputRange } from './output-range';
import { ProgrammeBuilder } from './programme-builder';

/** A coupling row may be missed by this much, at a high price, so that one met only at the very limit keeps an interior. */
const GIVE_MW = 2e-5;
/** In typical prices. */
export const GIVE_PRICE = 1e4;
const NARROWEST_MW = 1e-8;
const NO_ROW = -1;

/** What a period lacks in output or reserve; negative where it has too much output. */
export interface Miss {
  period: number;
  isReserve: boolean;
  mw: number;
}

/** A variable that adds output in a period, of a unit or (unit -1) of the other supply. */
export interface Slice {
  variable: number;
  unit: number;
  period: number;
}

/**
 * The dispatch of a fixed commitment. Each output is its least value plus slices, cut at the curve's breakpoints and
 * where more output stops adding to the next period's reachable output. Convexity fills them in order.
 */
export class DispatchModel {
  readonly builder = new ProgrammeBuilder();
  readonly slices: Slice[] = [];
  private readonly blockPeriods: number;
  /** The most that the slices can add to each coupling row. */
  private readonly span: Float64Array;

  constructor(
    private readonly problem: Problem,
    commitment: Uint8Array[],
    ranges: OutputRange[],
  ) {
    const { periods, need, units } = problem;
    this.span = new Float64Array(need.length);
    this.blockPeriods = 2 ** Math.ceil(Math.log2(Math.max(4, units.length / 2)));
    need.forEach((target, row) => {
      const rank = row < 2 * periods ? this.rankInBlock(row % periods, 30) : Infinity;
      this.builder.addRow(target === -Infinity ? 0 : target, rank);
    });
    units.forEach((unit, i) => this.addUnit(unit, i, commitment[i], ranges[i]));
    this.addOtherSupply();
    this.addSlacks();
  }

  /** Nested dissection in time: a block's inner ramp rows by halving, its coupling rows, then the ramps out of it. */
  private rankInBlock(t: number, level: number): number {
    return Math.floor(t / this.blockPeriods) * 32 + level;
  }

  private rampRank(t: number): number {
    return t % this.blockPeriods === 0 ? this.rankInBlock(t, 31) : this.rankInBlock(t, 31 - Math.clz32(t & -t));
  }

  private reserveRow(t: number): number {
    const row = this.problem.periods + t;
    return this.problem.need[row] === -Infinity ? NO_ROW : row;
  }

  private addUnit(unit: SolverUnit, index: number, on: Uint8Array, range: OutputRange): void {
    const { periods, priceScale } = this.problem;
    const { builder } = this;
    const { lowMw, highMw } = range;
    let rampIn = NO_ROW;
    for (let t = 0; t < periods; t++) {
      if (!on[t]) continue;
      builder.target[t] -= lowMw[t];
      if (this.reserveRow(t) !== NO_ROW) builder.target[periods + t] -= reachableMw(unit, { on, mw: lowMw }, t);
      const { heat } = unit;
      if (heat)
        unit.capShare.forEach((share, k) => (builder.target[2 * periods + k] += share * valueAt(heat, lowMw[t])));

      const goesOn = t + 1 < periods && on[t + 1] === 1;
      const rampOut = goesOn ? this.addRamp(unit, range, t + 1) : NO_ROW;
      const feedsReserve = goesOn && unit.reserveIsRamped && this.reserveRow(t + 1) !== NO_ROW;
      const kneeMw = feedsReserve ? ceilingMw(unit, on, t + 1) - unit.rampUpMw : -Infinity;
      for (let mw = lowMw[t]; mw < highMw[t] - NARROWEST_MW;) {
        const segment = segmentAt(unit.cost, mw + NARROWEST_MW);
        const isBelowKnee = mw < kneeMw - NARROWEST_MW;
        const endMw = Math.min(highMw[t], unit.cost.mw[segment + 1], isBelowKnee ? kneeMw : Infinity);
        const cost = incrementAt(unit.cost, segment, mw) / priceScale;
        this.addSlice(index, t, endMw - mw, cost, unit.cost.square / priceScale);
        if (isBelowKnee) this.enterCoupling(periods + t + 1, endMw - mw);
        builder.enter(rampIn, 1);
        builder.enter(rampOut, -1);
        if (heat) this.enterCaps(unit, incrementAt(heat, segment, mw), heat.square, endMw - mw);
        mw = endMw;
      }
      rampIn = rampOut;
    }
  }

  /** The row that holds the change of output into period t within the ramps, if they can bind. */
  private addRamp(unit: SolverUnit, { lowMw, highMw }: OutputRange, t: number): number {
    const mostRiseMw = highMw[t] - lowMw[t - 1];
    const mostFallMw = highMw[t - 1] - lowMw[t];
    if (mostRiseMw <= unit.rampUpMw + NARROWEST_MW && mostFallMw <= unit.rampDownMw + NARROWEST_MW) return NO_ROW;
    const row = this.builder.addRow(lowMw[t - 1] - lowMw[t] - unit.rampDownMw, this.rampRank(t));
    if (unit.rampUpMw + unit.rampDownMw > 0) {
      this.builder.addVariable(unit.rampUpMw + unit.rampDownMw, 0);
      this.builder.enter(row, -1);
    }
    return row;
  }

  private addSlice(unit: number, period: number, widthMw: number, cost: number, square: number): void {
    this.slices.push({ variable: this.builder.addVariable(widthMw, cost, square), unit, period });
    this.enterCoupling(period, widthMw);
  }

  private enterCoupling(row: number, widthMw: number): void {
    this.builder.enter(row, 1);
    this.span[row] += widthMw;
  }

  private enterCaps(unit: SolverUnit, gjPerMw: number, square: number, widthMw: number): void {
    unit.capShare.forEach((share, k) => {
      if (share === 0) return;
      const row = 2 * this.problem.periods + k;
      this.builder.enter(row, -share * gjPerMw, -share * square);
      this.span[row] += share * widthMw * (Math.abs(gjPerMw) + square * widthMw);
    });
  }

  private addOtherSupply(): void {
    this.problem.others.forEach((other, t) => {
      const reserveRow = this.reserveRow(t);
      this.builder.target[t] -= other.baseMw;
      if (reserveRow !== NO_ROW) this.builder.target[reserveRow] -= other.baseMw;
      for (const block of other.blocks) {
        this.addSlice(-1, t, block.mw, block.price / this.problem.priceScale, 0);
        if (reserveRow !== NO_ROW) this.enterCoupling(reserveRow, block.mw);
      }
    });
  }

  private addSlacks(): void {
    const { builder } = this;
    this.span.forEach((span, row) => {
      builder.addVariable(GIVE_MW, GIVE_PRICE);
      builder.enter(row, 1);
      if (row < this.problem.periods) builder.addVariable(GIVE_MW, GIVE_PRICE);
      else builder.addVariable(span + Math.abs(builder.target[row]) + 1, 0);
      builder.enter(row, -1);
    });
  }

  /** The periods that fail even on their own. The builder's first rows are the problem's coupling rows. */
  plainMisses(): Miss[] {
    const { periods } = this.problem;
    return this.builder.target.slice(0, 2 * periods).flatMap((target, row) => {
      const mw = target > 0 || row >= periods ? Math.max(0, target - this.span[row]) : target;
      return Math.abs(mw) > GIVE_MW ? [{ period: row % periods, isReserve: row >= periods, mw }] : [];
    });
  }

  /** Whether the dispatch can change anything in a coupling row. */
  canMove(row: number): boolean {
    return this.span[row] > 0;
  }
}

function incrementAt(curve: UnitCurve, segment: number, mw: number): number {
  return slopeOf(curve, segment) + 2 * curve.square * mw;
}
