import { widestJumpMw, type SolverUnit } from '../solver-unit';
import { scaled, type LinearModel, type Terms } from '../../../math/linear-model';
import type { CommitmentColumns, UnitBlock } from './unit-block';

/** Columns by period, both measured from the unit's minimum. They are the same where reserve is not ramped. */
export interface OutputColumns {
  output: number[];
  reachable: number[];
}

/** Limits and ramps in their tight forms (Knueven, Ostrowski and Watson 2020, with Gentile et al. 2017). */
export function addOutput(
  model: LinearModel,
  block: UnitBlock,
  commitment: CommitmentColumns,
  jumps: Terms[],
  holdsReserve: (t: number) => boolean,
): OutputColumns {
  const { unit } = block;
  const columns: OutputColumns = { output: [], reachable: [] };
  const { output, reachable } = columns;
  commitment.on.forEach((on, t) => {
    const lowMw = Math.min(...unit.modes.map((mode) => mode.lowMw[t])) - unit.minMw;
    const highMw = highestMw(unit, t) - unit.minMw;
    reachable[t] = output[t] = model.addColumn(lowMw * model.lower[on], Math.max(0, highMw) * model.upper[on]);
    if (model.upper[on] === 0) return;
    model.addAtMost([
      [on, lowMw],
      [output[t], -1],
    ]);
    if (unit.reserveIsRamped && holdsReserve(t)) {
      reachable[t] = model.addColumn(0, highMw * model.upper[on]);
      model.addAtMost([
        [output[t], 1],
        [reachable[t], -1],
      ]);
    }
    addCeilings(model, unit, commitment, columns, t);
    addRamps(model, unit, commitment, columns, scaled(jumps[t], -1), t);
  });
  return columns;
}

function highestMw({ modes }: SolverUnit, t: number): number {
  return Math.max(...modes.map((mode) => mode.highMw[t]));
}

/** A start up to a minimum up time ago, or a stop as near ahead, lowers the ceiling; no run has both that close. */
function addCeilings(
  model: LinearModel,
  unit: SolverUnit,
  { on, start, stop }: CommitmentColumns,
  columns: OutputColumns,
  t: number,
) {
  const highMw = highestMw(unit, t);
  const [riseMw, fallMw] = [unit.rampUpMw, unit.rampDownMw].map((mw) => mw + widestJumpMw(unit));
  const afterStart: Terms = [];
  for (let k = 0; k < unit.minUp && k <= t && unit.startLimitMw + k * riseMw < highMw; k++) {
    afterStart.push([start[t - k], highMw - unit.startLimitMw - k * riseMw]);
  }
  const beforeStop: Terms = [];
  for (let k = 0; k < unit.minUp && t + 1 + k < on.length && unit.stopLimitMw + k * fallMw < highMw; k++) {
    beforeStop.push([stop[t + 1 + k], highMw - unit.stopLimitMw - k * fallMw]);
  }
  const addCeiling = (column: number, starts: Terms, stops: Terms) => {
    const ceiling: Terms = [
      [column, 1],
      [on[t], unit.minMw - highMw],
    ];
    if (starts.length + stops.length <= unit.minUp) return void model.addAtMost([...ceiling, ...starts, ...stops]);
    // Either side in full, and of the other what still cannot fall in the same run, or only what it takes off beyond.
    const beyond = (whole: Terms, other: Terms): Terms =>
      unit.minUp === 1
        ? [[other[0][0], Math.max(0, other[0][1] - whole[0][1])]]
        : other.slice(0, unit.minUp - whole.length);
    model.addAtMost([...ceiling, ...starts, ...beyond(starts, stops)]);
    model.addAtMost([...ceiling, ...stops, ...beyond(stops, starts)]);
  };
  const { output, reachable } = columns;
  if (reachable[t] !== output[t]) addCeiling(reachable[t], afterStart, beforeStop.slice(0, 1));
  if (reachable[t] === output[t] || beforeStop.length > 1) addCeiling(output[t], afterStart, beforeStop);
}

function addRamps(
  model: LinearModel,
  unit: SolverUnit,
  { on, start, stop }: CommitmentColumns,
  columns: OutputColumns,
  widening: Terms,
  t: number,
) {
  const { output, reachable } = columns;
  const { minMw, rampUpMw, rampDownMw } = unit;
  if (t === 0) {
    if (unit.before.mw === undefined) return;
    model.addAtMost([[reachable[0], 1], [on[0], minMw - unit.before.mw - rampUpMw], ...widening]);
    model.addAtMost([[output[0], -1], [on[0], unit.before.mw - rampDownMw - minMw], ...widening]);
    return;
  }
  if (model.upper[on[t - 1]] === 0) return;
  if (rampUpMw < highestMw(unit, t) - minMw) {
    const atStart = Math.min(unit.startLimitMw, highestMw(unit, t)) - minMw;
    model.addAtMost([
      [reachable[t], 1],
      [output[t - 1], -1],
      [on[t], -rampUpMw],
      [start[t], rampUpMw - atStart],
      ...widening,
    ]);
  }
  if (rampDownMw < highestMw(unit, t - 1) - minMw) {
    const atStop = Math.min(unit.stopLimitMw, highestMw(unit, t - 1)) - minMw;
    model.addAtMost([
      [output[t - 1], 1],
      [output[t], -1],
      [on[t - 1], -rampDownMw],
      [stop[t], rampDownMw - atStop],
      ...widening,
    ]);
  }
}
