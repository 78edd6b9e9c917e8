import { type PlantDraft, type UnitDraft, withNewKey } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { followRename } from '../../src-main/model/case/fields';
import { unitColor } from '../../src-main/charts/colors';
import { declaredColumn } from '../editing/declared';
import { arrangeByName, eachRow, isNoNumber, type Sheet, type SheetColumn } from '../editing/sheet';
import { unusedName } from '../../src-main/model/words/unused-name';
import { type CellBlock, widthFor } from '../ui/grid/grid';
import { costColumns, type Costing } from './cost-columns';
import { unitPath } from './settings';

const SWATCH_WIDTH = 16;

type Column = SheetColumn<PlantDraft>;

/** A unit with modes takes its limits from them. */
function limit(key: 'minMw' | 'maxMw'): Column {
  return { ...declaredColumn(['plant', 'units'], key, 54), locked: ({ units }, row) => !!units[row].modes };
}

/** Crews follow a unit's new name. For one of theirs, an empty name or another unit's is refused: they would lose it. */
function renameUnit(plant: PlantDraft, row: number, name: string): boolean {
  const unit = plant.units[row];
  if (name !== unit.name && plant.crews?.some(({ units }) => units.includes(unit.name))) {
    if (name === '' || plant.units.some((other) => other.name === name)) return false;
    const hasTwin = plant.units.some((other) => other !== unit && other.name === unit.name);
    if (!hasTwin) followRename('plant', plant, 'unit', unit.name, name);
  }
  unit.name = name;
  return true;
}

function removeUnits({ units, crews = [] }: PlantDraft, first: number, count: number): void {
  const gone = new Set(units.splice(first, count).map(({ name }) => name));
  for (const { name } of units) gone.delete(name);
  for (const crew of crews) crew.units = crew.units.filter((name) => !gone.has(name));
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
      const tier = { afterHours: 0, ...units[row].startCosts?.[0], cost };
      // Emptying the cost must not take the tier's run-up or fuel with it.
      units[row].startCosts = cost === null && !tier.runUp && !tier.fuelGj ? undefined : [tier];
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

export function unitSheet(currency: string, names: string[], costing?: Costing): Sheet<PlantDraft> {
  const costs = costColumns(currency, costing);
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
        write: (plant, row, name) => renameUnit(plant, row, String(name)),
      },
      limit('minMw'),
      limit('maxMw'),
      ...costs.middle,
      startCost(currency),
      field('rampUpMwPerHour', 66),
      field('rampDownMwPerHour', 66),
      field('minUpHours', 56),
      field('minDownHours', 70),
      field('startLimitMw', 70),
      field('stopLimitMw', 70),
      field('stopCost', 70),
      ...costs.last,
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
    removeRows: removeUnits,
  };
}

/** The copies go to the end, so that every other unit keeps its colour. */
export function duplicateUnits({ units }: PlantDraft, first: number, count: number): void {
  for (const unit of units.slice(first, first + count)) {
    units.push(withNewKey({ ...unit, name: unusedName(unit.name, units, 'copy') }));
  }
}
