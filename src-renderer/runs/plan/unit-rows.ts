import type { Case } from '../../../src-main/model/case';
import type { Hold } from '../../../src-main/model/explain/explanation';
import type { UnitSchedule } from '../../../src-main/model/plan';
import type { Result } from '../../../src-main/model/result';
import { unitColor } from '../../../src-main/charts/colors';
import { describeHold } from '../../../src-main/model/result/words';
import { formatMw } from '../../../src-main/model/words';
import type { TimeAxis } from '../tables/time-axis';

export interface UnitRow extends UnitSchedule {
  color: string;
  maxMw: number;
  heldBy: Hold[];
}

/** What stands beside the units: another part of the plan, or the demand. */
export type SeriesRow = Pick<UnitRow, 'name' | 'color' | 'mw'>;

/** One row a unit, in the plant's order, which is also the plan's. */
export function unitRows({ plant }: Case, { units = [], heldBy }: Result): UnitRow[] {
  return units.map((schedule, index) => ({
    ...schedule,
    color: unitColor(index),
    maxMw: plant.units[index].maxMw,
    heldBy: heldBy?.[index] ?? [],
  }));
}

export function cellTitle(name: string, period: number, axis: TimeAxis): string {
  return `${name}, ${axis.describe({ from: period + 1, to: period + 1 })} (period ${period + 1})`;
}

export function describeState({ on, mw, maxMw }: UnitRow, period: number): string {
  return on[period] ? `On at ${formatMw(mw[period], 2)} of ${formatMw(maxMw, 2)}` : 'Off';
}

/** Where a unit is in a period, and what holds it there. `pinned` is for a plan that was solved with a pin there. */
export function describeCell(row: UnitRow, period: number, axis: TimeAxis, pinned = false): string[] {
  const hold = row.heldBy[period] ?? null;
  const isOn = row.on[period] === 1;
  const byPin = pinned && (hold === 'outage' || hold === 'must-run');
  return [
    cellTitle(row.name, period, axis),
    // The sentence for a unit that is free and off says so itself.
    ...(isOn || hold ? [describeState(row, period)] : []),
    byPin ? `Kept ${isOn ? 'on' : 'off'} by your pin.` : describeHold(hold, isOn),
  ];
}
