import type { Highs, ModelData, OptionValue } from 'highs';
import type { LinearModel } from './linear-model';

/** HiGHS ended in a way that proves nothing, as when it runs out of memory. */
export class HighsFailure extends Error {}

export interface MipRequest {
  options: Record<string, OptionValue>;
  /** Only solutions below this are sought. */
  cutoff?: number;
  onSolution?: (values: Float64Array, objective: number) => void;
  /** Called now and then with the proven bound; true ends the search. */
  shouldStop?: (bound: number) => boolean;
}

export interface MipAnswer {
  /** Proven: the cutoff where nothing lies below that, and so Infinity for an infeasible model without one. */
  bound: number;
  /** Whether the search ran to its end. */
  isComplete: boolean;
  values?: Float64Array;
}

/** Steps of HiGHS 1.15's presolve. Each cuts off the optimum of a case in the tests. */
const FREE_COLUMN_RULE = 1 << 8;
const AGGREGATOR_RULE = 1 << 12;

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then((module) => module.default({ print: () => {}, printErr: () => {} }));
  return loading;
}

function modelDataOf(linear: LinearModel): ModelData {
  const numCols = linear.cost.length;
  const numRows = linear.rowLower.length;
  return {
    numCols,
    numRows,
    offset: linear.offset,
    colCost: linear.cost,
    colLower: linear.lower,
    colUpper: linear.upper,
    rowLower: linear.rowLower,
    rowUpper: linear.rowUpper,
    integrality: linear.isInteger,
    matrix: {
      format: 'csr',
      numRows,
      numCols,
      starts: linear.rowStart,
      indices: linear.column,
      values: linear.coefficient,
    },
  };
}

export function solveMip(highs: Highs, linear: LinearModel, request: MipRequest): MipAnswer {
  try {
    return runMip(highs, linear, request);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const hasAborted = /abort|memory/i.test(reason);
    // On rare degenerate models HiGHS fails after its presolve, and succeeds without it.
    if (!hasAborted && request.options.presolve !== 'off') {
      return solveMip(highs, linear, { ...request, options: { ...request.options, presolve: 'off' } });
    }
    // An aborted module cannot be used again.
    loading = undefined;
    throw new HighsFailure(hasAborted ? 'HiGHS aborted, most likely for lack of memory.' : `HiGHS failed: ${reason}`);
  }
}

function runMip(
  highs: Highs,
  linear: LinearModel,
  { options, cutoff = Infinity, onSolution, shouldStop }: MipRequest,
): MipAnswer {
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  const hasIntegers = linear.isInteger.includes(1);
  const model = highs.createModel(modelDataOf(linear));
  model.options.set({ output_flag: false, presolve_rule_off: FREE_COLUMN_RULE | AGGREGATOR_RULE, ...options });
  if (cutoff < Infinity && hasIntegers) model.options.set('objective_bound', cutoff);
  const { modelStatus: status } = model.run({
    [callbackType.mipImprovingSolution]: ({ data }) => {
      if (data.mip_solution) onSolution?.(data.mip_solution, data.objective_function_value ?? Infinity);
    },
    [callbackType.mipInterrupt]: (event) => {
      if (shouldStop?.(Math.min(cutoff, event.data.mip_dual_bound ?? -Infinity))) event.interrupt();
    },
  });
  const hasSolution = model.info.get('primal_solution_status') === solutionStatus.feasible;
  const values = hasSolution ? model.getSolution().colValue : undefined;
  const objective = model.getObjectiveValue();
  const mipBound = hasIntegers ? Number(model.info.get('mip_dual_bound')) : -Infinity;
  model.dispose();
  if (values) onSolution?.(values, objective);

  switch (status) {
    case modelStatus.optimal:
      return { bound: Math.min(cutoff, hasIntegers ? mipBound : objective), isComplete: true, values };
    // Every column is bounded on the side that its cost favours, so the model is never unbounded.
    case modelStatus.infeasible:
    case modelStatus.unboundedOrInfeasible:
      return { bound: cutoff, isComplete: true };
    case modelStatus.timeLimit:
    case modelStatus.interrupted:
    case modelStatus.solutionLimit:
      return { bound: Math.min(cutoff, mipBound), isComplete: false, values };
    default:
      throw new Error(`it ended with status ${status}.`);
  }
}
