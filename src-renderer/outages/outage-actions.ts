import { shallowRef } from 'vue';
import { describeKind, type Outage, type OutageTerms } from '../../src-main/model/desk/outages';
import { call } from '../api';
import { flushEdits } from '../ui/pending-edits';
import { showToast } from '../ui/toasts';

export interface OutageQuestion {
  title: string;
  units: string[];
  terms: OutageTerms;
  save: (terms: OutageTerms) => Promise<unknown>;
  remove?: () => Promise<unknown>;
}

export const outageQuestion = shallowRef<OutageQuestion>();

async function unitsOf(plantId: number): Promise<string[]> {
  await flushEdits();
  return (await call('outages.list', { plantId })).units;
}

/** Opens the dialog on an outage that begins at this moment. */
export async function askForOutage(plantId: number, start: Pick<OutageTerms, 'startsAt' | 'timeZone'>): Promise<void> {
  const units = await unitsOf(plantId);
  if (units.length === 0) return showToast('The plant needs a unit first.');
  outageQuestion.value = {
    title: 'New outage of the plant',
    units,
    terms: { unit: units[0], kind: 'off', mw: null, endsAt: null, reason: '', ...start },
    save: (terms) => call('outages.save', { plantId, terms }),
  };
}

export async function deleteOutage(plantId: number, { id, ...terms }: Outage): Promise<void> {
  await call('outages.delete', { plantId, id });
  const undo = { label: 'Undo', run: () => call('outages.undelete', { plantId, id }) };
  showToast(`Deleted the ${describeKind(terms)} of ${terms.unit}.`, undo);
}

export async function editOutage(plantId: number, outage: Outage): Promise<void> {
  const { id, ...terms } = outage;
  outageQuestion.value = {
    title: 'Outage of the plant',
    units: await unitsOf(plantId),
    terms,
    save: (changed) => call('outages.save', { plantId, id, terms: changed }),
    remove: () => deleteOutage(plantId, outage),
  };
}

/** Makes a window of the day before an outage of the plant. */
export async function askHowItGoesOn(plantId: number, scenarioId: number, window: OutageTerms): Promise<void> {
  outageQuestion.value = {
    title: 'Make it an outage of the plant',
    units: await unitsOf(plantId),
    terms: window,
    save: (goesOnAs) => call('standing.settleWindow', { scenarioId, window, goesOnAs }),
  };
}
