import type { Case } from '../model/case';
import { caseFromDrafts } from '../model/case/draft';
import { withOutages } from '../model/desk/outages';
import { InputError } from '../model/basics/input-error';
import { validateCase } from '../model/validation';
import type { ScenarioRecord } from '../store/records';
import type { Store } from '../store/store';
import { outagesOf } from './desk/inputs';

export function validCase(input: unknown): Case {
  const validation = validateCase(input);
  if (!validation.ok) throw InputError.fromFaults('Mend the case first:', validation.faults);
  return validation.case;
}

/** A scenario as it is solved and exported: with the plant's outages among its windows. */
export function caseOfScenario(store: Store, scenario: ScenarioRecord): Case {
  const draft = withOutages(scenario.draft, outagesOf(store, scenario));
  return validCase(caseFromDrafts(store.plants.get(scenario.plantId).draft, draft));
}
