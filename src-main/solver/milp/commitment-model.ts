import type { Problem } from '../problem/problem';
import { addCommitment } from './commitment-rules';
import { CurveTerms } from './curve-terms';
import { LinearModel, scaled, type Terms } from './linear-model';
import { addOutput, type OutputColumns } from './output-rules';
import { addStartCosts, type Restart } from './start-costs';
import type { CommitmentColumns, UnitBlock } from './unit-block';

export interface BlockColumns extends CommitmentColumns, OutputColumns {
  block: UnitBlock;
  restarts: Restart[];
}

export interface CommitmentModel {
  linear: LinearModel;
  blocks: BlockColumns[];
  /** For each period, a column for each block of the other supply. */
  others: number[][];
}

/**
 * The whole problem as a MILP whose cost never exceeds the true one. `extraTerms` adds to a coupling row, which lets a
 * caller make the rows elastic.
 */
export function buildCommitmentModel(
  problem: Problem,
  unitBlocks: UnitBlock[],
  extraTerms?: (linear: LinearModel, row: number) => Terms,
): CommitmentModel {
  const { periods, need } = problem;
  const linear = new LinearModel();
  const supply: Terms[] = Array.from(need, () => []);
  const blocks = unitBlocks.map((block) => addBlock(linear, problem, block, supply));
  const others = problem.others.map((other, t) => {
    linear.offset += other.baseCost;
    const base = linear.addColumn(other.baseMw, other.baseMw);
    const columns = other.blocks.map((block) => linear.addColumn(0, block.mw, block.price));
    for (const row of [t, periods + t]) for (const column of [base, ...columns]) supply[row].push([column, 1]);
    return columns;
  });
  supply.forEach((terms, row) => {
    if (need[row] === -Infinity) return;
    terms.push(...(extraTerms?.(linear, row) ?? []));
    linear.addRow(need[row], terms, row < periods ? need[row] : Infinity);
  });
  return { linear, blocks, others };
}

function addBlock(linear: LinearModel, { periods, need }: Problem, block: UnitBlock, supply: Terms[]): BlockColumns {
  const { unit } = block;
  const commitment = addCommitment(linear, block);
  const restarts = addStartCosts(linear, block, commitment);
  const { output, reachable } = addOutput(linear, block, commitment, (t) => need[periods + t] > -Infinity);
  commitment.on.forEach((on, t) => {
    if (linear.upper[on] === 0) return;
    supply[t].push([on, unit.minMw], [output[t], 1]);
    if (unit.reserveIsRamped) supply[periods + t].push([on, unit.minMw], [reachable[t], 1]);
    else supply[periods + t].push([on, unit.highMw[t]]);
    const curves = new CurveTerms(linear, block, commitment, output[t], t);
    linear.addCost(curves.of(unit.cost));
    if (!unit.heat) return;
    const heat = curves.of(unit.heat);
    unit.capShare.forEach((share, k) => supply[2 * periods + k].push(...scaled(heat, -share)));
  });
  return { block, ...commitment, output, reachable, restarts };
}
