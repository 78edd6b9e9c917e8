import type { Case } from '../../../src-main/model/case';
import type { Hold } from '../../../src-main/model/explain/explanation';
import { explainMoney, type MoneyExplanation } from '../../../src-main/model/explain/money';
import type { UnitWhy } from '../../../src-main/model/explain/why';
import { describeWhy } from '../../../src-main/model/explain/why/words';
import { planDay } from '../../../src-main/model/plan/plan-day';
import { unitDay, type UnitDay } from '../../../src-main/model/features/thermal/unit-day';
import { termsOfUnits } from '../../../src-main/model/features/thermal/unit-terms';
import type { UnitSchedule } from '../../../src-main/model/plan';
import type { WholeDay } from '../../../src-main/model/replan/whole-day';
import type { Result } from '../../../src-main/model/result';
import { unitColor } from '../../../src-main/charts/colors';
import { formatMw } from '../../../src-main/model/words';
import type { TimeAxis } from '../tables/time-axis';

export interface UnitRow extends UnitSchedule {
  color: string;
  maxMw: number;
  heldBy: Hold[];
  why: UnitWhy;
  marginalPrice: Result['marginalPrice'];
  currency?: string;
  day: UnitDay;
}

/** What stands beside the units: another part of the plan, or the demand. */
export type SeriesRow = Pick<UnitRow, 'name' | 'color' | 'mw'>;

/** A result of an earlier release has none of this, so it is worked out. */
export function moneyOf(inputs: Case, result: Result): MoneyExplanation {
  const { whyInMoney, margins, units = [], marginalPrice } = result;
  if (whyInMoney && margins) return { whyInMoney, margins };
  return explainMoney(planDay(inputs, { ...result, units }), marginalPrice);
}

/** One row a unit, in the plant's order, which is also the plan's. */
export function unitRows(inputs: Case, result: Result, { whyInMoney } = moneyOf(inputs, result)): UnitRow[] {
  const { plant } = inputs;
  const { units = [], heldBy, marginalPrice } = result;
  const terms = termsOfUnits(inputs);
  return units.map((schedule, index) => ({
    ...schedule,
    color: unitColor(index),
    maxMw: plant.units[index].maxMw,
    day: unitDay(terms[index], schedule),
    heldBy: heldBy?.[index] ?? [],
    why: whyInMoney[index],
    marginalPrice,
    currency: plant.currency,
  }));
}

/** Starts, stops and passages are those of the parts that were solved, which the joined outputs alone do not tell. */
export function unitRowsOfDay({ case: whole, day, marginalPrice }: WholeDay, result: Result): UnitRow[] {
  return unitRows(whole, result, explainMoney(day, marginalPrice)).map((row, index) => ({
    ...row,
    day: day.units[index],
  }));
}

export function cellTitle(name: string, period: number, axis: TimeAxis): string {
  return `${name}, ${axis.describe({ from: period + 1, to: period + 1 })} (period ${period + 1})`;
}

export function describeState({ on, mw, maxMw, day }: UnitRow, period: number): string {
  const [mode, passage] = [day.modes[period], day.passageIn.get(period)];
  const output = formatMw(mw[period], 2);
  if (passage) return `Running ${passage.kind === 'run-up' ? 'up' : 'down'}, at a mean of ${output}`;
  if (!on[period]) return 'Off';
  return `On${mode ? ` in mode ${mode.name},` : ''} at ${output} of ${formatMw(mode?.maxMw ?? maxMw, 2)}`;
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
    ...describeWhy(row.why, period, {
      hold,
      holdSentence: byPin ? `Kept ${isOn ? 'on' : 'off'} by your pin.` : undefined,
      price: row.marginalPrice?.[period] ?? null,
      currency: row.currency,
    }),
  ];
}
