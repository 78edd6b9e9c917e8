import type { Router } from 'vue-router';
import type { CasePath } from '../../../src-main/model/case';
import { call, type RunRecord } from '../../api';
import { replanPathOf } from '../../replan/replan-path';
import { showToast } from '../../ui/toasts';
import { fieldAddress, presentPath } from '../field-link';
import { unlessDeleted } from '../loaded';
import { restoreInputs } from '../run-actions';

/** Opens the editor on a field of a run's case, or with an empty path on its scenario. A revision opens its replan. */
export async function openField(router: Router, run: RunRecord, path: CasePath): Promise<void> {
  if (run.revision) return void (await router.push(replanPathOf(run)));
  const [plant, scenario] = await Promise.all([
    unlessDeleted(call('plants.get', { id: run.plantId })),
    unlessDeleted(call('scenarios.get', { id: run.scenarioId })),
  ]);
  if (!plant || !scenario) {
    const restore = { label: 'Restore its inputs', run: () => restoreInputs(router, run) };
    return showToast('The scenario of this run has been deleted.', restore);
  }
  await router.push(fieldAddress(presentPath(path, run.case, { plant: plant.draft, scenario: scenario.draft }), run));
}
