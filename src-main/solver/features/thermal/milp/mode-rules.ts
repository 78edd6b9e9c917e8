import type { LinearModel, Terms } from '../../../math/linear-model';
import type { OutputColumns } from './output-rules';
import type { CommitmentColumns, UnitBlock } from './unit-block';

export interface ModeCommitment {
  modes: CommitmentColumns[];
  /** For each period, the changes of mode into it, each with its jump. */
  jumps: Terms[];
}

const negated = (columns: number[]): Terms => columns.map((column) => [column, -1]);

/** The modes as a flow from period to period, with the minimum times on its arcs (after Morales-España et al. 2016). */
export function addModes(model: LinearModel, { unit, allowed }: UnitBlock, whole: CommitmentColumns): ModeCommitment {
  if (unit.modes.length === 1) return { modes: [whole], jumps: whole.on.map(() => []) };
  const modes: CommitmentColumns[] = unit.modes.map(() => ({ on: [], start: [], stop: [] }));
  const entries: number[][][] = unit.modes.map(() => []);
  const jumps: Terms[] = [];
  let previous = unit.modes.map((_, m) =>
    unit.before.state === m + 1 ? model.addColumn(1, 1) : model.addColumn(0, 0),
  );
  const arc = (isOpen: boolean, cost = 0) => model.addColumn(0, isOpen ? 1 : 0, cost, true);
  allowed.forEach((may, t) => {
    const exits: number[][] = [];
    unit.modes.forEach(({ bits, canStart, canStop }, m) => {
      modes[m].on[t] = arc((may & bits) !== 0);
      entries[m][t] = [(modes[m].start[t] = arc(canStart))];
      exits[m] = [(modes[m].stop[t] = arc(canStop))];
    });
    jumps[t] = unit.modes.flatMap(({ changes }, m) =>
      changes.map(({ to, cost, jumpMw }): Terms[0] => {
        const column = arc(true, cost);
        exits[m].push(column);
        entries[to][t].push(column);
        return [column, jumpMw];
      }),
    );
    for (const key of ['on', 'start', 'stop'] as const) {
      model.addRow(0, [[whole[key][t], 1], ...negated(modes.map((mode) => mode[key][t]))], 0);
    }
    unit.modes.forEach(({ minPeriods }, m) => {
      const on = modes[m].on[t];
      model.addRow(
        0,
        [[on, 1], ...negated([previous[m], ...entries[m][t]]), ...exits[m].map((exit): Terms[0] => [exit, 1])],
        0,
      );
      model.addRow(0, [[on, 1], ...negated(entries[m].slice(-minPeriods).flat())], Infinity);
    });
    previous = modes.map((mode) => mode.on[t]);
  });
  return { modes, jumps };
}

/** Shares the unit's output among its modes. Gives each one's, by period, measured from its own minimum. */
export function addModeOutputs(
  model: LinearModel,
  { unit }: UnitBlock,
  whole: CommitmentColumns,
  modes: CommitmentColumns[],
  { output, reachable }: OutputColumns,
): number[][] {
  if (modes.length === 1) return [output];
  const outputs: number[][] = modes.map(() => []);
  whole.on.forEach((isOn, t) => {
    const total: Terms = [
      [output[t], -1],
      [isOn, -unit.minMw],
    ];
    const top: Terms = [
      [reachable[t], 1],
      [isOn, unit.minMw],
    ];
    unit.modes.forEach(({ minMw, lowMw, highMw }, m) => {
      const { on, start } = modes[m];
      const above = (outputs[m][t] = model.addColumn(0, Math.max(0, highMw[t] - minMw) * model.upper[on[t]]));
      const lostAtStartMw = Math.max(0, highMw[t] - unit.startLimitMw);
      model.addAtMost([
        [on[t], lowMw[t] - minMw],
        [above, -1],
      ]);
      model.addAtMost([
        [above, 1],
        [on[t], minMw - highMw[t]],
        [start[t], lostAtStartMw],
      ]);
      total.push([on[t], minMw], [above, 1]);
      top.push([on[t], -highMw[t]]);
    });
    model.addRow(0, total, 0);
    if (reachable[t] !== output[t]) model.addAtMost(top);
  });
  return outputs;
}
