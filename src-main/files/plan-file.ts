import { readInputFile } from './read-file';
import { parseResultFile, type SavedPlan } from './result-file';

export async function readPlanFile(path: string): Promise<SavedPlan> {
  return parseResultFile(await readInputFile(path), path);
}
