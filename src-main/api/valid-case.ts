import type { Case } from '../model/case';
import { caseFromDrafts } from '../model/case/draft';
import { InputError } from '../model/basics/input-error';
import { validateCase } from '../model/validation';
import type { ScenarioRecord } from '../store/records';
import type { Store } from '../store/store';

export function validCase(input: unknown): Case {
  const validation = validateCase(input);
  if (!validation.ok) throw InputError.fromFaults('Mend the case first:', validation.faults);
  return validation.case;
}

export function caseOfScenario(store: Store, scenario: ScenarioRecord): Case {
  return validCase(caseFromDrafts(store.plants.get(scenario.plantId).draft, scenario.draft));
}
