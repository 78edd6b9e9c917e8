import { z } from 'zod';
import { InputError } from '../model/basics/input-error';
import { LIMITS } from '../model/basics/limits';
import type { CasePath } from '../model/case';
import type { Plan } from '../model/plan';
import { isList, mayBeLeftOut, PLAN_PARTS, type PlanPart } from '../model/plan/parts';
import type { Result } from '../model/result';
import { valueAt } from '../model/basics/partly';
import { jsonListOf, parseJsonFile } from './json-file';

const number = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude);

const byPeriod = <Entry>(entry: z.ZodType<Entry>, complaint: (period: number) => string) =>
  jsonListOf<Entry>((value) => entry.safeParse(value).success, complaint);
const numbers = byPeriod(number, (period) => `must be a number in period ${period}`);
const states = byPeriod(z.literal([0, 1]), (period) => `must be 0 or 1 in period ${period}`);
const name = z.string('must be text').max(LIMITS.nameLength, 'is too long');

const modes = byPeriod(name.nullable(), (period) => `must be the name of a mode, or null, in period ${period}`);

function partsShape(parts: PlanPart[]): z.ZodRawShape {
  const schemaOf = (part: PlanPart) => {
    if (isList(part)) return z.array(z.object({ name, ...partsShape(part.parts) })).optional();
    return mayBeLeftOut(part) ? numbers.optional() : numbers;
  };
  return Object.fromEntries(parts.map((part) => [part.key, schemaOf(part)]));
}

/** Only what is read back. The rest of a result is worked out afresh, so it is not trusted and not required. */
const resultSchema = z.object({
  cost: z.number('must be a number').optional(),
  units: z.array(z.object({ name, on: states, mw: numbers, mode: modes.optional() })),
  ...(partsShape(PLAN_PARTS) as object),
  multipliers: z.object({ balance: numbers, reserve: numbers, caps: numbers }).optional().catch(undefined),
});

export type SavedPlan = Plan & Pick<Result, 'cost' | 'multipliers'>;

/** The plan in a result file. Whether it fits a case is for the checker to say. Throws InputError. */
export function parseResultFile(bytes: Uint8Array, fileName: string): SavedPlan {
  const json = parseJsonFile(bytes, fileName);
  const [format = 'stoker-result', version = 1, units] = ['format', 'version', 'units'].map((key) =>
    valueAt(json, [key]),
  );
  if (format === 'stoker-case') throw new InputError(`${fileName} is a case, not a result.`);
  if (format !== 'stoker-result') throw new InputError(`${fileName} is not a Stoker result.`);
  if (version !== 1)
    throw new InputError(
      `${fileName} has the version ${JSON.stringify(version)}, not 1; a later Stoker may have written it.`,
    );
  if (units === undefined) throw new InputError(`${fileName} holds no plan: it has no "units".`);
  for (const { key, most } of [{ key: 'units', most: LIMITS.units }, ...PLAN_PARTS.filter(isList)]) {
    if (Number(valueAt(json, [key, 'length'])) > most) {
      throw new InputError(`${fileName} lists more than the limit of ${most} ${key}.`);
    }
  }

  const parsed = resultSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map((issue) => {
    const path = issue.path.filter((key) => typeof key !== 'symbol');
    return { path, message: `${placeIn(json, path)} ${issue.message}.` };
  });
  throw InputError.fromFaults(`${fileName} is not a valid result:`, faults);
}

/** As in `"Primary", "Steam": mw`, where each entry on the way has a name. */
function placeIn(json: unknown, path: CasePath): string {
  const depth = path.findLastIndex((key) => typeof key === 'string');
  const owners = path
    .slice(0, depth)
    .flatMap((key, at) => (typeof key === 'number' ? [valueAt(json, [...path.slice(0, at + 1), 'name'])] : []));
  const isNamed = owners.length > 0 && path[depth] !== 'name' && owners.every((owner) => typeof owner === 'string');
  return isNamed ? `${owners.map((owner) => `"${owner}"`).join(', ')}: ${path[depth]}` : path.join('.');
}

export function formatResultFile(result: Result): string {
  return `${JSON.stringify(result)}\n`;
}
