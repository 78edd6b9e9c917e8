import type { PlantDraft } from '../../src-main/model/case/draft';
import { LIMITS } from '../../src-main/model/basics/limits';
import { declaredColumn } from '../editing/declared';
import { eachRow, type Sheet } from '../editing/sheet';
import { unitPath } from './unit-sheet';

const TIER_NAMES = [[], ['Any start'], ['Hot', 'Cold'], ['Hot', 'Warm', 'Cold']];

export function startTierSheet(unitIndex: number, currency: string): Sheet<PlantDraft> {
  const rowCount = ({ units }: PlantDraft) => units[unitIndex].startCosts?.length ?? 0;
  const tiersPath = unitPath(unitIndex, 'startCosts');
  return {
    columns: [
      declaredColumn(tiersPath, 'afterHours', 110),
      declaredColumn(tiersPath, 'cost', 110, currency),
      {
        label: 'Tier',
        text: true,
        locked: () => true,
        read: (plant, row) => TIER_NAMES.at(rowCount(plant))?.[row] ?? `Tier ${row + 1}`,
      },
    ],
    rowCount,
    growth: {
      addRows: eachRow(({ units }) => {
        const tiers = (units[unitIndex].startCosts ??= []);
        tiers.push({ afterHours: tiers.length === 0 ? 0 : null, cost: null });
      }),
      mostRows: LIMITS.startTiers,
      prompt: 'Type or paste',
    },
    removeRows: ({ units }, first, count) => units[unitIndex].startCosts?.splice(first, count),
  };
}
