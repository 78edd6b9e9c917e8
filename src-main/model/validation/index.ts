import { z } from 'zod';
import { valueAt, without, type Partly, type Report } from '../basics/partly';
import type { Case, Fault, Plant } from '../case';
import { caseSchema, plantSchema } from '../case/schema';
import { FEATURES } from '../features';
import { checkNames, checkNamesApart, checkSeriesLengths } from './declared-rules';
import { parseInParts } from './parse-in-parts';
import { faultAt } from './places';
import { sizeFault } from './size-faults';

/** More than anyone would mend in one go. */
const MOST_FAULTS = 1000;

type Refusal = { ok: false; faults: Fault[] };
export type CaseValidation = { ok: true; case: Case } | Refusal;
export type PlantValidation = { ok: true; plant: Plant } | Refusal;

/** Finds every fault of a case at once, each at its own cell. Nothing is repaired. */
export function validateCase(input: unknown): CaseValidation {
  const version = valueAt(input, ['version']);
  if (typeof version === 'number' && version > 1) {
    const text = `is ${version}, so a later Stoker wrote this case; this one reads version 1`;
    return { ok: false, faults: [faultAt(input, ['version'], text)] };
  }
  const outcome = validate(caseSchema, input);
  return outcome.ok ? { ok: true, case: outcome.value } : outcome;
}

/** The same for a plant alone. Paths begin with `plant`, as in a case. */
export function validatePlant(input: unknown): PlantValidation {
  const outcome = validate(z.object({ plant: plantSchema }), { plant: input });
  return outcome.ok ? { ok: true, plant: outcome.value.plant } : outcome;
}

function validate<Value>(schema: z.ZodType<Value>, input: unknown): { ok: true; value: Value } | Refusal {
  const oversize = sizeFault(input);
  if (oversize) return { ok: false, faults: [oversize] };

  const faults = new Map<string, Fault>();
  const add = (fault: Fault) => {
    const cell = JSON.stringify(fault.path);
    if (!faults.has(cell)) faults.set(cell, fault);
    if (faults.size >= MOST_FAULTS) throw new EnoughFaults();
  };
  try {
    const value = parseInParts(schema, input, add);
    // With every value that the schema refused taken out, what is left has the right types.
    const sound = [...faults.values()].reduce((rest, { path }) => without(rest, path), input) as
      Partly<Case> | undefined;
    checkRules(sound ?? {}, (path, text) => add(faultAt(input, path, text)));
    if (value && faults.size === 0) return { ok: true, value };
  } catch (error) {
    if (!(error instanceof EnoughFaults)) throw error;
  }
  return { ok: false, faults: [...faults.values()] };
}

/** What the schema cannot say: first what the fields declare, then each feature's own rules. */
function checkRules({ plant, scenario }: Partly<Case>, report: Report): void {
  if (plant) {
    checkNames('plant', plant, plant, report);
    checkNamesApart(plant, report);
    for (const feature of FEATURES) feature.validatePlant?.(plant, report);
  }
  if (scenario) {
    checkNames('scenario', scenario, plant, report);
    checkSeriesLengths(scenario, report);
    for (const feature of FEATURES) feature.validateScenario?.(scenario, report, plant ?? {});
  }
}

class EnoughFaults extends Error {}
