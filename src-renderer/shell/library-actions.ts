import { CalendarPlus, Copy, FileDown, Pencil, Trash } from '@lucide/vue';
import { shallowRef } from 'vue';
import { addDays } from '../../src-main/model/desk/days';
import {
  call,
  type OpenedFile,
  openFile,
  type PlantSummary,
  type RunSummary,
  type ScenarioRecord,
  type ScenarioSummary,
} from '../api';
import { router } from '../router';
import type { MenuItem } from '../ui/menu-item';
import { flushEdits } from '../ui/pending-edits';
import { showToast } from '../ui/toasts';

type PlantName = Pick<PlantSummary, 'id' | 'name'>;
type ScenarioName = Pick<ScenarioSummary, 'id' | 'plantId' | 'name'>;

export interface NameQuestion {
  title: string;
  action: string;
  name: string;
  answer: (name: string) => Promise<unknown>;
}

/** What a new day can start from. */
export interface NewDayChoices {
  plantId: number;
  approved?: RunSummary;
  like?: ScenarioRecord;
  /** Tomorrow, unless given. */
  day?: string;
}

export const calendarPath = (plantId: number, day?: string | null) =>
  `/plants/${plantId}/calendar${day ? `?day=${day}` : ''}`;

export const nameQuestion = shallowRef<NameQuestion>();
export const newDayChoices = shallowRef<NewDayChoices>();

export function askForNewPlant(): void {
  nameQuestion.value = {
    title: 'New plant',
    action: 'Create',
    name: '',
    async answer(name) {
      const { id } = await call('plants.add', { draft: { name, units: [] } });
      await router.push({ path: `/plants/${id}`, query: { field: 'plant.units' } });
    },
  };
}

async function newestScenarioId(plantId: number): Promise<number | undefined> {
  return (await call('scenarios.search', { plantId, limit: 1 })).scenarios.at(0)?.id;
}

/** Offers the approved plan of the scenario, or else the plant's latest, and the settings of that scenario. */
export async function askForNewDay(plantId: number, scenarioId?: number): Promise<void> {
  await flushEdits();
  const approvedOf = async (scenarioId?: number) => {
    const filter = { plantId, scenarioId, approved: true, sortBy: 'day' } as const;
    return (await call('runs.list', { filter, limit: 1 })).runs.at(0);
  };
  const approved = (await approvedOf(scenarioId)) ?? (await approvedOf());
  const id = scenarioId ?? (await newestScenarioId(plantId));
  newDayChoices.value = { plantId, approved, like: id ? await call('scenarios.get', { id }) : undefined };
}

/** For a day that no approved plan leads into. It offers the settings of the day before, or else the newest. */
export async function askForDayOn(plantId: number, day: string): Promise<void> {
  await flushEdits();
  const { days } = await call('calendar.days', { plantId, firstDay: addDays(day, -1), count: 2 });
  const near = days.reverse().flatMap(({ entries }) => entries.flatMap(({ scenarioId }) => scenarioId ?? []));
  const id = near.at(0) ?? (await newestScenarioId(plantId));
  newDayChoices.value = { plantId, day, like: id ? await call('scenarios.get', { id }) : undefined };
}

export async function importCase(): Promise<void> {
  const file = await openFile(['.json']);
  if (file) await addCaseFile(file);
}

export async function addCaseFile(file: OpenedFile): Promise<void> {
  const { scenario, addedPlant } = await call('cases.import', file);
  await router.push(`/scenarios/${scenario.id}`);
  showToast(`Imported ${file.fileName} ${addedPlant ? 'as a new plant' : 'under the plant that it matches'}.`);
}

export async function exportCase(scenarioId: number): Promise<void> {
  await flushEdits();
  const saved = await call('cases.export', { scenarioId });
  if (saved) showToast(`Saved ${saved.fileName}.`);
}

function commonMenu(subject: 'plants' | 'scenarios', { id, name }: PlantName, afterDelete: string): MenuItem[] {
  const noun = subject.slice(0, -1);
  const open = (openedId: number) => router.push(`/${subject}/${openedId}`);
  async function rename(newName: string): Promise<void> {
    await flushEdits();
    await call(`${subject}.rename`, { id, name: newName });
  }
  async function duplicate(): Promise<void> {
    await flushEdits();
    await open((await call(`${subject}.duplicate`, { id })).id);
  }
  async function undelete(): Promise<void> {
    await call(`${subject}.undelete`, { id });
    await open(id);
  }
  async function remove(): Promise<void> {
    await flushEdits();
    await call(`${subject}.delete`, { id });
    showToast(`Deleted "${name}"${subject === 'plants' ? ' and its scenarios' : ''}. Its runs stay in the history.`, {
      label: 'Undo',
      run: undelete,
    });
    if (await isOnDeletedPage()) await router.push(afterDelete);
  }
  return [
    {
      label: 'Rename…',
      icon: Pencil,
      run: () => (nameQuestion.value = { title: `Rename the ${noun}`, action: 'Rename', name, answer: rename }),
    },
    { label: 'Duplicate', icon: Copy, run: duplicate },
    { label: 'Delete', icon: Trash, danger: true, startsGroup: true, run: remove },
  ];
}

async function isOnDeletedPage(): Promise<boolean> {
  const { plantId, scenarioId } = router.currentRoute.value.params;
  const shown = Number(plantId ?? scenarioId);
  const others = plantId
    ? await call('plants.list')
    : (await call('scenarios.search', { id: shown || undefined, limit: 1 })).scenarios;
  return shown > 0 && !others.some(({ id }) => id === shown);
}

export function plantMenu(plant: PlantName): MenuItem[] {
  return [
    { label: 'New day…', icon: CalendarPlus, run: () => askForNewDay(plant.id) },
    ...commonMenu('plants', plant, '/'),
  ];
}

export function scenarioMenu(scenario: ScenarioName): MenuItem[] {
  return [
    { label: 'Export case file…', icon: FileDown, run: () => exportCase(scenario.id) },
    ...commonMenu('scenarios', scenario, calendarPath(scenario.plantId)),
  ];
}
