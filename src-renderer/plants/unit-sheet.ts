import { type PlantDraft, type UnitDraft, withNewKey } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { unitColor } from '../../src-main/charts/colors';
import { declaredColumn } from '../editing/declared';
import { arrangeByName, eachRow, isNoNumber, type Sheet, type SheetColumn } from '../editing/sheet';
import { unusedName } from '../../src-main/model/words/unused-name';
import { widthFor } from '../ui/grid/grid';
import type { CellBlock } from '../ui/grid/grid';

const SWATCH_WIDTH = 16;

type Column = SheetColumn<PlantDraft>;

export const unitPath = (row: number, ...rest: (string | number)[]) => ['plant', 'units', row, ...rest];

function coefficient(key: 'a' | 'b' | 'c', currency: string): Column {
  const hasPoints = (plant: PlantDraft, row: number) => plant.units[row].cost?.kind === 'points';
  return {
    ...declaredColumn(unitPath(0, 'cost'), key, { a: 80, b: 76, c: 64 }[key], currency),
    label: `Cost ${key}`,
    hint: 'Running cost an hour = a·P² + b·P + c. Point curves and heat curves are in the panel below.',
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
    ...declaredColumn(unitPath(0, 'startCosts'), 'cost', 70, currency),
    hint: 'The cost of each start. Hot, warm and cold starts are in the panel below.',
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
  const field = (key: keyof UnitDraft, width: number): Column =>
    declaredColumn(['plant', 'units'], key, width, currency);
  return {
    columns: [
      {
        label: 'Unit',
        text: true,
        width: SWATCH_WIDTH + widthFor(names, 100, 220),
        path: (row) => unitPath(row, 'name'),
        swatch: (_, row) => unitColor(row),
      },
      field('minMw', 54),
      field('maxMw', 54),
      coefficient('a', currency),
      coefficient('b', currency),
      coefficient('c', currency),
      startCost(currency),
      field('rampUpMwPerHour', 66),
      field('rampDownMwPerHour', 66),
      field('minUpHours', 56),
      field('minDownHours', 70),
      field('startLimitMw', 70),
      field('stopLimitMw', 70),
      field('stopCost', 70),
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
