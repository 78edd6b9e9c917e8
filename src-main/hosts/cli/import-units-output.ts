import { basename } from 'node:path';
import { readInputFile } from '../../files/read-file';
import { readUnits } from '../../files/tables/units';
import type { UnitChoices } from '../../files/tables/units/choices';
import type { Unit } from '../../model/case';
import { sum } from '../../model/basics/sum';
import { countOf, formatMw, formatNumber } from '../../model/words';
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

export async function printUnits(path: string, choices: UnitChoices, json?: boolean): Promise<void> {
  const preview = readUnits(await readInputFile(path), basename(path), choices);
  const plant = accepted(path, preview, preview.plant);
  const { units } = plant;
  printMessage(`Read ${countOf(units.length, 'unit')} with ${formatMw(sum(units.map((unit) => unit.maxMw)))} in all.`);
  if (json) return printJson(plant);
  const columns = UNIT_COLUMNS.map(([title, valueOf]) => ({
    title,
    cells: units.map(valueOf).map((value) => (typeof value === 'number' ? formatNumber(value) : (value ?? '-'))),
  }));
  printText(textTable([{ title: 'Unit', cells: units.map((unit) => unit.name), align: 'left' }], columns, WIDTH));
}
