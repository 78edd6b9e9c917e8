import { reactive } from 'vue';
import { ApiError, call, type Choices, type OpenedFile } from '../api';
import { showError } from '../ui/toasts';

export interface DaysImport {
  days: number;
  done: number;
  isStopped: boolean;
  /** The days that the file could not be read for. */
  refusals: { day: string; message: string }[];
}

/** The import of several days from one file, by plant. It outlives the page that began it. */
export const daysImports = reactive(new Map<number, DaysImport>());

export const isImporting = (job?: DaysImport) => !!job && !job.isStopped && job.done < job.days;

export const solveHindsight = (plantId: number, day: string) =>
  call('reviews.solve', { plantId, day }).catch(showError);

/** Each day stands alone, so that a gap in one loses no other. Each is solved in hindsight as soon as it is stored. */
export async function importDays(plantId: number, days: string[], file: OpenedFile, choices: Choices): Promise<void> {
  const job = reactive<DaysImport>({ days: days.length, done: 0, isStopped: false, refusals: [] });
  daysImports.set(plantId, job);
  for (const day of days) {
    if (job.isStopped) return;
    try {
      await call('reviews.import', { ...file, plantId, day, choices });
      if (!job.isStopped) void solveHindsight(plantId, day);
    } catch (error) {
      job.refusals.push({ day, message: error instanceof ApiError ? error.message : String(error) });
    }
    job.done++;
  }
}

export async function stopReviews(plantId: number): Promise<void> {
  const job = daysImports.get(plantId);
  if (job && isImporting(job)) job.isStopped = true;
  await call('reviews.stop', { plantId });
}
