import type { Problem } from '../problem/problem';
import { IDLE, type Column } from '../problem/schedule';
import type { Cut } from './rounding';

let bonusStorage = new Float64Array(0);

/**
 * What the cuts pay resource i for its phases and flows; undefined where there are none. `prices` holds the multipliers
 * of the rows, then of the cuts. The next call overwrites the answer.
 */
export function bonusOf(problem: Problem, cuts: Cut[], i: number, prices: Float64Array): Float64Array | undefined {
  if (cuts.length === 0) return undefined;
  const { phases, flows } = problem.scheduled[i];
  const size = problem.periods * (phases + flows.length);
  const first = problem.firstPhase[i];
  if (bonusStorage.length < size) bonusStorage = new Float64Array(size);
  const bonus = bonusStorage.fill(0, 0, size);
  for (let k = 0, row = problem.rows.count; k < cuts.length; k++, row++) {
    if (prices[row] <= 0) continue;
    const { period, byPhase, terms } = cuts[k];
    for (let phase = 0; phase < phases; phase++) bonus[period * phases + phase] += prices[row] * byPhase[first + phase];
    if (flows.length === 0) continue;
    for (const { resource, index, rate } of terms) {
      if (resource === i) bonus[problem.periods * (phases + index) + period] += prices[row] * rate;
    }
  }
  return bonus;
}

/** For two twins. */
export function arePaidAlike(problem: Problem, cuts: Cut[], i: number, j: number, prices: Float64Array): boolean {
  const { rows, firstPhase, scheduled } = problem;
  for (let k = 0; k < cuts.length; k++) {
    const { byPhase } = cuts[k];
    for (let phase = 0; prices[rows.count + k] > 0 && phase < scheduled[i].phases; phase++)
      if (byPhase[firstPhase[i] + phase] !== byPhase[firstPhase[j] + phase]) return false;
  }
  return scheduled[i].flows.length === 0;
}

/** A column's supply, followed by what it gives to each cut. */
export function supplyWithCuts(problem: Problem, cuts: Cut[], i: number, column: Column): Float64Array {
  const { supply } = column;
  if (cuts.length === 0) return supply;
  const extended = new Float64Array(supply.length + cuts.length);
  const own = problem.scheduled[i];
  extended.set(supply);
  for (let k = 0; k < cuts.length; k++) {
    const { period, terms } = cuts[k];
    const phase = own.phaseAt(column, period);
    if (phase !== IDLE) extended[supply.length + k] = cuts[k].byPhase[problem.firstPhase[i] + phase];
    if (own.flows.length === 0) continue;
    for (const { resource, index, rate } of terms) {
      if (resource === i) extended[supply.length + k] += rate * own.flowAt(column, period, index);
    }
  }
  return extended;
}
