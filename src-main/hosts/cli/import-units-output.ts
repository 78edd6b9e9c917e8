import { basename } from 'node:path';
import { z } from 'zod';
import { parseJsonFile } from '../../files/json-file';
import { readInputFile } from '../../files/read-file';
import { readUnits } from '../../files/tables/units';
import type { UnitChoices } from '../../files/tables/units/choices';
import type { Plant, Unit } from '../../model/case';
import { plantSchema } from '../../model/case/schema';
import { InputError } from '../../model/basics/input-error';
import { sum } from '../../model/basics/sum';
import { countOf, formatMw, formatNumber } from '../../model/words';
import { flagOf } from './import-flags';
import { accepted, WIDTH } from './import-output';
import { printJson, printMessage, printText } from './terminal';
import { textTable } from './text-table';

const UNIT_COLUMNS: [title: string, valueOf: (unit: Unit) => number | string | undefined][] = [
  ['Min MW', (unit) => unit.minMw],
  ['Max MW', (unit) => unit.maxMw],
  ['Fuel', (unit) => unit.fuel],
  ['Start costs', (unit) => unit.startCosts?.map(({ cost }) => formatNumber(cost, 0)).join(' / ')],
  [
    'Start heat GJ',
    ({ startCosts = [] }) =>
      startCosts.some(({ fuelGj }) => fuelGj)
        ? startCosts.map(({ fuelGj = 0 }) => formatNumber(fuelGj, 0)).join(' / ')
        : undefined,
  ],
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

export async function printUnits(
  path: string,
  choices: UnitChoices,
  { json, fuelsPath }: { json?: boolean; fuelsPath?: string },
): Promise<void> {
  const present = fuelsPath === undefined ? {} : await fuelsIn(fuelsPath);
  const preview = readUnits(await readInputFile(path), basename(path), choices, present);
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
