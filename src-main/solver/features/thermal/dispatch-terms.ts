import type { DispatchModel } from '../../problem/dispatch-model';
import type { ReadSolution } from '../../problem/resource';
import { BALANCE, isAsked, RESERVE } from '../../problem/rows';
import type { Schedule } from '../../problem/schedule';
import { ceilingMw, reachableMw } from './column';
import { segmentAt, slopeOf, valueAt, type UnitCurve } from './curve';
import { outputRange, type OutputRange } from './output-range';
import type { SolverUnit } from './solver-unit';

const NARROWEST_MW = 1e-8;
const NO_LINK = -1;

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
  const { heat, rows } = unit;
  const [balance, reserve] = [rows.of(BALANCE), rows.of(RESERVE)];
  const slices: { variable: number; t: number }[] = [];
  let rampIn = NO_LINK;
  for (let t = 0; t < state.length; t++) {
    if (!state[t]) continue;
    model.give(balance[t], lowMw[t]);
    model.give(reserve[t], reachableMw(unit, { state, mw: lowMw }, t));
    const caps = unit.caps.filter(({ row }) => row.from <= t && t < row.to);
    if (heat) for (const { row, perGj } of caps) model.give(row, -perGj * valueAt(heat, lowMw[t]));

    const goesOn = t + 1 < state.length && state[t + 1] > 0;
    const rampOut = goesOn ? addRamp(unit, model, range, t + 1) : NO_LINK;
    const feedsReserve = goesOn && unit.reserveIsRamped && isAsked(reserve[t + 1]);
    const kneeMw = feedsReserve ? ceilingMw(unit, state, t + 1) - unit.rampUpMw : -Infinity;
    for (let mw = lowMw[t]; mw < highMw[t] - NARROWEST_MW;) {
      const segment = segmentAt(unit.cost, mw + NARROWEST_MW);
      const isBelowKnee = mw < kneeMw - NARROWEST_MW;
      const endMw = Math.min(highMw[t], unit.cost.mw[segment + 1], isBelowKnee ? kneeMw : Infinity);
      slices.push({
        t,
        variable: model.addVariable(endMw - mw, incrementAt(unit.cost, segment, mw), unit.cost.square),
      });
      model.enter(balance[t], 1);
      if (isBelowKnee) model.enter(reserve[t + 1], 1);
      model.enterLink(rampIn, 1);
      model.enterLink(rampOut, -1);
      if (heat) {
        for (const { row, perGj } of caps)
          model.enter(row, -perGj * incrementAt(heat, segment, mw), -perGj * heat.square);
      }
      mw = endMw;
    }
    rampIn = rampOut;
  }
  return (values) => {
    const mw = lowMw.slice();
    for (const { variable, t } of slices) mw[t] += values[variable];
    return { state, mw };
  };
}

/** The link that holds the change of output into period t within the ramps, if they can bind. */
function addRamp(unit: SolverUnit, model: DispatchModel, { lowMw, highMw }: OutputRange, t: number): number {
  const mostRiseMw = highMw[t] - lowMw[t - 1];
  const mostFallMw = highMw[t - 1] - lowMw[t];
  if (mostRiseMw <= unit.rampUpMw + NARROWEST_MW && mostFallMw <= unit.rampDownMw + NARROWEST_MW) return NO_LINK;
  const link = model.addLink(t, lowMw[t - 1] - lowMw[t] - unit.rampDownMw);
  if (unit.rampUpMw + unit.rampDownMw > 0) {
    model.addVariable(unit.rampUpMw + unit.rampDownMw);
    model.enterLink(link, -1);
  }
  return link;
}

function incrementAt(curve: UnitCurve, segment: number, mw: number): number {
  return slopeOf(curve, segment) + 2 * curve.square * mw;
}
