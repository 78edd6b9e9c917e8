import type { FmsgSettings } from '../../../model/options/solve-options';
import type { Problem } from '../../problem/problem';

/** The paper's parameters from the case's own scale, less those that the user has set. */
export function settingsFor(problem: Problem, dualBound: number, chosen: Partial<FmsgSettings> = {}): FmsgSettings {
  const unitMw = problem.meanUnitMw;
  const moneyScale = Math.max(Math.abs(dualBound), problem.priceScale * unitMw * problem.periods);
  const given = Object.fromEntries(Object.entries(chosen).filter(([, value]) => value !== undefined));
  const lSlope = chosen.lSlope ?? 0.05 * problem.priceScale;
  return {
    alpha: 5,
    stepFactor: 0.1,
    stepRule: '3.7',
    firstLevel: dualBound + 0.03 * moneyScale,
    firstDelta: 0.03 * moneyScale,
    cBar: lSlope,
    lSlope,
    lLimit: 25 * lSlope,
    violationToleranceMw: 0.02 * unitMw,
    ...given,
  };
}
