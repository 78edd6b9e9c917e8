import { basename } from 'node:path';
import { z } from 'zod';
import { parseJsonFile } from '../../files/json-file';
import { readInputFile } from '../../files/read-file';
import { groupBy } from '../../files/tables/collections';
import type { Answer, Problem } from '../../files/tables/preview';
import { readUnits } from '../../files/tables/units';
import type { UnitChoices } from '../../files/tables/units/choices';
import type { Plant, Unit } from '../../model/case';
import { plantSchema } from '../../model/case/schema';
import { InputError } from '../../model/basics/input-error';
import { sum } from '../../model/basics/sum';
import { countOf, formatMw, formatNumber } from '../../model/words';
import { describeProblem, flagOf } from './import-flags';
import { accepted, WIDTH } from './import-output';
import { printJson, printMessage, printText } from './terminal';
import { textTable } from './text-table';

const UNIT_COLUMNS: [title: string, valueOf: (unit: Unit) => number | string | undefined][] = [
  ['Min MW', (unit) => unit.minMw],
  ['Max MW', (unit) => unit.maxMw],
  ['Fuel', (unit) => unit.fuel],
  ['Start costs', (unit) => unit.startCosts?.map(({ cost }) => formatNumber(cost, 0)).join(' / ')],
  ['Ramp up MW/h', (unit) => unit.rampUpMwPerHour],
  ['Min up h', (unit) => unit.minUpHours],
  ['Min down h', (unit) => unit.minDownHours],
];

/** The fuels of a case, or of a plant as `--json` prints it. */
async function fuelsIn(path: string): Promise<Pick<Plant, 'fuels' | 'currency'>> {
  const json = parseJsonFile(await readInputFile(path), path);
  const holder = plantSchema.pick({ fuels: true, currency: true }).loose();
  const found = z.union([z.object({ plant: holder }).transform(({ plant }) => plant), holder]).safeParse(json).data;
  if (!found?.fuels?.length)
    throw new InputError(`${path} holds no valid list of fuels. --fuels takes a case or a plant.`);
  return { fuels: found.fuels, currency: found.currency };
}

/** A question with each blank as a flag to fill in, and the answers of each flag together. */
function describeQuestion({ blanks = [], answers = [], ...problem }: Problem): string {
  const filled = blanks.map(({ key, label, measures }): Answer => {
    const [usual, ...others] = measures ?? [];
    const value = `${key}=${usual ? `NUMBER ${usual}` : 'TEXT'}`;
    return { value, label: others.length > 0 ? `${label}; also ${others.join(', ')}` : label };
  });
  const byChoice = groupBy([...answers, ...filled], ({ choice }) => choice ?? problem.choice);
  const lines = [...byChoice].flatMap(([choice, answers]) =>
    describeProblem({ message: '', choice, answers }).split('\n').slice(1),
  );
  if (lines.length === 0) return describeProblem(problem);
  const other = problem.choice === 'fuelPrice' ? ['  --fuels FILE   (the fuels of a case or a plant)'] : [];
  return [`${problem.message} Settle it with${blanks.length > 1 ? '' : ' one of'}:`, ...lines, ...other].join('\n');
}

export async function printUnits(
  path: string,
  choices: UnitChoices,
  { json, fuelsPath }: { json?: boolean; fuelsPath?: string },
): Promise<void> {
  const present = fuelsPath === undefined ? {} : await fuelsIn(fuelsPath);
  const preview = readUnits(await readInputFile(path), basename(path), choices, present);
  if (preview.problem) throw new InputError(`${path}: ${describeQuestion(preview.problem)}`);
  const plant = accepted(path, preview, preview.plant);
  const { units } = plant;
  for (const { message, choice } of preview.warnings)
    printMessage(`Warning: ${message}${choice ? ` See ${flagOf(choice)}.` : ''}`);
  printMessage(`Read ${countOf(units.length, 'unit')} with ${formatMw(sum(units.map((unit) => unit.maxMw)))} in all.`);
  if (json) return printJson(plant);
  const columns = UNIT_COLUMNS.map(([title, valueOf]) => ({
    title,
    cells: units.map(valueOf).map((value) => (typeof value === 'number' ? formatNumber(value) : (value ?? '-'))),
  }));
  printText(textTable([{ title: 'Unit', cells: units.map((unit) => unit.name), align: 'left' }], columns, WIDTH));
}
