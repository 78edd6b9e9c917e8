import type { Case } from '../model/case';
import { decodeText } from './decode-text';
import { readInputFile } from './read-file';
import { parseResultFile, type SavedPlan } from './result-file';
import { parseScheduleCsv } from './schedule-csv';

const isArchive = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 0x03;

export function isJsonFile(path: string, bytes: Uint8Array): boolean {
  return !isArchive(bytes) && (/\.json$/i.test(path) || /^\s*\{/.test(decodeText(bytes).text));
}

/** The plan in a result file or an exported schedule, told apart by their content. Throws InputError. */
export async function readPlanFile(path: string, validCase: Case): Promise<SavedPlan> {
  const bytes = await readInputFile(path);
  if (isArchive(bytes)) return (await import('./schedule-workbook')).parseScheduleWorkbook(bytes, path, validCase);
  return isJsonFile(path, bytes) ? parseResultFile(bytes, path) : parseScheduleCsv(bytes, path, validCase);
}
