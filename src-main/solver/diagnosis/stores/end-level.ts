import type { Case } from '../../../model/case';
import type { Cause } from '../../../model/result';
import { formatMwh } from '../../../model/words';
import type { ViolationSolver } from '../least-violation';
import { periodName } from '../../../model/time/period-words';
import { causeOf } from '../reason';
import { levelFields, levelsOfStores, setLevels, storeField } from './levels';

const STEPS_A_MWH = 10;

/** The first store whose end level alone stands in the way, with a level that it can end at. */
export function endLevelCause(infeasible: Case, solver: ViolationSolver): Cause | undefined {
  const last = infeasible.scenario.demandMw.length - 1;
  for (const { store, minMwh, startMwh, endMwh } of levelsOfStores(infeasible)) {
    const endingAt = (steps: number) => {
      const eased = { ...infeasible, scenario: { ...infeasible.scenario } };
      setLevels(eased, store.name, startMwh, steps / STEPS_A_MWH);
      return solver.solve(eased);
    };
    let [met, broken] = [Math.floor(minMwh * STEPS_A_MWH), Math.ceil(endMwh * STEPS_A_MWH)];
    if (endMwh <= minMwh || typeof endingAt(met) !== 'number') continue;
    while (broken - met > 1) {
      const steps = Math.floor((met + broken) / 2);
      const answer = endingAt(steps);
      if (answer === 'unknown') break;
      if (answer === 'infeasible') broken = steps;
      else met = steps;
    }
    const sentences = [
      `No plan meets every period and leaves ${store.name} at its end level of ${formatMwh(endMwh)} after ${periodName(infeasible.scenario, last)}.`,
      `With an end level of ${formatMwh(Math.max(met / STEPS_A_MWH, minMwh))}, every period can be met.`,
    ];
    const fields = [
      ...levelFields(infeasible, store.name, 'endMwh'),
      ...levelFields(infeasible, store.name, 'startMwh'),
      storeField(infeasible, store.name, 'Charging limit', 'chargeMw'),
    ];
    return causeOf(sentences, [{ periods: [last + 1], fields }], [store.name]);
  }
  return undefined;
}
