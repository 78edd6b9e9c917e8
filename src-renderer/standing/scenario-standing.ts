import { computed, inject, type InjectionKey, provide, type Ref } from 'vue';
import type { CasePath } from '../../src-main/model/case';
import type { PlantDraft, ScenarioDraft } from '../../src-main/model/case/draft';
import { findOutageConflicts } from '../../src-main/model/desk/conflicts';
import { placeOutages, withOutages } from '../../src-main/model/desk/outages';
import { call } from '../api';
import { flushEdits } from '../ui/pending-edits';
import { useLoadedStanding } from './loaded-standing';

const STANDING: InjectionKey<ReturnType<typeof standingOf>> = Symbol('standing');

function standingOf(
  id: number,
  plantId: number,
  plant: Readonly<Ref<PlantDraft>>,
  draft: Readonly<Ref<ScenarioDraft>>,
) {
  const { value: standing } = useLoadedStanding(
    () => id,
    () => call('standing.ofScenario', { id }),
  );
  // Placed here, so that they keep step with a horizon that is being edited.
  const placed = computed(() =>
    placeOutages(standing.value?.outages ?? [], draft.value, standing.value?.setAsideOutageIds),
  );
  return {
    id,
    plantId,
    standing,
    placed,
    /** The scenario as it is solved. */
    solved: computed(() => withOutages(draft.value, placed.value)),
    conflicts: computed(() => findOutageConflicts(plant.value, draft.value, placed.value)),
    /** For series that were pasted or imported whole, and so are this day's even if no value changed. */
    async noteReplaced(paths: CasePath[]): Promise<void> {
      if (!standing.value?.copied.length) return;
      await flushEdits();
      await call('standing.confirmCopied', { scenarioId: id, paths });
    },
  };
}

/** Tells the parts of a scenario's editor what it takes from the plant and from the day before. */
export function provideScenarioStanding(...subject: Parameters<typeof standingOf>) {
  const standing = standingOf(...subject);
  provide(STANDING, standing);
  return standing;
}

/** Undefined where a draft is no stored scenario, as in a replan. */
export const useStandingIfAny = () => inject(STANDING, undefined);

export function useScenarioStanding() {
  const standing = useStandingIfAny();
  if (!standing) throw new Error("This part must stand inside a scenario's editor.");
  return standing;
}
