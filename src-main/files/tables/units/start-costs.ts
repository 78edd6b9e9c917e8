import type { Unit } from '../../../model/case';
import { tidy } from '../numbers';
import { TableProblem } from '../reading';
import type { Row } from '../sheets/sheet';
import { gigajoules, hours, money, pricePerGj } from './measures';
import type { UnitSheet } from './unit-sheet';

const TIERS = ['hot', 'warm', 'cold'] as const;

/** A tier costs the plain start cost, its own, and its start heat at the fuel's price. */
export function readStartCosts(sheet: UnitSheet, row: Row): Unit['startCosts'] {
  const hasTiers = TIERS.some((tier) => sheet.number(row, `${tier}Cost`) !== undefined);
  const plain = money(
    sheet,
    row,
    'startCost',
    hasTiers ? sheet.number(row, 'startCost') : sheet.optional(row, 'startCost'),
  );
  // Beside warm and cold costs but no hot one, a plain "start cost" is the hot start's.
  const isPlainHot =
    hasTiers && sheet.number(row, 'hotCost') === undefined && !/non.?fuel/i.test(sheet.name('startCost'));
  const given = TIERS.flatMap((tier) => {
    const own =
      tier === 'hot' && isPlainHot ? plain : money(sheet, row, `${tier}Cost`, sheet.optional(row, `${tier}Cost`));
    const heat = sheet.optional(row, `${tier}Heat`);
    if (own === undefined && heat === undefined) return [];
    const fuel = heat
      ? gigajoules(sheet, row, `${tier}Heat`, heat) * pricePerGj(sheet, row, sheet.required(row, 'fuelPrice'))
      : 0;
    const cost = Number(tidy((isPlainHot ? 0 : (plain ?? 0)) + (own ?? 0) + fuel).toFixed(6));
    return { tier, cost, afterHours: hours(sheet, row, `${tier}Hours`, sheet.number(row, `${tier}Hours`)) };
  });
  if (given.length === 0) return plain === undefined ? undefined : [{ afterHours: 0, cost: plain }];

  // A tier that begins when a colder one does can never apply, and one that costs the same as the last adds nothing.
  const distinctTiers = given
    .filter(({ afterHours }, index) => afterHours === undefined || afterHours !== given[index + 1]?.afterHours)
    .filter(({ cost }, index, kept) => cost !== kept[index - 1]?.cost);
  return distinctTiers.map(({ tier, cost, afterHours }, index) => {
    // The first tier also covers every shorter stop.
    if (index === 0) return { afterHours: 0, cost };
    if (afterHours !== undefined && tier === 'cold' && afterHours < (sheet.number(row, 'minDownHours') ?? 0)) {
      sheet.reading.note(
        'The hours of a cold start count from the stop. Some are below the minimum down time, so those units always start cold.',
      );
    }
    if (afterHours !== undefined) return { afterHours, cost };
    const message = `Line ${row.line} has a ${tier} start cost, but not the hours off after which it applies. Give them in a column "${tier} after (h)".`;
    throw new TableProblem(message, { line: row.line });
  });
}
