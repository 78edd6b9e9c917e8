import type { DraftNumber, PlantDraft, UnitDraft } from '../../src-main/model/case/draft';
import { unitColor } from '../../src-main/charts/colors';
import { unusedName } from '../../src-main/model/words/unused-name';
import { nameColumn, yesNoColumn } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import { listSheet } from '../editing/list-sheet';
import { arrangeByName, type Sheet, type SheetColumn } from '../editing/sheet';
import { widthFor } from '../ui/grid/grid';
import { followModeLimits, type ModeDraft, removeModes, renameMode, setTransitions, transitionsOf } from './modes';
import { unitPath } from './settings';

type Column = SheetColumn<PlantDraft>;

export function modeSheet(unitIndex: number): Sheet<PlantDraft> {
  const path = unitPath(unitIndex, 'modes');
  const modesIn = ({ units }: PlantDraft) => units[unitIndex].modes ?? [];
  const limit = (key: 'minMw' | 'maxMw'): Column => ({
    ...declaredColumn(path, key, 54),
    write(plant, row, mw) {
      modesIn(plant)[row][key] = mw;
      followModeLimits(plant.units[unitIndex]);
    },
  });
  const leave = (key: 'canStart' | 'canStop') =>
    yesNoColumn<PlantDraft>(
      declaredColumn(path, key, 70),
      true,
      (plant, row) => modesIn(plant)[row][key] ?? true,
      (plant, row, may) => (modesIn(plant)[row][key] = may ? undefined : false),
    );
  const columns: Column[] = [
    {
      label: 'Mode',
      text: true,
      width: 104,
      path: (row) => [...path, row, 'name'],
      swatch: (_, row) => unitColor(row),
      write: ({ units }, row, name) => renameMode(units[unitIndex], row, String(name)),
    },
    limit('minMw'),
    limit('maxMw'),
    declaredColumn(path, 'minHours', 68),
    leave('canStart'),
    leave('canStop'),
  ];
  return {
    ...listSheet(path, columns, (modes: ModeDraft[]) => ({
      name: unusedName(`Mode ${modes.length + 1}`, modes),
      minMw: null,
      maxMw: null,
    })),
    arrange: (plant, block) => arrangeByName(modesIn(plant), block),
    removeRows: ({ units }, first, count) => removeModes(units[unitIndex], first, count),
  };
}

/** A row for each mode that is left, and a column for each that is entered. An empty cost bars the change. */
export function transitionSheet(
  unitIndex: number,
  names: string[],
  key: 'cost' | 'jumpMw',
  currency: string,
): Sheet<PlantDraft> {
  const path = unitPath(unitIndex, 'transitions');
  const { unit: measure } = declaredColumn(path, key, 0, currency);

  function column(to: string): Column {
    const indexIn = (unit: UnitDraft, row: number) =>
      transitionsOf(unit).findIndex((change) => change.from === names[row] && change.to === to);
    const changeAt = ({ units }: PlantDraft, row: number) =>
      transitionsOf(units[unitIndex])[indexIn(units[unitIndex], row)];

    function write({ units }: PlantDraft, row: number, value: DraftNumber): void {
      const unit = units[unitIndex];
      const [changes, index] = [transitionsOf(unit), indexIn(unit, row)];
      if (key === 'cost' && value === null) {
        if (index >= 0) changes.splice(index, 1);
      } else if (index >= 0) changes[index][key] = value || undefined;
      else changes.push({ from: names[row], to, [key]: value || undefined });
      setTransitions(unit, changes);
    }

    return {
      label: `To ${to}`,
      unit: measure,
      width: widthFor([`To ${to}`], 70, 140),
      path(row, { units }) {
        const index = units[unitIndex].transitions ? indexIn(units[unitIndex], row) : -1;
        return index < 0 ? undefined : [...path, index, key];
      },
      locked: (plant, row) => names[row] === to || (key === 'jumpMw' && !changeAt(plant, row)),
      placeholder: (plant, row) => (names[row] === to ? undefined : changeAt(plant, row) ? 'none' : 'barred'),
      read: (plant, row) => changeAt(plant, row)?.[key] ?? (key === 'cost' && changeAt(plant, row) ? 0 : null),
      write,
    };
  }

  return {
    columns: [nameColumn('From', names), ...names.map(column)],
    rowCount: () => names.length,
    rowNames: names,
  };
}
