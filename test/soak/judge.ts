import type { Case } from '../../src-main/model/case';
import { checkPlan } from '../../src-main/model/checker';
import type { Result } from '../../src-main/model/result';

/** The cost of a checked plan and who found it. Infinity where no one has. */
export interface Witness {
  name: string;
  cost: number;
  /** Whether no plan costs less, as after exhaustive search. */
  isOptimum: boolean;
}

/** What rounding and the solvers' own tolerances may move a cost by. */
export const slackOf = (cost: number) => 1e-6 * Math.abs(cost) + 1e-3;

function planFaults(input: Case, result: Result, witness: Witness): string[] {
  if (result.cost === undefined) return [];
  const { cost, findings } = checkPlan(input, result);
  const faults = findings.map(({ message }) => `the checker refuses its plan: ${message}`);
  if (cost !== result.cost) faults.push(`its plan costs ${cost}, not ${result.cost}`);
  if (witness.isOptimum && cost + slackOf(cost) < witness.cost)
    faults.push(`its plan at ${cost} beats the optimum of ${witness.name}, ${witness.cost}`);
  return faults;
}

function proofFaults(result: Result, { name, cost }: Witness): string[] {
  if (cost === Infinity) return [];
  if (result.status === 'infeasible') return [`it says infeasible, but ${name} has a plan at ${cost}`];
  const bound = Math.max(...[result, ...result.convergence].map(({ lowerBound = -Infinity }) => lowerBound));
  return bound > cost + slackOf(cost) ? [`its bound ${bound} lies above the plan of ${name} at ${cost}`] : [];
}

/** In money: what HiGHS's tolerance can leave open. It exceeds the smallest gap only where a plan costs next to nothing. */
const HIGHS_BLUR = 1e-6;

/** Only `lr` may end with a gap, and only the clock excuses an end with no verdict. */
function endingFaults({ method, status, ending, notice, gap, cost, lowerBound }: Result): string[] {
  if (notice) return [`it gives notice: ${notice}`];
  if (ending === 'proof' || ending === 'time-limit' || (method === 'lr' && status === 'feasible')) return [];
  if (method === 'milp' && (cost ?? Infinity) - (lowerBound ?? -Infinity) < HIGHS_BLUR) return [];
  return [`it ends ${status} (${ending}) with a gap of ${gap}`];
}

/** All that is wrong with a result, in the light of the best plan that anyone has found. */
export function faultsOf(input: Case, result: Result, witness: Witness): string[] {
  return [...planFaults(input, result, witness), ...proofFaults(result, witness), ...endingFaults(result)];
}
