import type { UnitWindow } from '../../model/case';
import { covers, isSameWindow } from '../../model/desk/outages';
import type { ScenarioRecord } from '../../store/records';
import type { Store } from '../../store/store';
import { outagesOf } from './inputs';

/**
 * Makes a scenario that was restored from a run solve as that run did. Outages that the run knew stay the plant's, and
 * those that it did not know are set aside.
 */
export function keepOutagesAsFrozen(store: Store, scenario: ScenarioRecord): ScenarioRecord {
  const placed = outagesOf(store, scenario);
  if (placed.length === 0) return scenario;
  const frozen = (scenario.draft.windows ?? []) as UnitWindow[];
  const unknown = placed.filter(({ window }) => !frozen.some((own) => covers(own, window)));
  const windows = frozen.filter((own) => !placed.some(({ window }) => isSameWindow(own, window)));
  return store.transaction(() => {
    store.scenarios.saveMarks(scenario.id, { setAsideOutageIds: unknown.map(({ outage }) => outage.id) });
    store.scenarios.save(scenario.id, { draft: { ...scenario.draft, windows } });
    return store.scenarios.get(scenario.id);
  });
}
