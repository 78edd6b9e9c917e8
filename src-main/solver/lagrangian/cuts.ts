import { MAY_BE_OFF, MAY_BE_ON, MOST_BLOCKS, type Problem, type SolverUnit } from '../problem/problem';
import { phaseAt, PHASES, STARTING, STOPPING } from '../unit/schedule';
import type { BundleState } from './bundle';
import { Rounding, type Cut, type PeriodMix } from './rounding';

const LEAST_EFFICACY = 0.03;

/**
 * Whole units and the other supply must cover a period's demand and reserve, and the units' minima must fit below its
 * demand. Rounding these knapsacks gives rules that every plan under `allowed` obeys, but the mix does not.
 */
export function separateCuts(problem: Problem, bundle: BundleState): Cut[] {
  const { units, periods, need, others } = problem;
  const tops = units.map((unit, i) => highestOutputs(unit, bundle.allowed[i]));
  const byPhase = new Float64Array(units.length * PHASES);
  const cuts: Cut[] = [];
  for (let t = 0; t < periods; t++) {
    const mix = periodMix(problem, bundle, t);
    const { baseMw, blocks } = others[t];
    /** Σ mwOf + sign·(other supply) ≥ sign·needMw, with the other supply measured from each end of a block in turn. */
    const tryKnapsack = (
      sign: number,
      needMw: number,
      mwOf: (unit: SolverUnit, phase: number, i: number) => number,
    ) => {
      for (let k = 0; k < byPhase.length; k++)
        byPhase[k] = mwOf(units[Math.floor(k / PHASES)], k % PHASES, Math.floor(k / PHASES));
      let best: Rounding | undefined;
      for (let knot = 0, knotMw = baseMw; knot <= blocks.length; knotMw += blocks[knot++]?.mw ?? 0) {
        const byBlock = blocks.map((_, k) => (k >= knot === sign > 0 ? sign : 0));
        const constant = blocks.reduce((sum, block, k) => sum + (byBlock[k] < 0 ? block.mw : 0), 0);
        const rounding = new Rounding({ period: t, byPhase, byBlock, need: sign * (needMw - knotMw) }, constant, mix);
        if (rounding.findEfficacy() > (best?.efficacy ?? LEAST_EFFICACY)) best = rounding;
      }
      if (best) cuts.push(best.cut());
    };
    const isRamped = units[0].reserveIsRamped;
    tryKnapsack(1, Math.max(need[t], isRamped ? need[periods + t] : 0), (unit, phase, i) =>
      Math.min(
        tops[i][t],
        phase & STARTING ? unit.startLimitMw : Infinity,
        phase & STOPPING ? unit.stopLimitMw : Infinity,
      ),
    );
    if (!isRamped && need[periods + t] > -Infinity) tryKnapsack(1, need[periods + t], (unit) => unit.highMw[t]);
    tryKnapsack(-1, need[t], (unit) => -unit.lowMw[t]);
  }
  return cuts;
}

function periodMix({ units }: Problem, { mixes, blockMw }: BundleState, t: number): PeriodMix {
  const shares = new Float64Array(units.length * PHASES);
  const split: number[] = [];
  mixes.forEach((mix, i) => {
    for (const { column, weight } of mix) {
      if (weight > 0 && column.on[t]) shares[i * PHASES + phaseAt(units[i], column.on, t)] += weight;
    }
    for (let k = i * PHASES; k < (i + 1) * PHASES; k++) {
      if (shares[k] > 1e-4 && shares[k] < 1 - 1e-4 && split.at(-1) !== i) split.push(i);
    }
  });
  return { shares, split, blockMw: blockMw.subarray(t * MOST_BLOCKS) };
}

/** The most that a unit can have ramped to in each period. */
function highestOutputs(unit: SolverUnit, allowed: Uint8Array): Float64Array {
  const tops = new Float64Array(allowed.length);
  let previousMw = unit.initiallyOn ? (unit.initialMw ?? Infinity) : -Infinity;
  let mayHaveBeenOff = !unit.initiallyOn;
  for (let t = 0; t < allowed.length; t++) {
    const mostMw = Math.max(previousMw + unit.rampUpMw, mayHaveBeenOff ? unit.startLimitMw : 0);
    tops[t] = Math.min(unit.highMw[t], mostMw);
    previousMw = allowed[t] & MAY_BE_ON ? tops[t] : -Infinity;
    mayHaveBeenOff = (allowed[t] & MAY_BE_OFF) !== 0;
  }
  return tops;
}
