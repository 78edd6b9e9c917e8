import { NO_LINK, type DispatchModel } from '../../problem/dispatch-model';
import { isAsked, RESERVE } from '../../problem/rows';
import { ceilingMw } from './column';
import type { OutputRange } from './output-range';
import { jumpInto, type SolverUnit } from './solver-unit';
import { mostHeldMw, roomWhileOffMw, standbyPeriods } from './unit-products';

const NARROWEST_MW = 1e-8;

/** A unit's holdings in a dispatch, and the links through which they and its outputs share its range. */
export class HeldInDispatch {
  /** For each period, the links that its output enters. */
  readonly outputLinks: [link: number, rate: number][][];
  /** The periods in which the headroom for the ramped reserve is a variable here, and output alone is given to that row. */
  readonly hasHeadroom: boolean[] = [];
  private readonly variables: { variable: number; at: number }[] = [];

  constructor(
    private readonly unit: SolverUnit,
    private readonly model: DispatchModel,
    private readonly state: Uint8Array,
    private readonly range: OutputRange,
  ) {
    this.outputLinks = Array.from(state, () => []);
    state.forEach((mode, t) => mode && this.addWhileOn(t));
    for (const t of standbyPeriods(unit, state)) {
      const roomMw = roomWhileOffMw(unit, t);
      const widthsMw = unit.holdings.map(({ offMw }) => Math.min(offMw, roomMw));
      const link = this.addLimit(t, roomMw, sum(widthsMw));
      widthsMw.forEach((widthMw, k) => this.addHolding(k, t, widthMw, [link]));
    }
  }

  read(values: Float64Array): Float64Array {
    const heldMw = new Float64Array(this.unit.holdings.length * this.state.length);
    for (const { variable, at } of this.variables) heldMw[at] = values[variable];
    return heldMw;
  }

  private addWhileOn(t: number): void {
    const { unit, model, state, outputLinks } = this;
    const { holdings } = unit;
    const { lowMw, highMw } = this.range;
    const mode = unit.modes[state[t] - 1];
    const [aboveMw, belowMw, swingMw] = [mode.highMw[t] - lowMw[t], highMw[t] - mode.lowMw[t], highMw[t] - lowMw[t]];
    const widthsMw = holdings.map(({ isUp, isDown }, k) =>
      Math.min(mostHeldMw(unit, k), isUp ? aboveMw : Infinity, isDown ? belowMw : Infinity),
    );
    const upMw = sum(widthsMw.filter((_, k) => holdings[k].isUp));
    const downMw = sum(widthsMw.filter((_, k) => holdings[k].isDown));
    const reserve = unit.rows.at(RESERVE, t);
    this.hasHeadroom[t] = unit.reserveIsRamped && isAsked(reserve) && upMw > NARROWEST_MW;
    const topMw = ceilingMw(unit, state, t) - lowMw[t];
    const headroomMw = this.hasHeadroom[t] ? topMw : 0;

    const above = upMw > NARROWEST_MW ? this.addLimit(t, aboveMw, swingMw + upMw + headroomMw) : NO_LINK;
    const below = downMw > NARROWEST_MW ? this.addLimit(t, lowMw[t] - mode.lowMw[t], downMw, swingMw) : NO_LINK;
    outputLinks[t].push([above, 1], [below, -1]);
    const limits = unit.responseLimits.map(({ members, mw }) =>
      this.addLimit(t, mw, sum(members.map((k) => widthsMw[k]))),
    );
    holdings.forEach(({ isUp, isDown }, k) => {
      const own = limits.filter((_, limit) => unit.responseLimits[limit].members.includes(k));
      const isAdded = this.addHolding(k, t, widthsMw[k], [isUp ? above : NO_LINK, isDown ? below : NO_LINK, ...own]);
      if (isAdded && isUp && !unit.reserveIsRamped) model.enter(reserve, -1);
    });
    if (headroomMw <= NARROWEST_MW) return;

    const links = [topMw < aboveMw ? this.addLimit(t, topMw, swingMw + topMw) : NO_LINK, this.addRampLimit(t, topMw)];
    for (const link of links) outputLinks[t].push([link, 1]);
    model.addVariable(headroomMw);
    model.enter(reserve, 1);
    for (const link of [above, ...links]) model.enterLink(link, 1);
  }

  /** Output and headroom together stay within one ramp of the previous output. */
  private addRampLimit(t: number, topMw: number): number {
    const { unit, state, model } = this;
    const { lowMw, highMw } = this.range;
    const previousMw = t === 0 ? (unit.before.mw ?? Infinity) : state[t - 1] ? lowMw[t - 1] : Infinity;
    const roomMw = previousMw + unit.rampUpMw + jumpInto(unit, state, t) - lowMw[t];
    if (roomMw >= topMw) return NO_LINK;
    const link = model.addLink(t, roomMw);
    model.addVariable(Math.max(0, roomMw) + (t > 0 ? highMw[t - 1] - lowMw[t - 1] : 0) + 1);
    model.enterLink(link, 1);
    if (t > 0) this.outputLinks[t - 1].push([link, -1]);
    return link;
  }

  /** A link that keeps its terms at or below `mostMw`, if they could add up to more. They can take off `takenMw`. */
  private addLimit(t: number, mostMw: number, addedMw: number, takenMw = 0): number {
    if (addedMw <= mostMw + NARROWEST_MW) return NO_LINK;
    const link = this.model.addLinkWithin(t, mostMw);
    this.model.addVariable(Math.max(0, mostMw) + takenMw + 1);
    this.model.enterLink(link, 1);
    return link;
  }

  private addHolding(k: number, t: number, widthMw: number, links: number[]): boolean {
    const { unit, model } = this;
    if (widthMw <= NARROWEST_MW) return false;
    this.variables.push({ variable: model.addVariable(widthMw), at: k * this.state.length + t });
    model.enter(unit.rows.at(unit.holdings[k].family, t), 1);
    for (const link of links) model.enterLink(link, 1);
    return true;
  }
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
