import type { Router } from 'vue-router';
import { UNMET_MARKS } from '../../src-main/model/result/unmet-words';
import { countOf } from '../../src-main/model/words';
import { call, type RunSummary } from '../api';
import { doubtsAbout } from '../standing/standing-actions';
import { showToast } from '../ui/toasts';
import { isPending } from './run-queue';

export function hasPlan(run: RunSummary): boolean {
  return run.cost !== null && !isPending(run);
}

export async function setApproved({ id }: RunSummary, approved: boolean): Promise<void> {
  const { run, replaced } = await call('runs.approve', { id, approved });
  const undo = { label: 'Undo', run: () => call('runs.approve', { id: replaced?.id ?? id, approved: true }) };
  const day = run.day ?? run.scenarioName;
  const warning = approved && run.unmet ? ` It is marked “${UNMET_MARKS[run.unmet]}”.` : '';
  const withdraw = { label: 'Undo', run: () => call('runs.approve', { id, approved: false }) };
  const earlier = run.revision ? `revision ${replaced?.revision?.number ?? 1}` : `“${replaced?.name}”`;
  if (replaced) showToast(`This plan takes the place of ${earlier} as approved for ${day}.${warning}`, undo);
  else if (warning) showToast(`This plan is approved for ${day}.${warning}`, withdraw);
  else if (!approved) showToast(`No plan is approved for ${day} now.`, undo);
  const doubts = approved && (await doubtsAbout(id));
  if (doubts) showToast(`Approved, but ${doubts}.`, replaced ? undo : withdraw);
}

export async function planNextDay(router: Router, { id }: Pick<RunSummary, 'id'>, day?: string): Promise<void> {
  const scenario = await call('scenarios.planNextDay', { runId: id, day });
  await router.push({ path: `/scenarios/${scenario.id}`, query: { field: 'scenario.demandMw.0' } });
  showToast('The units begin as the plan before leaves them.');
}

export async function restoreInputs(router: Router, { id }: RunSummary): Promise<void> {
  const { scenario, addedPlant } = await call('scenarios.restoreFromRun', { runId: id });
  await router.push(`/scenarios/${scenario.id}`);
  const plantNote = addedPlant ? ' The plant has changed since, so it has a copy of the plant as it was.' : '';
  showToast(`The run's inputs are now a new scenario.${plantNote}`);
}

export async function deleteRuns(runs: RunSummary[]): Promise<void> {
  const ids = runs.map(({ id }) => id);
  await call('runs.delete', { ids });
  const what = runs.length === 1 ? `“${runs[0].name}”` : countOf(runs.length, 'run');
  const approved = runs.filter((run) => run.approved).length;
  const warning = runs.length === 1 ? ', an approved plan' : `, with ${countOf(approved, 'approved plan')}`;
  showToast(`Deleted ${what}${approved ? warning : ''}.`, { label: 'Undo', run: () => call('runs.undelete', { ids }) });
}
