import kazarlis10 from '../../resources/examples/kazarlis-10.json';
import tuncbilek from '../../resources/examples/tuncbilek.json';
import { toPlantDraft } from '../model/case/draft';
import { DEFAULT_SOLVE_OPTIONS } from '../model/options/solve-options';
import type { Store } from '../store/store';
import { validCase } from './valid-case';

/** What a new database holds. It opens on Tunçbilek, which is small enough to ask for a full proof. */
export function addExamples(store: Store): void {
  const add = (example: unknown, gap: number) => {
    const { plant, scenario } = validCase(example);
    return store.scenarios.add(store.plants.add(toPlantDraft(plant)).id, scenario, { ...DEFAULT_SOLVE_OPTIONS, gap });
  };
  store.preferences.save({ lastScenarioId: add(tuncbilek, 0).id });
  add(kazarlis10, DEFAULT_SOLVE_OPTIONS.gap);
}
