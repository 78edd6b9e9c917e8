import type { LinearModel, Terms } from '../../../math/linear-model';
import { RESERVE } from '../../../problem/rows';
import type { SolverUnit } from '../solver-unit';
import { holdsWhileOff, mostHeldMw, roomWhileOffMw } from '../unit-products';
import type { TieredStart } from './exact-starts';
import type { OutputColumns } from './output-rules';
import type { CommitmentColumns } from './unit-block';

export interface UnitColumns extends CommitmentColumns, OutputColumns {
  modes: CommitmentColumns[];
  tiered: TieredStart[];
}

/** A unit's reserve products. Gives the columns whose sum is each holding, in the order of a schedule's `extra`. */
export function addProducts(model: LinearModel, unit: SolverUnit, columns: UnitColumns, supply: Terms[]): number[][] {
  const { holdings, rows } = unit;
  const periods = columns.on.length;
  const whileOn = columns.on.map((_, t) => addWhileOn(model, unit, columns, t));
  const whileOff = holdsWhileOff(unit) ? addWhileOff(model, unit, columns) : [];
  return holdings.flatMap(({ family, isUp }, k) =>
    Array.from({ length: periods }, (_, t) => {
      if (isUp && !unit.reserveIsRamped) supply[rows.at(RESERVE, t).index].push([whileOn[t][k], -1]);
      const held = whileOff.length > 0 ? [whileOn[t][k], whileOff[t][k]] : [whileOn[t][k]];
      supply[rows.at(family, t).index].push(...ones(held));
      return held;
    }),
  );
}

const ones = (columns: number[]): Terms => columns.map((column) => [column, 1]);

function addWhileOn(
  model: LinearModel,
  unit: SolverUnit,
  { on, output, reachable, modes }: UnitColumns,
  t: number,
): number[] {
  const { holdings, minMw } = unit;
  const held = holdings.map((_, k) => {
    const column = model.addColumn(0, mostHeldMw(unit, k) * model.upper[on[t]]);
    model.addAtMost([
      [column, 1],
      [on[t], -mostHeldMw(unit, k)],
    ]);
    return column;
  });
  for (const { members, mw } of unit.responseLimits)
    model.addAtMost([...ones(members.map((k) => held[k])), [on[t], -mw]]);
  const up = ones(held.filter((_, k) => holdings[k].isUp));
  const down = ones(held.filter((_, k) => holdings[k].isDown));
  const byMode = (mwOf: (m: number) => number): Terms => modes.map((mode, m) => [mode.on[t], mwOf(m)]);
  if (up.length > 0) model.addAtMost([...up, [reachable[t], 1], ...byMode((m) => minMw - unit.modes[m].highMw[t])]);
  if (down.length > 0) model.addAtMost([...down, [output[t], -1], ...byMode((m) => unit.modes[m].lowMw[t] - minMw)]);
  return held;
}

function addWhileOff(model: LinearModel, unit: SolverUnit, { on, stop, tiered }: UnitColumns): number[][] {
  const runningUp: number[][] = on.map(() => []);
  for (const { column, t, runUpMw } of tiered) runUpMw.forEach((_, k) => runningUp[t - 1 - k].push(column));
  return on.map((isOn, t) => {
    const roomMw = t < unit.before.readyAt ? 0 : roomWhileOffMw(unit, t);
    const isReady = model.addColumn(0, 1);
    model.addAtMost(ones([isReady, isOn, ...stop.slice(Math.max(0, t + 1 - unit.readyAfter), t + 1)]), 1);
    model.addAtMost(ones([isReady, isOn, ...runningUp[t]]), 1);
    const held = unit.holdings.map(({ offMw }) => {
      const column = model.addColumn(0, Math.min(offMw, roomMw));
      model.addAtMost([
        [column, 1],
        [isReady, -Math.min(offMw, roomMw)],
      ]);
      return column;
    });
    model.addAtMost([...ones(held), [isReady, -roomMw]]);
    return held;
  });
}
