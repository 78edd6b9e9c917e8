import { heightAt, type Polyline } from '../../../math/polyline';
import type { Schedule } from '../../../problem/schedule';
import { changeBetween, type SolverUnit } from '../solver-unit';

export const BEFORE_HORIZON = -1;

/** The steps that the programme took, each pointing at the one before, from which the best schedule is read back. */
export class Trail {
  private readonly parent: number[] = [];
  private readonly mw: number[] = [];
  /** For a period on, its mode. For a stop, the last period on. */
  private readonly detail: number[] = [];
  /** For the periods on in which the best previous output depends on the period's own. */
  private readonly paths = new Map<number, Polyline>();
  private size = 0;

  clear(): void {
    this.size = 0;
    if (this.paths.size > 0) this.paths.clear();
  }

  /** A period on, with the previous output that is best when ramps allow it; NaN for the first period of a run. */
  addPeriodOn(parent: number, bestPreviousMw: number, mode: number, path: Polyline | undefined): number {
    if (path) this.paths.set(this.size, path);
    return this.addStop(parent, bestPreviousMw, mode);
  }

  addStop(parent: number, lastMw: number, lastPeriod: number): number {
    this.parent[this.size] = parent;
    this.mw[this.size] = lastMw;
    this.detail[this.size] = lastPeriod;
    return this.size++;
  }

  /** Leaves the outputs of the periods off at zero. */
  readBack(lastStop: number, unit: SolverUnit, target: Schedule): void {
    target.state.fill(0);
    target.mw.fill(0);
    let step = lastStop;
    while (step !== BEFORE_HORIZON) {
      let mw = this.mw[step];
      let t = this.detail[step];
      step = this.parent[step];
      while (step !== BEFORE_HORIZON && !Number.isNaN(mw)) {
        const mode = this.detail[step];
        const path = this.paths.size > 0 ? this.paths.get(step) : undefined;
        const bestPreviousMw = path ? heightAt(path, mw) : this.mw[step];
        target.state[t] = mode + 1;
        target.mw[t--] = mw;
        step = this.parent[step];
        const hasChanged = step !== BEFORE_HORIZON && !Number.isNaN(bestPreviousMw) && this.detail[step] !== mode;
        const jumpMw = hasChanged ? (changeBetween(unit, this.detail[step] + 1, mode + 1)?.jumpMw ?? 0) : 0;
        mw = Math.min(Math.max(bestPreviousMw, mw - unit.rampUpMw - jumpMw), mw + unit.rampDownMw + jumpMw);
      }
    }
  }
}
