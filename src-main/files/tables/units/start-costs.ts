import type { StartTier } from '../../../model/features/thermal/schema';
import { tidy } from '../numbers';
import type { Row } from '../sheets/sheet';
import { blankFor, Lack } from './lacks';
import type { UnitSheet } from './unit-sheet';

const TIERS = ['hot', 'warm', 'cold'] as const;

/** A start as the table states it. Without a tier it holds for every start. */
interface StatedStart {
  tier?: (typeof TIERS)[number];
  cost?: number;
  fuelGj?: number;
  afterHours?: number;
}

/** A tier takes the plain start cost and heat, and its own. */
function statedStarts(sheet: UnitSheet, row: Row): StatedStart[] {
  const hasTiers = TIERS.some((tier) => sheet.states(row, `${tier}Cost`));
  const plain = hasTiers ? sheet.amount(row, 'startCost') : sheet.optional(row, 'startCost');
  const plainHeat = sheet.optional(row, 'startHeat');
  // Beside warm and cold costs but no hot one, a plain "start cost" is the hot start's.
  const isPlainHot = hasTiers && !sheet.states(row, 'hotCost') && !/non.?fuel/i.test(sheet.name('startCost'));
  const starts = TIERS.flatMap((tier): StatedStart | [] => {
    const own = tier === 'hot' && isPlainHot ? plain : sheet.optional(row, `${tier}Cost`);
    const heat = sheet.optional(row, `${tier}Heat`);
    if (own === undefined && heat === undefined) return [];
    const shared = isPlainHot ? undefined : plain;
    const cost = (own ?? shared) === undefined ? undefined : tidy((shared ?? 0) + (own ?? 0));
    return { tier, cost, fuelGj: heat ?? plainHeat, afterHours: sheet.amount(row, `${tier}Hours`) };
  });
  if (starts.length > 0 || (plain === undefined && plainHeat === undefined)) return starts;
  return [{ cost: plain, fuelGj: plainHeat }];
}

type Tier = Omit<StartTier, 'afterHours'> & Pick<StatedStart, 'tier' | 'afterHours'>;

function overlay(old: Partial<StartTier> = {}, stated: StatedStart = {}): Tier {
  const { tier, cost = old.cost ?? 0, fuelGj = old.fuelGj, afterHours = old.afterHours } = stated;
  return { ...old, tier, afterHours, cost, fuelGj: fuelGj || undefined };
}

/** The table's starts on top of the unit's tiers, whose run-ups and other values stay. */
function onPresentTiers(starts: StatedStart[], present: StartTier[]): Tier[] {
  if (starts.length === present.length) return starts.map((start, index) => overlay(present[index], start));
  const [first] = starts;
  if (!first.tier && present.length > 0) {
    const holdsMore = first.cost === undefined || present.some(({ runUp, fuelGj }) => runUp?.length || fuelGj);
    if (holdsMore) return present.map((old) => overlay(old, first));
  } else if (starts.length < present.length) {
    const places = { hot: 0, warm: 1, cold: present.length - 1 };
    const statedAt = (index: number) => starts.find(({ tier = 'hot' }) => places[tier] === index);
    return present.map((old, index) => overlay(old, statedAt(index)));
  }
  return starts.map((start) => {
    const old = present.findLast(({ afterHours }) => afterHours <= (start.afterHours ?? 0)) ?? present[0];
    return overlay({ ...old, afterHours: undefined }, start);
  });
}

const termsOf = ({ cost, fuelGj, runUp }: Partial<Tier> = {}) => JSON.stringify([cost, fuelGj, runUp]);

export function readStartCosts(sheet: UnitSheet, row: Row, present: StartTier[] = []): StartTier[] | undefined {
  const starts = statedStarts(sheet, row);
  if (starts.length === 0) return undefined;

  // A tier that begins when a colder one does can never apply, and one that is the same as the last adds nothing.
  const tiers = onPresentTiers(starts, present)
    .filter(({ afterHours }, index, all) => afterHours === undefined || afterHours !== all[index + 1]?.afterHours)
    .filter((tier, index, kept) => termsOf(tier) !== termsOf(kept[index - 1]));
  const untimed = tiers.slice(1).filter(({ afterHours }) => afterHours === undefined);
  if (untimed.length > 0) {
    throw new Lack(row.line, {
      topic: 'startHours',
      describe: (lines) =>
        `The table gives several start costs on ${lines}, but not the hours off after which each applies.`,
      choice: 'set',
      blanks: untimed.map(({ tier = 'cold' }) => blankFor(`${tier}Hours`)),
    });
  }
  return tiers.map(({ tier, afterHours = 0, ...terms }, index) => {
    if (index > 0 && tier === 'cold' && afterHours < (sheet.amount(row, 'minDownHours') ?? 0)) {
      sheet.reading.note(
        'The hours of a cold start count from the stop. Some are below the minimum down time, so those units always start cold.',
      );
    }
    // The first tier also covers every shorter stop.
    return { afterHours: index === 0 ? (present[0]?.afterHours ?? 0) : afterHours, ...terms };
  });
}
