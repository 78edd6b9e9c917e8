import { InputError } from '../model/basics/input-error';
import type { Case } from '../model/case';
import { checkShape } from '../model/checker/shape';
import { readingsOfPlan } from '../model/meters/readings';
import { isJsonFile } from './plan-file';
import { readInputFile } from './read-file';
import { parseResultFile } from './result-file';
import { readMeters, type MeterPreview } from './tables/meters';
import type { MeterChoices } from './tables/meters/choices';

/** The meters in a table, or those that a result file's plan would give. A table's faults are in the preview. */
export async function readMeterFile(
  path: string,
  validCase: Case,
  choices: MeterChoices = {},
  keptPeriods?: number,
): Promise<MeterPreview> {
  const bytes = await readInputFile(path);
  if (!isJsonFile(path, bytes)) return readMeters(bytes, validCase, choices, keptPeriods);
  const plan = parseResultFile(bytes, path);
  const misfits = checkShape(validCase, plan).map(({ message }) => ({ path: [], message }));
  if (misfits.length > 0) throw InputError.fromFaults(`${path} does not fit the case:`, misfits);
  const nothingToTell = {
    used: {},
    sheets: [],
    encodings: [],
    columns: [],
    rows: [],
    notes: [],
    leftOut: [],
    meters: [],
  };
  return { ...nothingToTell, readings: readingsOfPlan(plan) };
}
