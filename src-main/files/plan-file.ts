import type { Case } from '../model/case';
import { decodeText } from './decode-text';
import { readInputFile } from './read-file';
import { parseResultFile, type SavedPlan } from './result-file';
import { parseScheduleCsv } from './schedule-csv';

/** The plan in a result file or an exported schedule, told apart by their content. Throws InputError. */
export async function readPlanFile(path: string, validCase: Case): Promise<SavedPlan> {
  const bytes = await readInputFile(path);
  const isArchive = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 0x03;
  if (isArchive) return (await import('./schedule-workbook')).parseScheduleWorkbook(bytes, path, validCase);
  const isJson = /\.json$/i.test(path) || /^\s*\{/.test(decodeText(bytes).text);
  return isJson ? parseResultFile(bytes, path) : parseScheduleCsv(bytes, path, validCase);
}
