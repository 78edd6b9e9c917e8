import type { LinearModel, Terms } from '../../../math/linear-model';
import { MAY_BE_OFF, MAY_BE_ON } from '../../../problem/schedule';
import type { CommitmentColumns, UnitBlock } from './unit-block';

/** Three binaries a period (Garver 1962), with the minimum times of Rajan and Takriti (2005). */
export function addCommitment(model: LinearModel, { unit, count, allowed }: UnitBlock): CommitmentColumns {
  const columns: CommitmentColumns = { on: [], start: [], stop: [] };
  const { on, start, stop } = columns;
  const initialCount = unit.before.state ? count : 0;
  const minUp = Math.max(unit.minUp, Math.min(...unit.modes.map((mode) => mode.minPeriods)));
  let previous = model.addColumn(initialCount, initialCount);
  allowed.forEach((may, t) => {
    if (may === 0) model.addRow(1, [], 1);
    on[t] = model.addColumn(may & MAY_BE_OFF || !may ? 0 : count, may & MAY_BE_ON ? count : 0, 0, true);
    const change = (from: number, to: number, cost: number) =>
      model.addColumn(
        Math.max(0, model.lower[to] - model.upper[from]),
        Math.max(0, model.upper[to] - model.lower[from]),
        cost,
        true,
      );
    start[t] = change(previous, on[t], 0);
    stop[t] = change(on[t], previous, unit.stopCost);
    model.addRow(
      0,
      [
        [on[t], 1],
        [previous, -1],
        [start[t], -1],
        [stop[t], 1],
      ],
      0,
    );
    // A unit's only mode may still forbid a start or a stop.
    if (!unit.modes.some((mode) => mode.canStart)) model.addAtMost([[start[t], 1]]);
    if (!unit.modes.some((mode) => mode.canStop)) model.addAtMost([[stop[t], 1]]);
    model.addAtMost([...lastOf(start, minUp), [on[t], -1]]);
    model.addAtMost([...lastOf(stop, unit.minDown), [on[t], 1]], count);
    previous = on[t];
  });
  model.addAtMost(lastOf(start, start.length), unit.maxStarts * count);
  return columns;
}

function lastOf(columns: number[], count: number): Terms {
  return columns.slice(-count).map((column) => [column, 1]);
}
