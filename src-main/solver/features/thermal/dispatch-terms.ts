import { segmentAt, slopeOf, type UnitCurve } from '../../math/curve';
import { NO_LINK, type DispatchModel } from '../../problem/dispatch-model';
import type { ReadSolution } from '../../problem/resource';
import { BALANCE, isAsked, RESERVE } from '../../problem/rows';
import type { Schedule } from '../../problem/schedule';
import { ceilingMw, columnOf } from './column';
import { HeldInDispatch } from './dispatch-products';
import { outputRange, type OutputRange } from './output-range';
import { jumpInto, termsIn, type SolverUnit } from './solver-unit';

const NARROWEST_MW = 1e-8;

/**
 * Each output is its least value plus slices, cut at the curve's breakpoints and where more output stops adding to the
 * next period's reachable output. Convexity fills them in order.
 */
export function addToDispatch(
  unit: SolverUnit,
  model: DispatchModel,
  schedule: Schedule,
): ReadSolution<Schedule> | undefined {
  const range = outputRange(unit, schedule);
  if (!range) return undefined;
  const { state } = schedule;
  const { lowMw, highMw } = range;
  const [balance, reserve] = [unit.rows.of(BALANCE), unit.rows.of(RESERVE)];
  const { supply } = columnOf(unit, { state, mw: lowMw });
  const held = unit.holdings.length > 0 ? new HeldInDispatch(unit, model, state, range) : undefined;
  held?.hasHeadroom.forEach((isOwn, t) => isOwn && (supply[reserve[t].index] = lowMw[t]));
  for (let row = 0; row < supply.length; row++) if (supply[row] !== 0) model.give(unit.rows.all[row], supply[row]);
  const sliceVariables: number[] = [];
  const slicePeriods: number[] = [];
  let rampIn = NO_LINK;
  for (let t = 0; t < state.length; t++) {
    if (!state[t]) continue;
    const mode = unit.modes[state[t] - 1];
    const cost = mode.cost[t];
    const heat = mode.heat?.[t];
    const caps = termsIn(mode.burn.caps, t);
    const goesOn = t + 1 < state.length && state[t + 1] > 0;
    const jumpMw = goesOn ? jumpInto(unit, state, t + 1) : 0;
    const rampOut = goesOn ? addRamp(model, range, t + 1, unit.rampUpMw + jumpMw, unit.rampDownMw + jumpMw) : NO_LINK;
    const feedsReserve = goesOn && unit.reserveIsRamped && isAsked(reserve[t + 1]) && !held?.hasHeadroom[t + 1];
    const kneeMw = feedsReserve ? ceilingMw(unit, state, t + 1) - unit.rampUpMw - jumpMw : -Infinity;
    for (let mw = lowMw[t]; mw < highMw[t] - NARROWEST_MW;) {
      const segment = segmentAt(cost, mw + NARROWEST_MW);
      const isBelowKnee = mw < kneeMw - NARROWEST_MW;
      const endMw = Math.min(highMw[t], cost.mw[segment + 1], isBelowKnee ? kneeMw : Infinity);
      if (endMw <= mw) break;
      sliceVariables.push(model.addVariable(endMw - mw, incrementAt(cost, segment, mw), cost.square));
      slicePeriods.push(t);
      model.enter(balance[t], 1);
      if (isBelowKnee) model.enter(reserve[t + 1], 1);
      if (held?.hasHeadroom[t]) model.enter(reserve[t], 1);
      if (held) for (const [link, rate] of held.outputLinks[t] ?? []) model.enterLink(link, rate);
      model.enterLink(rampIn, 1);
      model.enterLink(rampOut, -1);
      if (heat) {
        for (const { row, weight } of caps)
          model.enter(row, -weight * incrementAt(heat, segment, mw), -weight * heat.square);
      }
      mw = endMw;
    }
    rampIn = rampOut;
  }
  return (values) => {
    const mw = lowMw.slice();
    for (let k = 0; k < sliceVariables.length; k++) mw[slicePeriods[k]] += values[sliceVariables[k]];
    return { state, mw, extra: held?.read(values) };
  };
}

/** The link that holds the change of output into period t within the ramps, if they can bind. */
function addRamp(
  model: DispatchModel,
  { lowMw, highMw }: OutputRange,
  t: number,
  upMw: number,
  downMw: number,
): number {
  const mostRiseMw = highMw[t] - lowMw[t - 1];
  const mostFallMw = highMw[t - 1] - lowMw[t];
  if (mostRiseMw <= upMw + NARROWEST_MW && mostFallMw <= downMw + NARROWEST_MW) return NO_LINK;
  const link = model.addLink(t, lowMw[t - 1] - lowMw[t] - downMw);
  if (upMw + downMw > 0) {
    model.addVariable(upMw + downMw);
    model.enterLink(link, -1);
  }
  return link;
}

function incrementAt(curve: UnitCurve, segment: number, mw: number): number {
  return slopeOf(curve, segment) + 2 * curve.square * mw;
}
