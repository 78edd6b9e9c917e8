import type { Schedule } from '../../../problem/schedule';
import type { SolverUnit } from '../solver-unit';

export const BEFORE_HORIZON = -1;

/** The steps that the programme took, each pointing at the one before, from which the best schedule is read back. */
export class Trail {
  private readonly parent: number[] = [];
  private readonly mw: number[] = [];
  /** For a stop, the last period on. */
  private readonly period: number[] = [];
  private size = 0;

  clear(): void {
    this.size = 0;
  }

  /** A period on, with the previous output that is best when ramps allow it; NaN for the first period of a run. */
  addPeriodOn(parent: number, bestPreviousMw: number): number {
    return this.addStop(parent, bestPreviousMw, 0);
  }

  addStop(parent: number, lastMw: number, lastPeriod: number): number {
    this.parent[this.size] = parent;
    this.mw[this.size] = lastMw;
    this.period[this.size] = lastPeriod;
    return this.size++;
  }

  readBack(lastStop: number, unit: SolverUnit, target: Schedule): void {
    target.state.fill(0);
    target.mw.fill(0);
    let step = lastStop;
    while (step !== BEFORE_HORIZON) {
      let mw = this.mw[step];
      let t = this.period[step];
      step = this.parent[step];
      while (step !== BEFORE_HORIZON && !Number.isNaN(mw)) {
        target.state[t] = 1;
        target.mw[t--] = mw;
        mw = Math.min(Math.max(this.mw[step], mw - unit.rampUpMw), mw + unit.rampDownMw);
        step = this.parent[step];
      }
    }
  }
}
