import type { Unit } from '../../../model/case';
import { tidy } from '../numbers';
import type { Row } from '../sheets/sheet';
import { fuelPriceOf } from './fuels';
import { blankFor, Lack } from './lacks';
import type { UnitSheet } from './unit-sheet';

const TIERS = ['hot', 'warm', 'cold'] as const;

/** A start as the table states it, with its money and its heat still apart. */
interface StatedStart {
  tier: (typeof TIERS)[number];
  money: number;
  heatGj: number;
}

/** A tier takes the plain start cost and heat, and its own. */
function statedStarts(sheet: UnitSheet, row: Row): StatedStart[] {
  const hasTiers = TIERS.some((tier) => sheet.states(row, `${tier}Cost`));
  const plain = hasTiers ? sheet.amount(row, 'startCost') : sheet.optional(row, 'startCost');
  const plainHeat = sheet.optional(row, 'startHeat');
  // Beside warm and cold costs but no hot one, a plain "start cost" is the hot start's.
  const isPlainHot = hasTiers && !sheet.states(row, 'hotCost') && !/non.?fuel/i.test(sheet.name('startCost'));
  const starts = TIERS.flatMap((tier) => {
    const own = tier === 'hot' && isPlainHot ? plain : sheet.optional(row, `${tier}Cost`);
    const heat = sheet.optional(row, `${tier}Heat`);
    if (own === undefined && heat === undefined) return [];
    return { tier, money: (isPlainHot ? 0 : (plain ?? 0)) + (own ?? 0), heatGj: heat ?? plainHeat ?? 0 };
  });
  if (starts.length > 0 || (plain === undefined && plainHeat === undefined)) return starts;
  return [{ tier: 'hot', money: plain ?? 0, heatGj: plainHeat ?? 0 }];
}

export function readStartCosts(sheet: UnitSheet, row: Row, present: Unit['startCosts'] = []): Unit['startCosts'] {
  const starts = statedStarts(sheet, row);
  if (starts.length === 0) return undefined;
  const priced = starts.map(({ tier, money, heatGj }, index) => ({
    tier,
    cost: Number(tidy(money + (heatGj ? heatGj * fuelPriceOf(sheet, row) : 0)).toFixed(6)),
    afterHours:
      sheet.amount(row, `${tier}Hours`) ?? (present.length === starts.length ? present[index].afterHours : undefined),
  }));

  // A tier that begins when a colder one does can never apply, and one that costs the same as the last adds nothing.
  const tiers = priced
    .filter(({ afterHours }, index) => afterHours === undefined || afterHours !== priced[index + 1]?.afterHours)
    .filter(({ cost }, index, kept) => cost !== kept[index - 1]?.cost);
  const untimed = tiers.slice(1).filter(({ afterHours }) => afterHours === undefined);
  if (untimed.length > 0) {
    throw new Lack(row.line, {
      topic: 'startHours',
      describe: (lines) =>
        `The table gives several start costs on ${lines}, but not the hours off after which each applies.`,
      choice: 'set',
      blanks: untimed.map(({ tier }) => blankFor(`${tier}Hours`)),
    });
  }
  return tiers.map(({ tier, cost, afterHours = 0 }, index) => {
    if (index > 0 && tier === 'cold' && afterHours < (sheet.amount(row, 'minDownHours') ?? 0)) {
      sheet.reading.note(
        'The hours of a cold start count from the stop. Some are below the minimum down time, so those units always start cold.',
      );
    }
    // The first tier also covers every shorter stop.
    const hours = index === 0 ? 0 : afterHours;
    return { ...present.find((old) => old.afterHours === hours), afterHours: hours, cost };
  });
}
