import { basename, extname } from 'node:path';
import type { Case } from '../model/case';
import { InputError } from '../model/basics/input-error';
import { validateCase } from '../model/validation';
import { valueAt } from '../model/basics/partly';
import { parseJsonFile } from './json-file';
import { caseFromPglib, isPglib } from './pglib';
import { readInputFile } from './read-file';

/** The valid case in a Stoker or pglib-uc file. Throws InputError. */
export function parseCaseFile(bytes: Uint8Array, fileName: string): Case {
  const json = parseJsonFile(bytes, fileName);
  if (valueAt(json, ['format']) === 'stoker-result') throw new InputError(`${fileName} is a result, not a case.`);
  const validation = validateCase(isPglib(json) ? caseFromPglib(json, basename(fileName, extname(fileName))) : json);
  if (!validation.ok) throw InputError.fromFaults(`${fileName} is not a valid case:`, validation.faults);
  return validation.case;
}

export async function readCaseFile(path: string): Promise<Case> {
  return parseCaseFile(await readInputFile(path), path);
}

/** The text of a case file, which reads back as the same case. */
export function formatCaseFile(exported: Case): string {
  return `${JSON.stringify(exported, null, 2)}\n`;
}
