import { type PlantDraft, type UnitDraft, withNewKey } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { unitColor } from '../../src-main/charts/colors';
import { arrangeByName, eachRow, isNoNumber, type Sheet, type SheetColumn } from '../editing/sheet';
import { unusedName } from '../../src-main/model/words/unused-name';
import { widthFor } from '../ui/grid/grid';
import type { CellBlock } from '../ui/grid/grid';

const SWATCH_WIDTH = 16;

type Column = SheetColumn<PlantDraft>;

export const unitPath = (row: number, ...rest: (string | number)[]) => ['plant', 'units', row, ...rest];

function field(key: keyof UnitDraft, label: string, unit: string, hint: string, whenEmpty?: string): Column {
  return { label, unit, hint, width: 66, path: (row) => unitPath(row, key), placeholder: () => whenEmpty };
}

function coefficient(key: 'a' | 'b' | 'c', unit: string): Column {
  const hasPoints = (plant: PlantDraft, row: number) => plant.units[row].cost?.kind === 'points';
  return {
    label: `Cost ${key}`,
    unit,
    hint: 'Running cost an hour = a·P² + b·P + c. Point curves and heat curves are in the panel below.',
    width: { a: 80, b: 76, c: 64 }[key],
    path(row, plant) {
      if (hasPoints(plant, row)) return undefined;
      return plant.units[row].cost ? unitPath(row, 'cost', key) : unitPath(row, 'cost');
    },
    locked: hasPoints,
    placeholder: (plant, row) =>
      hasPoints(plant, row) ? 'points' : plant.units[row].cost ? undefined : plant.units[row].heat && 'none',
    write({ units }, row, value) {
      const cost = { a: null, b: null, c: null, ...units[row].cost, kind: 'quadratic' as const, [key]: value };
      units[row].cost = (cost.a ?? cost.b ?? cost.c) === null ? undefined : cost;
    },
  };
}

function startCost(currency: string): Column {
  const tierCount = (plant: PlantDraft, row: number) => plant.units[row].startCosts?.length ?? 0;
  return {
    label: 'Start cost',
    unit: currency,
    hint: 'The cost of each start. Hot, warm and cold starts are in the panel below.',
    width: 70,
    path: (row, plant) => (tierCount(plant, row) > 1 ? undefined : unitPath(row, 'startCosts', 0, 'cost')),
    locked: (plant, row) => tierCount(plant, row) > 1,
    placeholder: (plant, row) => (tierCount(plant, row) > 1 ? `${tierCount(plant, row)} tiers` : 'none'),
    write({ units }, row, cost) {
      units[row].startCosts = cost === null ? undefined : [{ afterHours: 0, ...units[row].startCosts?.[0], cost }];
    },
  };
}

const MOST_TITLE_ROWS = 5;

/** Whether a block has headings, perhaps under a title, or is the text of a CSV file. */
function isForeignTable({ column, texts }: CellBlock): boolean {
  if (column > 0 || texts.length < 2) return false;
  const isHeading = (row: string[]) => row.slice(1, 3).filter(isNoNumber).length === 2;
  const isCsvLine = (row: string[]) => row.length === 1 && row[0].split(/[;,]/).length > 3;
  return texts.slice(0, MOST_TITLE_ROWS + 1).some(isHeading) || texts.slice(0, 2).every(isCsvLine);
}

export function unitSheet(currency: string, names: string[]): Sheet<PlantDraft> {
  return {
    columns: [
      {
        label: 'Unit',
        text: true,
        width: SWATCH_WIDTH + widthFor(names, 100, 220),
        path: (row) => unitPath(row, 'name'),
        swatch: (_, row) => unitColor(row),
      },
      { ...field('minMw', 'Min', 'MW', 'The least output while on'), width: 54 },
      { ...field('maxMw', 'Max', 'MW', 'The most output'), width: 54 },
      coefficient('a', `${currency}/MW²h`),
      coefficient('b', `${currency}/MWh`),
      coefficient('c', `${currency}/h`),
      startCost(currency),
      field('rampUpMwPerHour', 'Ramp ↑', 'MW/h', 'How fast the output may rise', 'no limit'),
      field('rampDownMwPerHour', 'Ramp ↓', 'MW/h', 'How fast the output may fall', 'no limit'),
      { ...field('minUpHours', 'Min up', 'h', 'Once started, it stays on this long', 'none'), width: 56 },
      { ...field('minDownHours', 'Min down', 'h', 'Once stopped, it stays off this long', 'none'), width: 70 },
      {
        ...field('startLimitMw', 'Start limit', 'MW', 'The most output in the first period of a run', 'max'),
        width: 70,
      },
      { ...field('stopLimitMw', 'Stop limit', 'MW', 'The most output in the last period of a run', 'max'), width: 70 },
      { ...field('stopCost', 'Stop cost', currency, 'The cost of each stop', 'none'), width: 70 },
    ],
    rowCount: ({ units }) => units.length,
    growth: {
      addRows: eachRow(({ units }) =>
        units.push(withNewKey({ name: unusedName(`Unit ${units.length + 1}`, units), minMw: null, maxMw: null })),
      ),
      mostRows: LIMITS.units,
      prompt: 'Type or paste',
    },
    lists: [{ path: ['plant', 'units'], column: 0 }],
    isForeignTable,
    arrange: ({ units }, block) => arrangeByName(units, block),
    removeRows: ({ units }, first, count) => units.splice(first, count),
  };
}

/** The copies go to the end, so that every other unit keeps its colour. */
export function duplicateUnits({ units }: PlantDraft, first: number, count: number): void {
  for (const unit of units.slice(first, first + count)) {
    units.push(withNewKey({ ...unit, name: unusedName(unit.name, units, 'copy') }));
  }
}
