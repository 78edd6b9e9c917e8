import { isDeepStrictEqual } from 'node:util';
import type { Case } from '../model/case';
import { caseFromDrafts, toPlantDraft } from '../model/case/draft';
import type { SolveOptions } from '../model/options/solve-options';
import type { ScenarioRecord } from '../store/records';
import type { Services } from './services';
import { unusedName } from '../model/words/unused-name';

/**
 * Adds a case's scenario to a plant that has every value of the case's own, or else to a new plant. No plant is ever
 * changed. `copyMark` sets a new plant's name apart from one that exists.
 */
export function addCase(
  { store, emit }: Services,
  { plant, scenario }: Case,
  { options, copyMark, likeliestPlantId }: { options: SolveOptions; copyMark: string; likeliestPlantId?: number },
): { scenario: ScenarioRecord; addedPlant: boolean } {
  const plants = store.plants.list();
  const isSame = ({ id }: { id: number }) => {
    const stored = caseFromDrafts(store.plants.get(id).draft, scenario).plant;
    return isDeepStrictEqual({ ...stored, name: plant.name }, plant);
  };
  const same = [
    ...plants.filter(({ id }) => id === likeliestPlantId),
    ...plants.filter(({ name }) => name === plant.name || name.startsWith(`${plant.name} (${copyMark}`)),
  ].find(isSame);
  const added = store.transaction(() => {
    const { id } = same ?? store.plants.add(toPlantDraft({ ...plant, name: unusedName(plant.name, plants, copyMark) }));
    const name = unusedName(scenario.name, store.scenarios.list(id), copyMark);
    return store.scenarios.add(id, { ...scenario, name }, options);
  });
  if (!same) emit('plants.changed', { id: added.plantId });
  emit('scenarios.changed', { ids: [added.id] });
  return { scenario: added, addedPlant: !same };
}
