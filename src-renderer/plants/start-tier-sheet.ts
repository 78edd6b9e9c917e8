import type { PlantDraft, UnitDraft } from '../../src-main/model/case/draft';
import { nameColumn, shownColumn } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import { listSheet } from '../editing/list-sheet';
import type { Sheet } from '../editing/sheet';
import { unitPath } from './settings';

const TIER_NAMES = [[], ['Any start'], ['Hot', 'Cold'], ['Hot', 'Warm', 'Cold']];

export function tierNames({ startCosts = [] }: UnitDraft): string[] {
  return startCosts.map((_, index) => TIER_NAMES.at(startCosts.length)?.[index] ?? `Tier ${index + 1}`);
}

export function startTierSheet(unitIndex: number, currency: string): Sheet<PlantDraft> {
  const path = unitPath(unitIndex, 'startCosts');
  return listSheet<PlantDraft, object>(
    path,
    [
      declaredColumn(path, 'afterHours', 110),
      declaredColumn(path, 'cost', 110, currency),
      shownColumn({ label: 'Tier', text: true }, ({ units }, row) => tierNames(units[unitIndex])[row]),
    ],
    (tiers) => ({ afterHours: tiers.length === 0 ? 0 : null, cost: null }),
  );
}

export function startFuelSheet(unitIndex: number, names: string[]): Sheet<PlantDraft> {
  return {
    columns: [nameColumn('Tier', names), declaredColumn(unitPath(unitIndex, 'startCosts'), 'fuelGj', 110)],
    rowCount: () => names.length,
    rowNames: names,
  };
}
